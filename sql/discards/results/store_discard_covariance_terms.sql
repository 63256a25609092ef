-- To first order, an estimate's error is a multiple of the residuals y - c z of the units behind
-- its rate. Estimates that share units therefore covary: live with dead, and a pooled stratum with
-- its lenders. The multiple is the one that gives each estimate its own variance.
-- stores: stored_discard_covariance_terms
-- for each: discards
-- only if: is_design_based
-- joins: as written
with strata as (
    select * from discard_strata
    where study = $study and rule = $rule and variance > 0
),

multiples as (
    select
        species,
        measure,
        year,
        fate,
        coalesce(b.pool, s.pool) as pool,
        s.gear,
        any_value(r.centre) as centre,
        sum(sqrt(s.variance / r.residual_squares)) as multiple
    from strata as s
    inner join discard_rates as r using (study, rule, species, measure, fate, year, pool)
    left join internal.discard_borrowers as b using (study, rule, species, year, stratum)
    where s.variance_basis = 'formula'
    group by species, measure, year, fate, coalesce(b.pool, s.pool), s.gear
),

-- Each lender's residuals enter a gear's estimate as multiple × (y - centre × z).
loadings as (
    select
        species,
        measure,
        year,
        fate,
        m.gear,
        d.donor_year,
        d.donor_stratum,
        sum(m.multiple) as multiple,
        sum(m.multiple * m.centre) / sum(m.multiple) as centre,
        any_value(d.yy) as yy,
        any_value(d.yz) as yz,
        any_value(d.zz) as zz,
        any_value(d.y_other) as y_other
    from multiples as m
    inner join internal.pool_donors($study, $rule) as d using (species, measure, year, fate, pool)
    group by species, measure, year, fate, m.gear, d.donor_year, d.donor_stratum
    union all by name
    select
        s.species,
        s.measure,
        s.year,
        s.fate,
        s.gear,
        s.year as donor_year,
        s.stratum as donor_stratum,
        sqrt(s.variance) as multiple,
        0 as centre,
        1 as yy,
        r.supplied_correlation as y_other
    from strata as s
    inner join discard_rules as r using (study, rule)
    where s.variance_basis = 'supplied'
)

select
    species,
    measure,
    year,
    a.gear as gear_a,
    a.fate as fate_a,
    b.gear as gear_b,
    b.fate as fate_b,
    complete_sum(
        a.multiple * b.multiple * residual_products(
            case when a.fate = b.fate then a.yy else a.y_other end,
            a.yz,
            b.yz,
            a.zz,
            a.centre,
            b.centre
        )
    ) as covariance
from loadings as a
inner join loadings as b using (species, measure, year, donor_year, donor_stratum)
group by species, measure, year, a.gear, a.fate, b.gear, b.fate;
