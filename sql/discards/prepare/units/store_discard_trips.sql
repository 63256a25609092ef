-- Selects the trips that list no hauls. Each is one sampling unit; where the unit is the haul,
-- or their data block left all their hauls out, nothing on them was watched.
-- stores: stored_discard_efforts
-- for each: discards
-- needs: trips
with selected as (
    select
        t.* exclude (sampled_fraction),
        r.strata,
        r.per,
        r.cluster,
        case when r.unit = 'trip' and o.trip is null then coalesce(t.sampled_fraction, 1) else 0 end
            as sampled_fraction,
        list_slice(t.cells, 1, len(r.strata)) as levels,
        t.cells[len(r.strata) + 1] as cluster_name,
        stratum_label(r.strata, t.cells) as stratum
    from discard_unit_rows($study, $rule, 'trips') as t
    cross join discard_settings($study, $rule) as r
    left join internal.unwatched_hauls as o on t.study = o.study and t.trip = o.trip
    anti join hauls as h on t.study = h.study and t.trip = h.trip
    where meets_each(list_slice(t.cells, len(r.strata) + 2, -1), r.unit_filters)
)

select
    trip,
    vessel,
    year,
    stratum,
    levels,
    gear,
    row_id as unit_id,
    case when cluster is null then row_id else stratum_cluster_id(year, stratum, cluster_name) end
        as cluster_id,
    amount as denominator,
    kept_kg,
    sampled_fraction,
    false as takes_trip_catch,
    case
        when sampled_fraction > 0
            then coalesce(
                    first_empty(strata, levels),
                    case when amount is null then per end,
                    case when cluster_name is null then cluster end
                )
    end as empty_column,
    file,
    line
from selected;
