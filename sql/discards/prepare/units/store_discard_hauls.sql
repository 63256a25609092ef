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
        coalesce(if(h.unit = 'trip', u.first_row_id, null), h.row_id) as unit_id,
        if(h.unit = 'trip', u.cluster_name, h.cluster_name) as cluster_name,
        -- Catch that names no haul can be placed only if one unit holds all that was watched.
        h.row_id = u.first_row_id and h.is_sampled_evenly
        and h.watched_hauls = if(h.unit = 'trip', u.hauls, 1) as takes_trip_catch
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
    if(cluster is null, unit_id, stratum_cluster_id(year, stratum, cluster_name)) as cluster_id,
    denominator,
    kept_kg,
    sampled_fraction,
    coalesce(takes_trip_catch, false) as takes_trip_catch,
    case
        when is_watched
            then coalesce(
                    if(year is null, 'year', null),
                    if(unit = 'trip' and trip is null, 'trip', null),
                    first_empty(strata, levels),
                    if(denominator is null, per, null),
                    if(cluster_name is null, cluster, null)
                )
    end as empty_column,
    file,
    line
from grouped;
