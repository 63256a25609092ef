-- The ratio estimator, in each stratum (Cochran 1977, Sampling Techniques, chapter 6).
--
-- r = Σd / Σk
-- V(r) = (1 - n/N) s² / (n k̄²), where s² = Σ(d - rk)² / (n - 1)
-- That is (1 - n/N) × n/(n - 1) × Σ(d - rk)² / (Σk)². With m clusters, d and k are each cluster's
-- sums, and the first two factors become m/(m - 1).
--
-- stores: stored_discard_rates
-- for each: discards
-- only if: estimator = ratio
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
    quotient(sum_d, sum_k) as rate,
    rate as centre,
    internal.squared_residuals(sum_d, sum_k, sum_dd, sum_dk, sum_kk) as residual_squares,
    residual_inflation(clusters, units_fleet, is_clustered)
    * quotient(residual_squares, sum_k * sum_k) as rate_variance,
    internal.rate_reason(
        measure, sum_d, sum_k, rate_variance, residual_squares, clusters, is_clustered
    ) as reason
from internal.discard_samples($study, $rule);
