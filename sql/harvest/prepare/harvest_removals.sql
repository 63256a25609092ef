-- The total removals that a [[harvest]] rule names. One row is a species and year.
-- catch_t [t]: Total removals.
create view internal.harvest_removals as
select
    r.study,
    r.rule,
    t.species,
    t.year,
    max(t.total) filter (where t.measure = 'weight_kg') / 1000 as catch_t,
    bool_or(t.partial_year) as partial_year,
    max('the discards of strata that were not observed')
    filter (where t.measure = 'weight_kg' and t.unobserved_share > 0) as shortfall,
    case
        when not bool_or(t.measure = 'weight_kg')
            then 'Its removals are only in numbers: give weights or mean weights'
        when catch_t is null then max(t.reason) filter (where t.measure = 'weight_kg')
    end as reason
from main.harvest_rules as r
inner join main.total_removals as t
    on r.study = t.study and r.removals_rule = t.rule and r.scenario = t.scenario
group by r.study, r.rule, t.species, t.year;
