-- A rule's sums in each stratum where its records hold discards. Units without any add nothing to
-- these sums, so species are never crossed with units. A missing amount is carried as NaN, which
-- marks each sum that it enters at no further cost.
create macro discard_record_sums(of_study, of_rule) as table
    with raised as (
        select
            cluster_id,
            species,
            fate = 'live' as is_live,
            coalesce(number, cast('nan' as double)) / sampled_fraction as number,
            coalesce(weight_kg, cast('nan' as double)) / sampled_fraction as weight_kg
        from discard_records
        where study = of_study and rule = of_rule and dropped_by is null and fate_given <> 'kept'
    ),

    by_cluster as (
        select
            cluster_id,
            species,
            sum(case when is_live then number else 0 end) as live_n,
            sum(case when is_live then 0 else number end) as dead_n,
            sum(case when is_live then weight_kg else 0 end) as live_kg,
            sum(case when is_live then 0 else weight_kg end) as dead_kg
        from raised
        group by cluster_id, species
    ),

    clusters as (
        select
            c.*,
            e.averages_rates,
            case when averages_rates then 1 else c.denominator end as z,
            case when averages_rates then c.denominator else 1 end as divisor
        from discard_clusters(of_study, of_rule) as c
        inner join discard_rules as r on r.study = of_study and r.rule = of_rule
        inner join internal.discard_estimators as e on r.estimator = e.estimator
    ),

    -- Discards on a unit whose denominator is 0 have no rate, so that sum is not finite either.
    paired as (
        select
            *,
            case when live_n = 0 then 0 else live_n / divisor end as live_n_y,
            case when dead_n = 0 then 0 else dead_n / divisor end as dead_n_y,
            case when live_kg = 0 then 0 else live_kg / divisor end as live_kg_y,
            case when dead_kg = 0 then 0 else dead_kg / divisor end as dead_kg_y
        from by_cluster
        inner join clusters using (cluster_id)
    ),

    by_stratum as (
        select
            year,
            stratum,
            species,
            [
                discard_moments(live_n, live_n_y, dead_n_y, z, averages_rates),
                discard_moments(dead_n, dead_n_y, live_n_y, z, averages_rates),
                discard_moments(live_kg, live_kg_y, dead_kg_y, z, averages_rates),
                discard_moments(dead_kg, dead_kg_y, live_kg_y, z, averages_rates)
            ] as moments
        from paired
        group by year, stratum, species
    )

    select
        year,
        stratum,
        species,
        unnest(['number', 'number', 'weight_kg', 'weight_kg']) as measure,
        unnest(['live', 'dead', 'live', 'dead']) as fate,
        unnest(moments, max_depth := 2) -- noqa: AL03
    from by_stratum;
