-- Gives every species, measure and fate its sums in every stratum. Before a species was recorded,
-- no unit counts as observed. Observer totals give no squares, unless nothing was discarded.
-- stores: stored_discard_sums
-- for each: discards
-- joins: as written
with series as (
    select
        species,
        recorded_from,
        unnest(measures) as measure
    from discard_species
    where study = $study and rule = $rule
),

cells as (
    select
        *,
        unnest(['number', 'weight_kg']) as measure,
        unnest([number, weight_kg]) as amount,
        unnest([number_variance, weight_variance_kg2]) as variance
    from discard_cells
    where study = $study and rule = $rule
),

-- A published variance holds for its own stratum, and not for a sum of several.
totals as (
    select
        year,
        stratum,
        species,
        measure,
        fate,
        complete_sum(amount) as observed,
        case when count(*) = 1 then min(variance) end as supplied_variance,
        sum(units) as supplied_units,
        sum(denominator) as supplied_denominator
    from cells
    group by year, stratum, species, measure, fate
    having observed is distinct from 0
),

seen as (
    select * from discard_record_sums($study, $rule)
    union all by name
    select
        t.*,
        case when e.averages_rates then null else t.observed end as sum_y
    from totals as t
    inner join discard_rules as r on r.study = $study and r.rule = $rule
    inner join internal.discard_estimators as e on r.estimator = e.estimator
),

grid as (
    select
        d.*,
        s.species,
        s.measure,
        unnest(['live', 'dead']) as fate,
        coalesce(d.year >= s.recorded_from, true) as is_recorded
    from discard_designs as d
    cross join series as s
    where d.study = $study and d.rule = $rule
)

select
    g.species,
    g.measure,
    g.fate,
    g.year,
    g.stratum,
    g.is_recorded,
    case when g.is_recorded then g.units_observed else 0 end as units_observed,
    case when g.is_recorded then g.clusters_observed else 0 end as clusters_observed,
    g.units_fleet,
    case when g.is_recorded and g.source is not null then g.denominator_observed else 0 end
        as denominator_observed,
    g.denominator_fleet,
    known_sum(s.observed, s.species is not null) as observed,
    known_sum(s.largest, s.species is not null) as largest,
    known_sum(case when isfinite(s.sum_y) then s.positives end, s.species is not null) as positives,
    known_sum(s.sum_y, s.species is not null) as sum_y,
    case when g.is_recorded and g.source is not null then g.sum_z else 0 end as sum_z,
    known_sum(s.sum_yy, s.species is not null) as sum_yy,
    known_sum(s.sum_yz, s.species is not null) as sum_yz,
    case when g.is_recorded and g.source is not null then g.sum_zz else 0 end as sum_zz,
    known_sum(s.sum_other, s.species is not null) as sum_other,
    known_sum(s.sum_y_other, s.species is not null) as sum_y_other,
    known_sum(s.sum_log, s.sum_log is not null) as sum_log,
    known_sum(s.sum_log_squared, s.sum_log is not null) as sum_log_squared,
    case
        when coalesce(
                s.supplied_units = g.units_observed, s.supplied_denominator = g.denominator_observed
            ) then s.supplied_variance
    end as supplied_variance
from grid as g
left join seen as s
    on g.year = s.year and g.stratum = s.stratum and g.species = s.species
        and g.measure = s.measure and g.fate = s.fate and g.is_recorded;
