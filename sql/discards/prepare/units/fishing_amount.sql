-- A row's amount of the denominator `per`, which is one of its amounts or an attribute; NULL
-- unless that is a number from 0 up.
create macro fishing_amount(per, kept_kg, effort, attributes) as
case
    when per = 'kept_kg' then kept_kg
    when per = 'effort' then effort
    when try_cast(field(attributes, per) as double) between 0 and 1e300
        then try_cast(field(attributes, per) as double)
end;
