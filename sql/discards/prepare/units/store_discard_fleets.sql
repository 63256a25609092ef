-- Sums the fleet by stratum. Rows that name one vessel and trip, and give no count, are one trip.
-- stores: stored_discard_fleets
-- for each: discards
-- needs: fleet_totals
with by_stratum as (
    select
        year,
        levels,
        any_value(strata) as strata,
        any_value(per) as per,
        any_value(unit) as unit,
        complete_sum(counted_trips)
        + count(distinct case when trips is null and trip is not null then hash(vessel, trip) end)
            as all_trips,
        complete_sum(hauls) as all_hauls,
        complete_sum(denominator) as all_denominator,
        complete_sum(kept_kg) as kept_kg_fleet,
        list(distinct vessel) filter (where vessel is not null) as vessel_ids,
        max(vessels) as most_vessels,
        min({ 'file': file, 'line': line, 'column_name': empty_column }, 31)
        filter (where empty_column is not null) as gaps
    from discard_fleet_rows($study, $rule)
    group by year, levels
),

-- Not a window: DuckDB 1.1 crashes on one over lists of lists.
by_year as (
    select
        year,
        greatest(nullif(list_unique(flatten(list(vessel_ids))), 0), max(most_vessels)) as vessels
    from by_stratum
    group by year
)

select
    year,
    stratum_label(strata, levels) as stratum,
    levels,
    case when unit = 'trip' then all_trips else all_hauls end as units_fleet,
    case when per = 'trips' then all_trips else all_denominator end as denominator_fleet,
    kept_kg_fleet,
    all_trips as trips_fleet,
    greatest(len(vessel_ids), most_vessels) as vessels_fleet,
    by_year.vessels as vessels_fleet_in_year,
    gaps
from by_stratum
inner join by_year using (year);
