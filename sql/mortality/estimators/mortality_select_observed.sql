-- The at-vessel rates that a mortality rule takes from the study's own observer records.
-- stores: stored_mortality_inputs
-- for each: mortality
-- only if: uses_observers
select
    t.term,
    row_number() over (partition by t.term order by a.species, a.gear) as estimate_number,
    'observers' as evidence,
    a.rule as source,
    a.species,
    a.gear,
    'at_vessel' as metric,
    'observer' as setting,
    a.rate,
    a.n,
    a.deaths,
    a.effective_n,
    a.ci_low,
    a.ci_high
from mortality_terms as t
inner join at_vessel_mortality as a on t.study = a.study and t.discards_rule = a.rule
where
    t.study = $study and t.rule = $rule and a.study = $study and a.rate is not null
    and passes(map { 'species': a.species, 'gear': a.gear }, t.filters)
order by all;
