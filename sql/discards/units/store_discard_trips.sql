-- Selects the trips that list no hauls. Each is one sampling unit.
-- stores: stored_discard_efforts
-- for each: discards
-- needs: trips
with selected as (
    select
        t.trip,
        t.vessel,
        t.year,
        t.gear,
        t.kept_kg,
        t.file,
        t.line,
        r.strata,
        r.per,
        r.cluster,
        (cast(t.part_id as bigint) << 32) + t.line as unit_id,
        coalesce(t.sampled_fraction, 1) as sampled_fraction,
        [fishing_field(t, column_name) for column_name in r.strata] as levels,
        if(r.per = 'trips', 1, fishing_amount(t, r.per)) as denominator,
        if(r.cluster is null, null, fishing_field(t, r.cluster)) as cluster_name
    from discard_trip_rows($study, $rule) as t
    cross join discard_settings($study, $rule) as r
    anti join hauls as h on h.study = $study and t.trip = h.trip
    where r.unit = 'trip' and passes_fishing(t, r.unit_filters)
),

labelled as (
    select
        *,
        stratum_label(strata, levels) as stratum
    from selected
)

select
    trip,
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
    false as takes_trip_catch,
    case
        when sampled_fraction > 0
            then coalesce(
                first_empty(strata, levels),
                if(denominator is null, per, null),
                if(cluster_name is null, cluster, null)
            )
    end as empty_column,
    file,
    line
from labelled;
