-- Sums the fleet by stratum. A row that names a trip and gives no count of trips is one trip, or
-- part of one. In back-calculated years, only the columns of `backcalculate.by` must be filled.
-- stores: stored_discard_fleets
-- for each: discards
-- needs: fleet_totals
with fleet as (
    select
        f.* exclude (fields, attributes),
        if(d.derived is null, f.attributes, map_concat(f.attributes, d.derived)) as attributes
    from fleet_totals as f
    left join derived_attributes as d on f.part_id = d.part_id and f.line = d.line
    where f.study = $study
),

selected as (
    select
        f.* exclude (attributes),
        r.strata,
        r.per,
        r.unit,
        r.backcalculate_by,
        f.year between r.backcalculate_from and r.backcalculate_to as is_past,
        [fishing_field(f, column_name) for column_name in r.strata] as levels,
        coalesce(f.trips, if(f.trip is null, null, 0)) as counted_trips,
        case r.per
            when 'trips' then counted_trips
            when 'hauls' then f.hauls
            else fishing_amount(f, r.per)
        end as denominator,
        coalesce(
            if(
                is_past,
                first_empty(
                    r.backcalculate_by,
                    [levels[list_position(r.strata, name)] for name in r.backcalculate_by]
                ),
                first_empty(r.strata, levels)
            ),
            if(denominator is null, r.per, null)
        ) as empty_column
    from fleet as f
    cross join discard_settings($study, $rule) as r
    where list_contains(r.fleet_parts, f.part_id) and passes_fishing(f, r.fleet_filters)
),

by_stratum as (
    select
        year,
        levels,
        any_value(strata) as strata,
        any_value(per) as per,
        any_value(unit) as unit,
        complete_sum(counted_trips) + count(distinct trip) filter (where trips is null) as all_trips,
        complete_sum(hauls) as all_hauls,
        complete_sum(denominator) as all_denominator,
        complete_sum(kept_kg) as kept_kg_fleet,
        list(distinct vessel) filter (where vessel is not null) as vessel_ids,
        max(vessels) as most_vessels,
        min({ 'file': file, 'line': line, 'column_name': empty_column }, 31)
        filter (where empty_column is not null) as gaps
    from selected
    group by year, levels
)

select
    year,
    stratum_label(strata, levels) as stratum,
    levels,
    if(unit = 'trip', all_trips, all_hauls) as units_fleet,
    if(per = 'trips', all_trips, all_denominator) as denominator_fleet,
    kept_kg_fleet,
    all_trips as trips_fleet,
    greatest(len(vessel_ids), most_vessels) as vessels_fleet,
    greatest(
        nullif(list_unique(flatten(list(vessel_ids) over same_year)), 0),
        max(most_vessels) over same_year
    ) as vessels_fleet_in_year,
    gaps
from by_stratum
window same_year as (partition by year);
