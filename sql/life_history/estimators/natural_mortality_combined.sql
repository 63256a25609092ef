-- An aggregate: the median, mean or geometric mean of rates, as `combine` says.
create macro natural_mortality_combined(combine, m) as
case any_value(combine)
    when 'median' then median(m)
    when 'mean' then avg(m order by m)
    else exp(avg(ln(m) order by m))
end;
