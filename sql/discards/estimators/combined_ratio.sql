-- The combined ratio estimator, one rate for a year (Cochran 1977, Sampling Techniques, chapter 6).
--
-- r = ΣN d̄ / ΣN k̄, over the observed strata
-- V(r) = Σ N² (1 - n/N) var(d - rk) / n, over (ΣN k̄)²
-- where var(d - rk) = var(d) - 2r cov(d, k) + r² var(k) within each stratum.
--
-- stores: stored_discard_rates
-- for each: discards
-- only if: estimator = combined_ratio
with strata as (
    select
        *,
        internal.stratum_weight(units, clusters, units_fleet, is_clustered) as weight
    from internal.discard_samples($study, $rule)
    where has_fleet and units_fleet > 0
),

years as (
    select
        species,
        measure,
        fate,
        year,
        sum(units) as all_units,
        sum(units_fleet) as all_units_fleet,
        max(clusters) as most_clusters,
        bool_or(is_clustered) as is_clustered,
        complete_sum(units_fleet / units * sum_d) as total_d, -- ΣN d̄
        sum(units_fleet / units * sum_k) as total_k, -- ΣN k̄
        complete_sum(stratified_products(sum_dd, sum_d, sum_d, clusters, weight)) as var_d,
        complete_sum(stratified_products(sum_dk, sum_d, sum_k, clusters, weight)) as cov_dk,
        complete_sum(stratified_products(sum_kk, sum_k, sum_k, clusters, weight)) as var_k
    from strata
    group by species, measure, fate, year
)

select
    species,
    measure,
    fate,
    year,
    'all' as pool,
    all_units as pool_units,
    all_units_fleet as pool_units_fleet,
    total_d as pool_observed,
    total_k as pool_denominator,
    quotient(total_d, total_k) as rate,
    rate as centre,
    internal.squared_residuals(total_d, total_k, var_d, cov_dk, var_k) as residual_squares,
    case when most_clusters > 1 then quotient(abs(residual_squares), total_k * total_k) end
        as rate_variance,
    internal.rate_reason(
        measure, total_d, total_k, rate_variance, residual_squares, most_clusters, is_clustered
    ) as reason
from years;
