-- How variable each stratum's own ratio estimate is, whatever the number of units observed. One
-- row is a rule, species, measure, fate and observed stratum.
-- units_fleet [units]: N; K over the mean observed k where it is not given.
-- estimate [measure]: The stratum's own ratio estimate, without pooling.
-- unit_variance [measure squared]: A, where the variance from n units is A (1 / n - 1 / N), or A / n for clusters.
-- is_clustered [none]: Whether the rule's variance is between clusters.
create view sampling_unit_variances as
with strata as (
    select
        s.*,
        coalesce(
            d.units_fleet, quotient(d.denominator_fleet * s.units_observed, s.denominator_observed)
        ) as units_fleet,
        quotient(d.denominator_fleet, s.denominator_observed) as raising,
        r.cluster is not null as is_clustered,
        u.supplied_variance
    from sampling_spreads as s
    inner join discard_designs as d using (study, rule, year, stratum)
    inner join discard_rules as r using (study, rule)
    left join discard_sums as u using (study, rule, species, measure, fate, year, stratum)
    where d.denominator_fleet is not null
)

select
    study,
    rule,
    species,
    measure,
    fate,
    year,
    stratum,
    units_observed,
    units_fleet,
    raising * observed as estimate,
    units_observed * coalesce(
        raising * raising * residual_squares * residual_inflation(clusters_observed, null, true),
        quotient(supplied_variance, finite_population_factor(units_observed, units_fleet))
    ) as unit_variance,
    is_clustered
from strata;
