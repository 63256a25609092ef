-- The strata whose units make up each rate, and their sums as that rate takes them.
create macro discard_donors(of_study, of_rule) as table
    select d.* replace (coalesce(b.stratum, d.pool) as pool)
    from internal.pool_donors(of_study, of_rule) as d
    left join internal.discard_borrowers as b
        on b.study = of_study and b.rule = of_rule and d.species = b.species and d.year = b.year
            and d.pool = b.pool;
