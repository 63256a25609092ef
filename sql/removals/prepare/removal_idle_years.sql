-- The years of a series of removals that lie outside the `years` of every fleet with discards, so
-- that only landings count. One row is a species, measure and year.
create view internal.removal_idle_years as
with series as (
    select
        study,
        rule,
        species,
        -- A species that has no discards is summed if a fleet lands it.
        unnest(
            coalesce(
                list(distinct measure) filter (where source = 'cells'),
                list(distinct measure) filter (where source = 'fleet')
            )
        ) as measure,
        list(distinct fleet_number) filter (where source = 'cells') as discarding,
        min(year) as first_given,
        max(year) as last_given
    from (
        select
            *,
            'cells' as source
        from main.removal_cells
        union all by name
        select
            *,
            case when fleet_number > 0 and landings > 0 then 'fleet' end as source
        from main.removal_fleet_landings
        union all by name
        select * from main.removal_landings
    ) as given
    group by study, rule, species
),

years as (
    select
        s.*,
        cast(
            unnest(
                generate_series(
                    coalesce(r.first_year, s.first_given), coalesce(r.last_year, s.last_given)
                )
            ) as integer
        ) as year
    from series as s
    inner join main.removal_rules as r using (study, rule)
)

select
    y.study,
    y.rule,
    y.species,
    y.measure,
    y.year
from years as y
anti join main.removal_fleets as f
    on
        y.study = f.study and y.rule = f.rule and list_contains(y.discarding, f.fleet_number)
        and removal_fleet_covers(f, y.species, y.year);
