-- Selects the observer totals. A row with no observed fishing is no observation. Only a plain ratio
-- can do without the number of trips or hauls.
-- stores: stored_discard_cells
-- for each: discards
-- needs: observer_totals
with selected as (
    select
        o.*,
        r.strata,
        r.per,
        r.unit,
        e.takes_supplied_variance and r.pool_min_units is null as needs_no_units,
        [field(o.fields, column_name) for column_name in r.cell_attributes] as other_cells,
        [field(o.fields, column_name) for column_name in r.strata] as levels,
        case when r.unit = 'trip' then o.trips else o.hauls end as units,
        case r.per
            when 'trips' then o.trips
            when 'hauls' then o.hauls
            else fishing_amount(r.per, o.kept_kg, o.effort, o.attributes)
        end as denominator
    from observer_totals as o
    cross join discard_settings($study, $rule) as r
    inner join internal.discard_estimators as e on r.estimator = e.estimator
    left join internal.uncounted_rows as u
        on o.part_id = u.part_id and o.line = u.line and o.year = u.year
    where o.study = $study and passes(o.fields, r.totals_filters)
        and not internal.gives_way(u.twins, r.totals_filters, r.strata, null)
        and coalesce(greatest(o.trips, o.hauls), greatest(denominator, o.number, o.weight_kg)) > 0
)

select
    year,
    stratum_label(strata, levels) as stratum,
    levels,
    list_concat([cast(quarter as varchar), cast(month as varchar), area, gear, target], other_cells)
        as cell,
    species,
    fate,
    units,
    denominator,
    trips,
    kept_kg,
    vessels,
    internal.unless_contradicted(selected.number, selected.weight_kg) as number,
    internal.unless_contradicted(selected.weight_kg, selected.number) as weight_kg,
    number_variance,
    weight_variance_kg2,
    coalesce(
        first_empty(strata, levels),
        case when coalesce(units > 0, needs_no_units) then null else unit || 's' end,
        case when denominator is null then per end
    ) as empty_column,
    file,
    line
from selected;
