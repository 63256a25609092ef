-- Sets what was observed in each stratum beside what the fleet did.
-- stores: stored_discard_designs
-- for each: discards
with watched as not materialized (
    select * from discard_efforts
    where study = $study and rule = $rule and sampled_fraction > 0 and year is not null
),

-- A trip that lists no hauls has one row, which spares a count of distinct ids.
records as (
    select
        year,
        stratum,
        'records' as source,
        any_value(levels) as levels,
        count(*)
        - count(haul)
        + count(distinct case when haul is not null then unit_id end) as units_observed,
        sum(denominator) as denominator_observed,
        complete_sum(kept_kg) as kept_kg_observed,
        case
            when count(trip) = count(*)
                then count(*)
                    - count(haul)
                    + count(distinct case when haul is not null then trip end)
        end as trips_observed,
        nullif(count(distinct vessel), 0) as vessels_observed,
        quotient(sum(denominator * sampled_fraction), sum(denominator)) as watched_share
    from watched
    group by year, stratum
),

cells as (
    select distinct on (year, stratum, cell) * from discard_cells
    where study = $study and rule = $rule
    order by year, stratum, cell, file, line
),

totals as (
    select
        year,
        stratum,
        'totals' as source,
        any_value(levels) as levels,
        complete_sum(units) as units_observed,
        sum(denominator) as denominator_observed,
        complete_sum(kept_kg) as kept_kg_observed,
        complete_sum(trips) as trips_observed,
        max(vessels) as vessels_observed,
        null as watched_share
    from cells
    group by year, stratum
),

observed as (
    select * from records
    union all
    select * from totals
),

spreads as (
    select
        year,
        stratum,
        'records' as source,
        count(*) as clusters,
        count(*) filter (where denominator > 0) as with_rate,
        sum(denominator * denominator) as squares
    from discard_clusters($study, $rule)
    group by year, stratum
),

years as (
    select
        year,
        nullif(count(distinct vessel), 0) as vessels
    from watched
    group by year
),

own_fleets as (
    select * exclude (study, rule) from discard_fleets
    where study = $study and rule = $rule
),

strata as (
    select
        *,
        coalesce(o.levels, f.levels) as stratum_levels
    from observed as o
    left join spreads using (year, stratum, source)
    full join own_fleets as f using (year, stratum)
    left join years using (year)
)

select
    s.year,
    s.stratum,
    map(r.strata, s.stratum_levels) as keys,
    field(keys, 'gear') as gear,
    stratum_label(
        r.backcalculate_by, [field(keys, column_name) for column_name in r.backcalculate_by]
    ) as rate_group,
    s.source,
    case when s.source is null then 0 else s.units_observed end as units_observed,
    case when s.source is null then 0 else coalesce(s.clusters, s.units_observed) end
        as clusters_observed,
    s.denominator_observed,
    case
        when e.averages_rates then coalesce(s.with_rate, s.units_observed)
        else s.denominator_observed
    end as sum_z,
    case when e.averages_rates then s.with_rate else s.squares end as sum_zz,
    s.kept_kg_observed,
    s.trips_observed,
    case when s.source is null then 0 else s.vessels_observed end as vessels_observed,
    case
        when count(s.source) over same_year = 0 then 0
        else greatest(s.vessels, max(s.vessels_observed) over same_year)
    end as vessels_observed_in_year,
    s.watched_share,
    s.units_fleet,
    s.denominator_fleet,
    s.kept_kg_fleet,
    s.trips_fleet,
    s.vessels_fleet,
    max(s.vessels_fleet_in_year) over same_year as vessels_fleet_in_year
from strata as s
cross join discard_settings($study, $rule) as r
inner join internal.discard_estimators as e on r.estimator = e.estimator
window same_year as (partition by s.year);
