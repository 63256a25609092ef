-- A rule's sums, once for the stratum's own pool and once for each pool that borrows its units. A
-- pool that several strata share stands once, under the first of them.
create macro internal.discard_members(of_study, of_rule) as table
    select
        s.*,
        s.year as pool_year,
        s.stratum as pool
    from discard_sums as s
    anti join internal.discard_borrowers as b
        on s.study = b.study and s.rule = b.rule and s.species = b.species and s.year = b.year
            and s.stratum = b.stratum and b.stratum <> b.pool
    where s.study = of_study and s.rule = of_rule
    union all
    select
        s.*,
        p.year as pool_year,
        p.stratum as pool
    from internal.discard_lenders as p
    inner join discard_sums as s
        on p.species = s.species and p.donor_year = s.year and p.donor_stratum = s.stratum
    where p.study = of_study and p.rule = of_rule and s.study = of_study and s.rule = of_rule;
