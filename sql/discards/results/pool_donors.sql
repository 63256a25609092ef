-- The strata whose units make up each rate, and their sums as that rate takes them. A rate is a
-- stratum's own, or takes in those that it borrows from; a combined ratio takes in the whole year,
-- with each stratum raised by N / n. A pool that several strata share stands once.
create macro internal.pool_donors(of_study, of_rule) as table
    with raised as (
        select
            m.*,
            e.spans_year as is_combined,
            coalesce(
                m.units_fleet,
                quotient(m.denominator_fleet * m.units_observed, m.denominator_observed)
            ) as units_in_all,
            case
                when is_combined then coalesce(quotient(units_in_all, m.units_observed), 0) else 1
            end as raising,
            case
                when is_combined
                    then internal.stratum_weight(
                            m.units_observed,
                            m.clusters_observed,
                            units_in_all,
                            r.cluster is not null
                        )
            end as weight
        from internal.discard_members(of_study, of_rule) as m
        inner join discard_rules as r on m.study = r.study and m.rule = r.rule
        inner join internal.discard_estimators as e on r.estimator = e.estimator
    )

    select
        species,
        measure,
        fate,
        pool_year as year,
        case when is_combined then 'all' else pool end as pool,
        year as donor_year,
        stratum as donor_stratum,
        units_observed,
        clusters_observed,
        units_fleet,
        denominator_fleet,
        positives,
        sum_log,
        sum_log_squared,
        raising * observed as observed,
        raising * denominator_observed as denominator,
        raising * sum_y as total_y,
        raising * sum_z as total_z,
        stratified_products(sum_yy, sum_y, sum_y, clusters_observed, weight) as yy,
        stratified_products(sum_yz, sum_y, sum_z, clusters_observed, weight) as yz,
        stratified_products(sum_zz, sum_z, sum_z, clusters_observed, weight) as zz,
        stratified_products(sum_y_other, sum_y, sum_other, clusters_observed, weight) as y_other
    from raised
    where raising > 0;
