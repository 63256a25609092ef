-- The total removals that a Tier 6 rule takes as its catch.
-- stores: stored_harvest_catch
-- for each: harvest
-- only if: removals
select
    t.species,
    t.year,
    max(t.total) filter (where t.measure = 'weight_kg') / 1000 as catch_t,
    false as partial_year,
    max('the discards of strata that were not observed')
    filter (where t.measure = 'weight_kg' and t.unobserved_share > 0) as shortfall,
    case
        when not bool_or(t.measure = 'weight_kg')
            then 'Its removals are only in numbers: give weights or mean weights'
        when catch_t is null then max(t.reason) filter (where t.measure = 'weight_kg')
    end as reason
from harvest_rules as r
inner join total_removals as t
    on r.study = t.study and r.removals_rule = t.rule and r.scenario = t.scenario
where r.study = $study and r.rule = $rule and passes(map(['species'], [t.species]), r.filters)
group by t.species, t.year
order by t.species, t.year;
