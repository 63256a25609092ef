-- How each year's estimate is made: a sum over pools of the fleet's K times a rate, whose sums
-- come from the donor strata with these weights. One row is a rule, species, measure, pool and
-- donor. A stratum that borrows nothing is its own pool and donor.
-- fleet [per]: K, the fleet's denominator that the pool's rate is applied to.
-- donor_weight [ratio]: N / n for a combined ratio; else 1.
-- raising [ratio]: What one more animal seen in the donor adds to the estimate through this pool.
-- is_pooled [none]: Whether the pool borrows units.
-- unobserved [proportion]: 1 - n / N: of the pool where it borrows, else of the donor.
create view sampling_terms as
with pools as (
    select distinct
        study,
        rule,
        species,
        measure,
        year,
        pool,
        pool_units,
        pool_units_fleet,
        pool_denominator
    from discard_rates
    where rate is not null
),

members as (
    select
        d.study,
        d.rule,
        d.year,
        d.stratum,
        e.spans_year as is_combined,
        case when is_combined then 'all' else d.stratum end as pool,
        sum(d.denominator_fleet) over (partition by d.study, d.rule, d.year, pool) as fleet
    from discard_designs as d
    inner join discard_rules as r using (study, rule)
    inner join internal.discard_estimators as e on r.estimator = e.estimator
),

lent as (
    select
        study,
        rule,
        species,
        year,
        stratum as pool,
        list({ 'year': donor_year, 'stratum': donor_stratum }) as lenders
    from discard_pools
    group by study, rule, species, year, stratum
),

donors as (
    select
        p.*,
        m.fleet,
        m.is_combined,
        unnest(list_append(l.lenders, { 'year': m.year, 'stratum': m.stratum })) as donor,
        l.lenders is not null as is_pooled
    from pools as p
    inner join members as m using (study, rule, year, pool)
    left join lent as l using (study, rule, species, year, pool)
    where m.fleet is not null
),

weighted as (
    select
        d.*,
        s.units_observed,
        coalesce(
            s.units_fleet, quotient(s.denominator_fleet * s.units_observed, s.denominator_observed)
        ) as units_in_all,
        case when d.is_combined then units_in_all / s.units_observed else 1 end as donor_weight
    from donors as d
    inner join discard_sums as s
        on d.study = s.study and d.rule = s.rule and d.species = s.species
            and d.measure = s.measure and s.fate = 'dead'
            and d.donor['year'] = s.year and d.donor['stratum'] = s.stratum
    where s.units_observed > 0
)

select
    study,
    rule,
    species,
    measure,
    year,
    pool,
    donor['year'] as donor_year,
    donor['stratum'] as donor_stratum,
    fleet,
    donor_weight,
    quotient(fleet * donor_weight, pool_denominator) as raising,
    is_pooled,
    finite_population_factor(
        case when is_pooled then pool_units else units_observed end,
        case when is_pooled then pool_units_fleet else units_in_all end
    ) as unobserved
from weighted
where donor_weight > 0;
