-- Kept weight per trip with and without an observer. A difference suggests that observed trips are
-- not typical. One row is a rule and observed stratum.
-- trips_observed [trips]: Trips observed.
-- trips_unobserved [trips]: The fleet's other trips.
-- observed_kg_per_trip [kg]: Mean kept weight of the observed trips.
-- unobserved_kg_per_trip [kg]: The fleet's kept weight less theirs, over the other trips.
-- ratio [ratio]: Observed over unobserved.
-- difference_se_kg [kg]: Standard error of their difference, were trips chosen at random; NULL without records.
create view sampling_kept_weights as
with observed_trips as (
    select
        study,
        rule,
        year,
        stratum,
        complete_sum(kept_kg) as kept_kg
    from discard_efforts
    where trip is not null
    group by study, rule, year, stratum, trip
),

from_records as (
    select
        study,
        rule,
        year,
        stratum,
        count(*) as trips,
        complete_sum(kept_kg) as kept_kg,
        var_samp(kept_kg) as variance
    from observed_trips
    group by study, rule, year, stratum
),

strata as (
    select
        d.*,
        r.variance,
        coalesce(r.trips, d.trips_observed) as n,
        case when r.trips is null then d.kept_kg_observed else r.kept_kg end as seen_kg,
        case when d.trips_fleet > n then d.trips_fleet - n end as others,
        quotient(seen_kg, n) as observed_kg_per_trip,
        case when d.kept_kg_fleet >= seen_kg then (d.kept_kg_fleet - seen_kg) / others end
            as unobserved_kg_per_trip
    from discard_designs as d
    left join from_records as r using (study, rule, year, stratum)
    where d.units_observed > 0
)

select
    study,
    rule,
    year,
    stratum,
    n as trips_observed,
    others as trips_unobserved,
    observed_kg_per_trip,
    unobserved_kg_per_trip,
    quotient(observed_kg_per_trip, unobserved_kg_per_trip) as ratio,
    sqrt(variance * (quotient(1, n) + 1 / others)) as difference_se_kg,
    vessels_observed,
    vessels_fleet,
    case
        when observed_kg_per_trip is null
            then 'The observed trips or their kept weight are not given'
        when trips_fleet is null or kept_kg_fleet is null
            then 'The fleet''s trips or kept weight are not given'
        when others is null then 'Every trip was observed'
        when unobserved_kg_per_trip is null then 'Observers saw more kept than the fleet reports'
        when ratio is null then 'The other trips kept nothing'
    end as reason
from strata;
