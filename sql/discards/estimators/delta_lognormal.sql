-- The delta-lognormal estimator, in each stratum (Pennington 1983, Biometrics 39: 281-286).
--
-- Of n rates d / k, m are positive, and their logs have mean ȳ and variance s².
-- c = (m/n) e^ȳ G(s²/2)
-- V(c) = (m/n) e^(2ȳ) [(m/n) G(s²/2)² - (m - 1)/(n - 1) G(s² (m - 2)/(m - 1))]
-- The macros delta_lognormal_mean and delta_lognormal_variance are these two lines.
--
-- stores: stored_discard_rates
-- for each: discards
-- only if: estimator = delta_lognormal
with logs as (
    select
        *,
        rated_units as n,
        positives as m,
        quotient(sum_logs, m) as log_mean,
        greatest(quotient(sum_logs_squared - sum_logs * log_mean, m - 1), 0) as log_variance
    from internal.discard_samples($study, $rule)
),

estimated as (
    select
        *,
        case when sum_k > 0 then delta_lognormal_mean(n, m, log_mean, log_variance) end as rate,
        delta_lognormal_variance(n, m, log_mean, log_variance) as variance,
        -- The spread of the rates about their plain mean, by which estimates covary.
        internal.squared_residuals(sum_rates, n, sum_rates_squared, sum_rates, n) as spread
    from logs
)

select
    species,
    measure,
    fate,
    year,
    stratum as pool,
    units as pool_units,
    units_fleet as pool_units_fleet,
    sum_d as pool_observed,
    sum_k as pool_denominator,
    rate,
    quotient(sum_rates, n) as centre,
    spread as residual_squares,
    case
        when rate is null then null
        when variance < 0 or spread = 0 and n > 1 then 0
        else variance
    end as rate_variance,
    case
        when rate is null and sum_d is not null and sum_k > 0
            then 'A delta-lognormal rate needs the records, and a denominator above 0 on each unit'
                || ' with discards'
        else internal.rate_reason(measure, sum_d, sum_k, rate_variance, spread, clusters, false)
    end as reason
from estimated;
