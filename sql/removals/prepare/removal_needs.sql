-- The cells that a total needs, whether or not the fleet's source has them: a species is summed in
-- every measure and year that any source gives it. One row is a fleet, gear, species, measure and year.
-- gear [none]: Fishing gear; NULL if the source has none.
-- has_year [none]: Whether the source gives this year, in either measure.
create view removal_needs as
with inputs as materialized (
    select * from removal_conversions
),

fleets as (
    select
        f.*,
        i.species as one_species,
        r.first_year as first_summed,
        r.last_year as last_summed
    from (
        select distinct
            study,
            rule,
            fleet_number,
            species
        from inputs
    ) as i
    inner join removal_fleets as f using (study, rule, fleet_number)
    inner join removal_rules as r using (study, rule)
),

years as (
    select distinct
        study,
        rule,
        species,
        year
    from inputs
    union
    select
        study,
        rule,
        species,
        year
    from removal_landings
    union
    select
        study,
        rule,
        one_species as species,
        unnest(
            generate_series(coalesce(first_summed, first_year), coalesce(last_summed, last_year))
        ) as year
    from fleets
),

gears as (
    select
        study,
        rule,
        fleet_number,
        species,
        gear,
        list(year) as years
    from inputs
    group by all
),

measures as (
    select distinct
        study,
        rule,
        species,
        measure
    from inputs
)

select
    f.study,
    f.rule,
    f.fleet_number,
    coalesce(g.gear, f.gear) as gear,
    y.species,
    m.measure,
    y.year,
    coalesce(list_contains(g.years, y.year), false) as has_year
from fleets as f
inner join years as y on f.study = y.study and f.rule = y.rule and f.one_species = y.species
inner join measures as m
    on f.study = m.study and f.rule = m.rule and f.one_species = m.species
-- Fleet totals show which gears fished in a year, but a table of releases may have a gap.
left join gears as g
    on
        f.study = g.study and f.rule = g.rule and f.fleet_number = g.fleet_number
        and f.one_species = g.species
        and (f.source_kind = 'releases' or list_contains(g.years, y.year))
where
    removal_fleet_covers(f, y.species, y.year)
    and y.year between coalesce(f.first_summed, y.year) and coalesce(f.last_summed, y.year);
