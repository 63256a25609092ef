-- A study's hauls as a rule sees them, each with what it inherits from its trip. Where the unit is
-- the trip, the trip's own values come first, and its amounts are shared out over its hauls: by
-- the hauls' own amounts if all have one, else evenly.
create macro discard_haul_rows(of_study, of_rule) as table
with own_hauls as (
    select
        h.* exclude (fields, attributes, kept_kg),
        if(k.line is null, h.kept_kg, k.kept_kg) as kept_kg,
        map_concat(h.attributes, coalesce(d.derived, map {}), map { 'haul': h.haul }) as attributes
    from hauls as h
    left join derived_attributes as d on h.part_id = d.part_id and h.line = d.line
    left join discard_kept_weights as k
        on h.part_id = k.source_part_id and h.line = k.line and k.rule = of_rule
    where h.study = of_study
),

paired as (
    select
        h.trip,
        h.haul,
        h.file,
        h.line,
        h.part_id,
        r.unit,
        r.per,
        r.strata,
        r.cluster,
        r.unit_filters,
        if(r.unit = 'trip', coalesce(t.vessel, h.vessel), coalesce(h.vessel, t.vessel)) as vessel,
        if(r.unit = 'trip', coalesce(t.year, h.year), coalesce(h.year, t.year)) as year,
        coalesce(h.gear, t.gear) as gear,
        coalesce(h.sampled_fraction, t.sampled_fraction, 1) as sampled_fraction,
        [
            coalesce(
                if(r.unit = 'trip', fishing_field(t, column_name), null),
                fishing_field(h, column_name),
                fishing_field(t, column_name)
            )
            for column_name in r.strata
            || [coalesce(r.cluster, 'vessel')]
            || [wanted['column_name'] for wanted in r.unit_filters]
        ] as cells,
        if(r.per = 'hauls', 1, fishing_amount(h, r.per)) as haul_amount,
        case r.per
            when 'trips' then 1
            when 'hauls' then null
            else fishing_amount(t, r.per)
        end as trip_amount,
        h.kept_kg as haul_kept_kg,
        t.kept_kg as trip_kept_kg
    from own_hauls as h
    cross join discard_settings(of_study, of_rule) as r
    left join discard_trip_rows(of_study, of_rule) as t on h.trip = t.trip
),

by_trip as (
    select
        trip,
        count(*) as hauls,
        count(*) filter (where sampled_fraction > 0) as watched_hauls,
        count(distinct nullif(sampled_fraction, 0)) = 1 as is_sampled_evenly,
        complete_sum(haul_amount) as amount,
        complete_sum(haul_kept_kg) as kept_kg
    from paired
    group by trip
)

select
    p.* exclude (cells, unit_filters, haul_amount, trip_amount, haul_kept_kg, trip_kept_kg),
    t.watched_hauls,
    t.is_sampled_evenly,
    p.cells[:len(p.strata)] as levels,
    p.cells[len(p.strata) + 1] as cluster_name,
    haul_share(p.unit, p.haul_amount, p.trip_amount, t.amount, t.hauls) as denominator,
    haul_share(p.unit, p.haul_kept_kg, p.trip_kept_kg, t.kept_kg, t.hauls) as kept_kg
from paired as p
left join by_trip as t on p.trip = t.trip
where meets_each(p.cells[len(p.strata) + 2:], p.unit_filters);
