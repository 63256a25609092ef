-- What every estimator takes. One row is a species, measure, fate and stratum with observed units,
-- borrowed ones included: a pool counts as one stratum. Squares and products are over clusters, and
-- a sum that is not known is NULL.
-- units [units]: n.
-- clusters [clusters]: m; n if the rule has no clusters.
-- units_fleet [units]: N; K over the mean observed k where it is not given.
-- sum_d [measure]: The discards; sum_k is their denominator.
-- sum_dd [measure squared]: With sum_dk and sum_kk, for an estimator that takes d and k apart.
-- rated_units [units]: Units with k above 0. It and the columns after it are for an estimator that
--   averages the rates d / k. The logs are those of the positive rates.
create macro internal.discard_samples(of_study, of_rule) as table
    with pools as (
        select
            m.species,
            m.measure,
            m.fate,
            m.pool_year as year,
            m.pool as stratum,
            complete_sum(m.units_observed) as units,
            sum(m.clusters_observed) as clusters,
            bool_or(r.cluster is not null) as is_clustered,
            count(m.denominator_fleet) > 0 as has_fleet,
            complete_sum(m.observed) as sum_d,
            sum(m.denominator_observed) as sum_k,
            case
                when count(m.units_fleet) = count(m.denominator_fleet)
                    then sum(coalesce(m.units_fleet, m.units_observed))
                else quotient(sum(m.denominator_fleet) * units, sum_k)
            end as units_fleet,
            -- discard_sums holds y and z, which are d and k, or else d / k and 1.
            complete_sum(m.sum_yy) as sum_dd,
            complete_sum(m.sum_yz) as sum_dk,
            complete_sum(m.sum_zz) as sum_kk,
            sum(m.sum_z) as rated_units,
            complete_sum(m.positives) as positives,
            complete_sum(m.sum_y) as sum_rates,
            complete_sum(m.sum_yy) as sum_rates_squared,
            sum(m.sum_log) as sum_logs,
            sum(m.sum_log_squared) as sum_logs_squared
        from internal.discard_members(of_study, of_rule) as m
        inner join discard_rules as r on m.study = r.study and m.rule = r.rule
        group by m.species, m.measure, m.fate, m.pool_year, m.pool
        having internal.is_observed(units)
    )

    select p.* replace (coalesce(b.stratum, p.stratum) as stratum)
    from pools as p
    left join internal.discard_borrowers as b
        on b.study = of_study and b.rule = of_rule and p.species = b.species and p.year = b.year
            and p.stratum = b.pool;
