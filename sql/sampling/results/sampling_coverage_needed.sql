-- The coverage, the same in all strata, at which a year's estimate would reach a target CV. It
-- rests on the strata that have a variance. One row is a rule, species, measure, fate, observed
-- year and target.
-- target_cv [proportion]: The coefficient of variation to plan for.
-- coverage_needed [proportion]: Share of the fleet's trips or hauls to observe.
-- units_needed [units]: That many trips or hauls, rounded up.
create view sampling_coverage_needed as
with years as (
    select
        study,
        rule,
        species,
        measure,
        fate,
        year,
        bool_or(is_clustered) as is_clustered,
        sum(estimate) as whole_estimate,
        sum(estimate) filter (where unit_variance is not null) as estimate,
        sum(quotient(unit_variance, units_fleet)) as variance_per_share,
        sum(units_fleet) as units_in_observed_strata
    from sampling_unit_variances
    group by study, rule, species, measure, fate, year
),

targets as (
    select
        y.*,
        c.units_observed,
        coalesce(c.units_fleet, y.units_in_observed_strata) as units_fleet,
        c.coverage,
        unnest(s.target_cvs) as target_cv
    from years as y
    inner join sampling_year_coverage as c using (study, rule, year)
    inner join sampling_settings as s using (study)
),

needs as (
    select
        *,
        case
            when coalesce(estimate, 0) = 0 then null
            when is_clustered then least(variance_per_share / pow(target_cv * estimate, 2), 1)
            else units_needed(variance_per_share, estimate, 1, target_cv)
        end as coverage_needed
    from targets
)

select
    study,
    rule,
    species,
    measure,
    fate,
    year,
    target_cv,
    units_observed,
    units_fleet,
    coverage,
    coverage_needed,
    ceil(round(coverage_needed * units_fleet, 9)) as units_needed,
    case
        when whole_estimate is null then 'The year has no estimate'
        when whole_estimate = 0 then 'None was seen, so there is no CV'
        when coverage_needed is null then 'No stratum with discards has a variance'
    end as reason
from needs;
