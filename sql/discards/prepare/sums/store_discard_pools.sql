-- A stratum with too few units borrows through the steps in order, until it has enough or there
-- are no more steps. One that is to be back-calculated neither borrows nor lends.
-- stores: stored_discard_pools
-- for each: discards
-- only if: pool
with settings as (
    select * from discard_settings($study, $rule)
),

samples as (
    select distinct
        s.species,
        s.year,
        s.stratum,
        s.units_observed,
        s.units_observed < r.pool_min_units and s.denominator_fleet is not null as is_short
    from discard_sums as s
    cross join settings as r
    where s.study = $study and s.rule = $rule
        and (s.units_observed = 0 and s.year between r.backcalculate_from and r.backcalculate_to)
        is not true
),

strata as (
    select
        year,
        stratum,
        [cast(year as varchar)] || map_values(keys) as levels
    from discard_designs
    where study = $study and rule = $rule
),

short_strata as (
    select t.* from strata as t
    semi join samples as s on t.year = s.year and t.stratum = s.stratum and s.is_short
),

neighbours as (
    select
        t.year,
        t.stratum,
        d.year as donor_year,
        d.stratum as donor_stratum,
        list_position(
            [within_reach(t.levels, d.levels, reaches) for reaches in r.pool_reaches], true
        ) as step
    from short_strata as t
    cross join strata as d
    cross join settings as r
    where step is not null and (t.year <> d.year or t.stratum <> d.stratum)
),

offers as (
    select
        t.species,
        n.*,
        sum(d.units_observed) over (partition by t.species, n.year, n.stratum) as units_on_offer,
        t.units_observed + coalesce(
            sum(d.units_observed) over (
                partition by t.species, n.year, n.stratum
                order by n.step range between unbounded preceding and 1 preceding
            ),
            0
        ) as units_before
    from neighbours as n
    inner join samples as t on n.year = t.year and n.stratum = t.stratum
    inner join samples as d
        on t.species = d.species and n.donor_year = d.year and n.donor_stratum = d.stratum
)

select o.* exclude (units_before, units_on_offer)
from offers as o
cross join settings as r
where o.units_on_offer > 0 and o.units_before < r.pool_min_units;
