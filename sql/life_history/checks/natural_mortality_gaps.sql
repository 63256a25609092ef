-- Methods and species that a rule cannot compute, and estimates too far apart to be averaged blindly.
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
union all
select distinct
    'There is no M for ' || h.species || ', for want of inputs' as message,
    'Add the inputs, or leave the species out with `where`' as remedy
from natural_mortality_rules as r
inner join life_history as h on r.study = h.study and passes(h.fields, r.filters)
anti join judged as j on h.species = j.species
where r.study = $study and r.rule = $rule and r.methods is distinct from ['tags']
order by message;
