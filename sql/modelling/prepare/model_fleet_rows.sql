-- A rule's fleet, summed over rows that have the same values of the model's columns and the same
-- effort on a unit. Rows with no effort are left out. The first step stands in for the view of
-- rules, so that discard_fleet_rows reads the model's columns as if they were strata.
-- part of: model_discards
with discard_rules as ( -- noqa: ST03
    select * replace (cast($columns as varchar[]) as strata) from main.discard_rules
),

-- Rows that name the same trip and give no count are one trip, shared among them by their effort.
-- For a rate per trip it is one trip at each of its levels, as an observed trip then is.
counted as (
    select
        year,
        levels,
        empty_column,
        file,
        line,
        case
            when trips is not null or trip is null then trips
            when per = 'trips' then 1 / count(*) over same_trip
            else quotient(denominator, sum(denominator) over same_trip)
        end as trip_count,
        case when per = 'trips' then trip_count else denominator end as effort,
        case when unit = 'trip' then trip_count else hauls end as units
    from discard_fleet_rows($study, $rule)
    window same_trip as (partition by year, vessel, trip, case when per = 'trips' then levels end)
)

select
    year,
    stratum_label(cast($strata as varchar[]), levels) as stratum,
    levels,
    empty_column,
    sum(effort order by effort) as effort,
    nullif(sum(units order by units), 0) as units,
    bool_and(units is not distinct from 1) as is_one_unit,
    arg_min(file, (file, line)) as file,
    arg_min(line, (file, line)) as line
from counted
where effort > 0
group by year, levels, empty_column, quotient(effort, units);
