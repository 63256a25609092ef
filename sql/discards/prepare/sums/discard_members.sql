-- A rule's sums, once for the stratum itself and once for each stratum that borrows its units.
create macro internal.discard_members(of_study, of_rule) as table
    select
        *,
        year as pool_year,
        stratum as pool
    from discard_sums
    where study = of_study and rule = of_rule
    union all
    select
        s.*,
        p.year as pool_year,
        p.stratum as pool
    from discard_pools as p
    inner join discard_sums as s
        on p.species = s.species and p.donor_year = s.year and p.donor_stratum = s.stratum
    where p.study = of_study and p.rule = of_rule and s.study = of_study and s.rule = of_rule;
