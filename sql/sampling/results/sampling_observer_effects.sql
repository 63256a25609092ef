-- Kept weight per trip with and without an observer, over all strata. Each stratum counts by its
-- observed trips on both sides, so uneven coverage alone makes no difference. One row is a rule.
-- z [standard errors]: Their difference over its standard error, in the strata that have one.
create view sampling_observer_effects as
select
    study,
    rule,
    sum(trips_observed) as trips_observed,
    sum(trips_observed * observed_kg_per_trip) / sum(trips_observed) as observed_kg_per_trip,
    sum(trips_observed * unobserved_kg_per_trip) / sum(trips_observed) as unobserved_kg_per_trip,
    quotient(
        sum(trips_observed * observed_kg_per_trip), sum(trips_observed * unobserved_kg_per_trip)
    ) as ratio,
    quotient(
        sum(trips_observed * (observed_kg_per_trip - unobserved_kg_per_trip))
        filter (where difference_se_kg is not null),
        sqrt(sum(pow(trips_observed * difference_se_kg, 2)))
    ) as z
from sampling_kept_weights
where ratio is not null
group by study, rule;
