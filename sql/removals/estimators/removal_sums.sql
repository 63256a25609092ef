-- removals_by_fleet summed over gears, and over fleets too unless by_fleet. Errors that are shared
-- add before they are squared: that of a rate in its error_group, and of a fleet's mean weight.
-- So Var = Σ Var_sampling + Σ Cov_gears + Σ Var_rate + Σ L₁ L₂ se₁ se₂ + (Σ cv_weight (D + mL))².
-- fleet_number [none]: Place of the fleet in the rule, from 1.
-- discard_deaths [as measure]: Dead discards and post-release deaths, D + mL.
-- below [as measure]: Distance to the lower 95% limit.
-- above [as measure]: Distance to the upper 95% limit.
-- unobserved_share [proportion]: The greatest share of any fleet that its estimate leaves out.
create macro removal_sums(by_fleet) as table
    select
        study,
        rule,
        summed_in as fleet_number,
        species,
        measure,
        year,
        scenario,
        min(fleet) as fleet,
        complete_sum(dead_discards) as dead_discards,
        complete_sum(live_discards) as live_discards,
        complete_sum(post_release_deaths) as post_release_deaths,
        complete_sum(total) as discard_deaths,
        abs(complete_sum(variance_sampling + gear_covariance)) as variance_sampling,
        complete_sum(variance_rate + rate_covariance) as variance_rate,
        complete_sum(weight_squared) as variance_weight,
        sqrt(abs(complete_sum(
            pow(sampling_below, 2) + gear_below + rate_below_squared
            + pow(z_95(), 2) * weight_squared
        ))) as below,
        sqrt(abs(complete_sum(
            pow(sampling_above, 2) + gear_above + rate_above_squared
            + pow(z_95(), 2) * weight_squared
        ))) as above,
        max(unobserved_share) as unobserved_share,
        cast(coalesce(sum(strata_without_variance), 0) as integer) as strata_without_variance,
        string_agg(distinct fleet_reason, ' ' order by fleet_reason) as reason,
        bool_or(partial_year) as partial_year
    from (
        select
            *,
            case when by_fleet then fleet_number else 0 end as summed_in,
            mortality_se * live_discards as rate_error,
            'Fleet ' || fleet || ': ' || lower(reason[1]) || rtrim(reason[2:], '.') || '.'
                as fleet_reason,
            rate_error * (sum(rate_error) over same_rate - rate_error) as rate_covariance,
            rate_below * sum(rate_below) over same_rate as rate_below_squared,
            rate_above * sum(rate_above) over same_rate as rate_above_squared,
            sqrt(variance_weight) * sum(sqrt(variance_weight)) over same_fleet as weight_squared
        from removals_by_fleet
        window
            same_rate as (
                partition by study, rule, summed_in, species, measure, year, scenario, error_group
            ),
            same_fleet as (partition by study, rule, fleet_number, species, measure, year, scenario)
    ) as terms
    group by study, rule, summed_in, species, measure, year, scenario;
