-- Selects the hauls, and groups them into sampling units. Where the unit is the trip, a trip whose
-- hauls fall in several strata is one unit in each.
-- stores: stored_discard_efforts
-- for each: discards
-- needs: hauls
with labelled as (
    select
        *,
        stratum_label(strata, levels) as stratum,
        sampled_fraction > 0 as is_watched
    from discard_haul_rows($study, $rule)
),

trip_units as (
    select
        trip,
        year,
        stratum,
        count(*) as hauls,
        min(row_id) as first_row_id,
        min(cluster_name) as cluster_name
    from labelled
    where is_watched and trip is not null
    group by trip, year, stratum
),

grouped as (
    select
        h.* exclude (cluster_name),
        coalesce(case when h.unit = 'trip' then u.first_row_id end, h.row_id) as unit_id,
        case when h.unit = 'trip' then u.cluster_name else h.cluster_name end as cluster_name,
        -- Catch that names no haul can be placed only if one unit holds all that was watched.
        h.row_id = u.first_row_id and h.is_sampled_evenly
        and h.watched_hauls = case when h.unit = 'trip' then u.hauls else 1 end as takes_trip_catch
    from labelled as h
    left join trip_units as u on h.trip = u.trip and h.year = u.year and h.stratum = u.stratum
)

select
    trip,
    haul,
    vessel,
    year,
    stratum,
    levels,
    gear,
    unit_id,
    case
        when cluster is null then unit_id else stratum_cluster_id(year, stratum, cluster_name)
    end as cluster_id,
    denominator,
    kept_kg,
    sampled_fraction,
    coalesce(takes_trip_catch, false) as takes_trip_catch,
    case
        when is_watched
            then coalesce(
                    case when year is null then 'year' end,
                    case when unit = 'trip' and trip is null then 'trip' end,
                    first_empty(strata, levels),
                    case when denominator is null then per end,
                    case when cluster_name is null then cluster end
                )
    end as empty_column,
    file,
    line
from grouped;
