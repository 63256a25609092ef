-- A stratum with too few units borrows through the steps in order, until it has enough or there
-- are no more steps. One that is to be back-calculated neither borrows nor lends. Species differ
-- only in the year from which they were recorded.
-- stores: stored_discard_borrowers
-- for each: discards
-- only if: pool
with series as (
    select
        species,
        coalesce(recorded_from, 0) as first_year
    from discard_species
    where study = $study and rule = $rule and len(measures) > 0
),

first_years as (
    select distinct first_year from series
),

strata as materialized (
    select
        *,
        case when year >= first_year then units_observed else 0 end as units
    from internal.pool_strata($study, $rule)
    cross join first_years
    where units > 0 or not is_past
),

short as materialized (
    select * from strata
    where units < pool_min_units and denominator_fleet is not null
),

on_offer as (
    select
        c.first_year,
        c.step,
        c.centre,
        sum(d.units) as all_units
    from (
        select distinct
            first_year,
            step,
            centre,
            exact
        from short
    ) as c
    inner join strata as d on c.first_year = d.first_year and c.step = d.step and c.exact = d.exact
    where within_reach(c.centre, d.levels, d.reaches)
    group by c.first_year, c.step, c.centre
),

last_steps as (
    select *
    from short
    inner join on_offer using (first_year, step, centre)
    window own as (partition by first_year, year, stratum)
    qualify step = coalesce(
            min(step) filter (where all_units >= pool_min_units) over own, max(step) over own
        )
)

select
    s.species,
    b.year,
    b.stratum,
    min(b.stratum) over (partition by s.species, b.year, b.step, b.centre) as pool,
    b.step as steps
from last_steps as b
inner join series as s on b.first_year = s.first_year
where b.all_units > b.units;
