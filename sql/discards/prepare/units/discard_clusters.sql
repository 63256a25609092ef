-- The watched clusters of a rule, which are its sampling units unless it names a `cluster`.
create macro discard_clusters(of_study, of_rule) as table
    select
        cluster_id,
        any_value(year) as year,
        any_value(stratum) as stratum,
        sum(denominator) as denominator
    from discard_efforts
    where study = of_study and rule = of_rule and sampled_fraction > 0
    group by cluster_id;
