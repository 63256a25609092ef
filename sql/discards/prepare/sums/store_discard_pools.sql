-- Lists the lenders of each pool once, under the first of the strata that have that pool.
-- stores: stored_discard_pools
-- for each: discards
-- only if: pool
with strata as materialized (
    select * from internal.pool_strata($study, $rule)
),

firsts as materialized (
    select
        b.*,
        coalesce(s.recorded_from, 0) as first_year
    from internal.discard_borrowers as b
    inner join discard_species as s using (study, rule, species)
    where b.study = $study and b.rule = $rule and b.stratum = b.pool
),

borrowing as materialized (
    select t.* from strata as t
    semi join firsts as f on t.year = f.year and t.stratum = f.stratum and t.step <= f.steps
),

neighbours as (
    select
        t.year,
        t.stratum,
        d.year as donor_year,
        d.stratum as donor_stratum,
        min(t.step) as step,
        any_value(d.is_past) as is_past,
        any_value(d.units_observed) as units_observed
    from borrowing as t
    inner join strata as d on t.step = d.step and t.exact = d.exact
    where within_reach(t.levels, d.levels, d.reaches)
        and (t.year <> d.year or t.stratum <> d.stratum)
    group by t.year, t.stratum, d.year, d.stratum
)

select
    f.species,
    n.* exclude (is_past, units_observed)
from firsts as f
inner join neighbours as n on f.year = n.year and f.stratum = n.stratum and f.steps >= n.step
where not n.is_past or (n.units_observed > 0 and n.donor_year >= f.first_year);
