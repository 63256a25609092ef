-- Selects the observer totals. A row with no observed trip or haul is no observation.
-- stores: stored_discard_cells
-- for each: discards
-- needs: observer_totals
with selected as (
    select
        o.*,
        r.strata,
        r.per,
        r.unit,
        [field(o.fields, column_name) for column_name in r.strata] as levels,
        case when r.unit = 'trip' then o.trips else o.hauls end as units,
        case r.per
            when 'trips' then o.trips
            when 'hauls' then o.hauls
            else fishing_amount(r.per, o.kept_kg, o.effort, o.attributes)
        end as denominator
    from observer_totals as o
    cross join discard_settings($study, $rule) as r
    where o.study = $study and greatest(o.trips, o.hauls) > 0 and passes(o.fields, r.totals_filters)
)

select
    year,
    stratum_label(strata, levels) as stratum,
    levels,
    [cast(quarter as varchar), cast(month as varchar), area, gear, target] as cell,
    species,
    fate,
    units,
    denominator,
    trips,
    kept_kg,
    vessels,
    number,
    weight_kg,
    number_variance,
    weight_variance_kg2,
    coalesce(
        first_empty(strata, levels),
        case when units > 0 then null else unit || 's' end,
        case when denominator is null then per end
    ) as empty_column,
    file,
    line
from selected;
