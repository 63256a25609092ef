-- How each year's estimate is made: a sum over pools of the fleet's K times a rate, whose sums
-- come from the donor strata with these weights. One row is a rule, species, measure, pool and
-- donor. A stratum that borrows nothing is its own pool and donor, and a shared pool stands once.
-- fleet [per]: K, the fleet's denominator that the pool's rate is applied to.
-- donor_weight [ratio]: N / n for a combined ratio; else 1.
-- raising [ratio]: What one more animal seen in the donor adds to the estimate through this pool.
-- is_pooled [none]: Whether the pool borrows units.
-- unobserved [proportion]: 1 - n / N: of the pool where it borrows, else of the donor. Where every
--   unit was observed, it is the share of the fishing that was not watched.
create view internal.pool_terms as
with pools as (
    select
        p.study,
        p.rule,
        p.species,
        p.measure,
        p.year,
        p.pool,
        any_value(p.pool_units) as pool_units,
        any_value(p.pool_units_fleet) as pool_units_fleet,
        any_value(p.pool_denominator) as pool_denominator
    from main.discard_rates as p
    where p.rate is not null
    group by p.study, p.rule, p.species, p.measure, p.year, p.pool
),

-- Each stratum under the pool whose rate it takes.
strata as (
    select
        s.study,
        s.rule,
        s.species,
        s.measure,
        s.year,
        s.stratum,
        s.units_observed,
        e.spans_year,
        coalesce(
            s.units_fleet, quotient(s.denominator_fleet * s.units_observed, s.denominator_observed)
        ) as units_in_all,
        least(quotient(s.denominator_observed, s.denominator_fleet), 1)
        * coalesce(d.watched_share, 1) as watched,
        case when e.spans_year then 'all' else coalesce(b.pool, s.stratum) end as pool,
        s.denominator_fleet
    from main.discard_sums as s
    inner join main.discard_designs as d using (study, rule, year, stratum)
    inner join main.discard_rules as r using (study, rule)
    inner join internal.discard_estimators as e on r.estimator = e.estimator
    left join internal.discard_borrowers as b using (study, rule, species, year, stratum)
    where s.fate = 'dead'
),

lent as (
    select
        study,
        rule,
        species,
        year,
        stratum as pool,
        list({ 'year': donor_year, 'stratum': donor_stratum }) as lenders
    from internal.discard_lenders
    group by study, rule, species, year, stratum
),

members as (
    select
        study,
        rule,
        species,
        measure,
        year,
        pool,
        sum(denominator_fleet) as fleet,
        list({ 'year': year, 'stratum': stratum }) filter (where spans_year or stratum = pool)
            as own
    from strata
    group by study, rule, species, measure, year, pool
),

donors as (
    select
        p.*,
        m.fleet,
        unnest(list_concat(l.lenders, m.own)) as donor,
        l.lenders is not null as is_pooled
    from pools as p
    inner join members as m using (study, rule, species, measure, year, pool)
    left join lent as l using (study, rule, species, year, pool)
    where m.fleet is not null
)

select
    d.study,
    d.rule,
    d.species,
    d.measure,
    d.year,
    d.pool,
    s.year as donor_year,
    s.stratum as donor_stratum,
    d.fleet,
    case when s.spans_year then s.units_in_all / s.units_observed else 1 end as donor_weight,
    quotient(d.fleet * donor_weight, d.pool_denominator) as raising,
    d.is_pooled,
    coalesce(
        nullif(
            finite_population_factor(
                case when d.is_pooled then d.pool_units else s.units_observed end,
                case when d.is_pooled then d.pool_units_fleet else s.units_in_all end
            ),
            0
        ),
        round(1 - s.watched, 9)
    ) as unobserved,
    d.pool_denominator
from donors as d
inner join strata as s
    on d.study = s.study and d.rule = s.rule and d.species = s.species and d.measure = s.measure
        and d.donor['year'] = s.year and d.donor['stratum'] = s.stratum
where s.units_observed > 0 and donor_weight > 0;
