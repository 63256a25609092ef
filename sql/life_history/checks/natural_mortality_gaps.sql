-- Methods that a rule names and cannot compute, and estimates too far apart to be averaged blindly.
-- check: warns
-- for each: natural_mortality
with judged as (
    select
        m.species,
        m.low,
        m.high,
        m.methods,
        list_filter(r.methods, lambda named: not list_contains(m.methods, named)) as missing
    from natural_mortality_rates as m
    inner join natural_mortality_rules as r using (study, rule)
    where m.study = $study and m.rule = $rule
)

select
    'The M of ' || coalesce(species, 'the tagged animals') || ' is without '
    || array_to_string(missing, ', ') || ', for want of inputs' as message,
    'Add the inputs, or narrow `methods` or `where`' as remedy
from judged
where len(missing) > 0
union all
select
    printf('The estimates of M for %s run from %.3f to %.3f', species, low, high) as message,
    'Check the inputs in natural_mortality_choices, and narrow `methods` or `where`' as remedy
from judged
where high > 5 * low and not list_contains(methods, 'tags')
order by message;
