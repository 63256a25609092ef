-- Each estimator's rate and its variance. A pool counts as one stratum. Where the fleet's number
-- of units is unknown, it is K over the mean observed k.
-- stores: stored_discard_rates
-- for each: discards
with pools as (
    select
        species,
        measure,
        fate,
        year,
        pool,
        sum(units_observed) as pool_units,
        sum(clusters_observed) as clusters,
        max(clusters_observed) as most_clusters,
        complete_sum(observed) as pool_observed,
        sum(denominator) as pool_denominator,
        case
            when count(units_fleet) = count(denominator_fleet)
                then sum(coalesce(units_fleet, units_observed))
            else quotient(sum(denominator_fleet) * pool_units, pool_denominator)
        end as pool_units_fleet,
        sum(total_z) as z,
        complete_sum(total_y) as y,
        quotient(y, z) as centre,
        complete_sum(yy) as sum_yy,
        complete_sum(yz) as sum_yz,
        complete_sum(zz) as sum_zz,
        complete_sum(positives) as m,
        quotient(sum(sum_log), m) as log_mean,
        greatest(quotient(sum(sum_log_squared) - sum(sum_log) * log_mean, m - 1), 0) as log_variance
    from discard_donors($study, $rule)
    group by species, measure, fate, year, pool
    having pool_units > 0
),

spread as (
    select
        p.*,
        r.estimator,
        r.cluster is not null as is_clustered,
        -- Dividing last keeps whole numbers exact, where two clusters' residuals all but cancel.
        quotient(
            residual_products(z * z * sum_yy, z * sum_yz, z * sum_yz, sum_zz, y, y), z * z
        ) as squares,
        -- Discards in exact proportion to the denominator leave only rounding error.
        if(squares <= 1e-14 * p.sum_yy, 0, squares) as residual_squares
    from pools as p
    inner join discard_rules as r on r.study = $study and r.rule = $rule
),

estimated as (
    select
        *,
        case
            when estimator <> 'delta_lognormal' then centre
            when pool_denominator > 0 then delta_lognormal_mean(z, m, log_mean, log_variance)
        end as rate,
        case
            when estimator = 'ratio'
                then residual_inflation(clusters, pool_units_fleet, is_clustered)
                    * quotient(residual_squares, z * z)
            when estimator = 'combined_ratio'
                then if(most_clusters > 1, quotient(residual_squares, z * z), null)
            when residual_squares = 0 and z > 1 then 0
            else delta_lognormal_variance(z, m, log_mean, log_variance)
        end as variance
    from spread
)

select
    species,
    measure,
    fate,
    year,
    pool,
    pool_units,
    pool_units_fleet,
    pool_observed,
    pool_denominator,
    rate,
    case when rate is not null and variance is not null then greatest(variance, 0) end
        as rate_variance,
    centre,
    residual_squares,
    case
        when pool_observed is null
            then 'A discard''s ' || replace(measure, '_kg', '') || ' is missing'
        when pool_denominator = 0 then 'The observed denominator is 0'
        when rate is null
            then 'A delta-lognormal rate needs the records, and a denominator above 0 on each unit'
                || ' with discards'
        when variance is not null then null
        when residual_squares is null and clusters > 1
            then 'Observer totals give no variance, unless one is supplied for this very stratum'
        when is_clustered then 'One cluster gives no variance'
        else 'One unit gives no variance'
    end as reason
from estimated;
