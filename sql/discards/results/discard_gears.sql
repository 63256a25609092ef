-- Each year's discards by gear, where gear is a stratum column. One row is a rule, species,
-- measure, fate, year and gear.
-- estimate [measure]: The fleet's discards with this gear, in the strata that have an estimate.
-- is_idle [none]: Whether the fleet totals say that this gear did not fish.
create view discard_gears as
select
    s.study,
    s.rule,
    s.species,
    s.measure,
    s.fate,
    s.year,
    s.gear,
    case when y.estimate is not null then sum(s.estimate) end as estimate,
    bool_and(is_idle(s.units_observed, s.units_fleet, s.denominator_fleet)) as is_idle
from discard_strata as s
inner join discard_years as y
    on s.study = y.study and s.rule = y.rule and s.species = y.species
        and s.measure = y.measure and s.fate = y.fate and s.year = y.year
group by s.study, s.rule, s.species, s.measure, s.fate, s.year, s.gear, y.estimate;
