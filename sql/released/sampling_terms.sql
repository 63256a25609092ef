-- How each year's estimate is made: a sum over pools of the fleet's K times a rate, whose sums
-- come from the donor strata with these weights. One row is a rule, species, measure, pool and
-- donor. A stratum that borrows nothing is its own pool and donor.
create view sampling_terms as
select
    t.* exclude (pool_denominator) replace (
        coalesce(b.stratum, t.pool) as pool,
        coalesce(d.denominator_fleet, t.fleet) as fleet,
        quotient(coalesce(d.denominator_fleet, t.fleet) * t.donor_weight, t.pool_denominator)
            as raising
    )
from internal.pool_terms as t
left join internal.discard_borrowers as b
    on t.study = b.study and t.rule = b.rule and t.species = b.species and t.year = b.year
        and t.pool = b.pool
left join discard_designs as d
    on b.study = d.study and b.rule = d.rule and b.year = d.year and b.stratum = d.stratum;
