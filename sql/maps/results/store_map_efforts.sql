-- The cells of maps of effort, coverage, survey stations and tags.
-- stores: stored_map_cells
-- needs: map
with cells as (
    select
        e.rule,
        e.species,
        e.latitude,
        e.longitude,
        e.area,
        e.per,
        m.shows = 'coverage' as is_coverage,
        not is_coverage or e.side = 'observed' as is_counted,
        e.unit_count,
        e.vessel_count,
        e.effort
    from internal.map_efforts as e
    inner join map_rules as m using (study, rule)
    where e.study = $study and m.shows not in ('catch_rate', 'discards')
),

summed as (
    select
        * exclude (is_counted, unit_count, vessel_count, effort),
        case when bool_or(is_counted) then max(unit_count) filter (where is_counted) else 0 end
            as units,
        max(vessel_count) filter (where is_counted) as vessels,
        case when bool_or(is_counted) then max(effort) filter (where is_counted) else 0 end
            as own_effort,
        max(effort) filter (where not is_counted) as fleet_effort,
        bool_and(is_counted) as has_no_fleet
    from cells
    group by all
)

select
    rule,
    species,
    latitude,
    longitude,
    area,
    units,
    vessels,
    case when is_coverage then quotient(own_effort, fleet_effort) else own_effort end as value,
    per,
    case
        when is_coverage and (has_no_fleet or fleet_effort = 0)
            then 'The fleet has no fishing on record here'
        when value is null then 'A record here gives no effort'
        when is_coverage and value > 1 then 'More was observed here than the fleet has on record'
    end as reason
from summed
order by rule, species, area, latitude, longitude;
