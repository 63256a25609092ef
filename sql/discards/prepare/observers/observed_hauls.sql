-- Observed hauls, with what each inherits from its trip. Kept weight and effort are amounts, so
-- they are not inherited. One row is a set or tow.
-- sampled_fraction [proportion]: Share of the haul that was watched; 0 if unwatched.
create view observed_hauls as
select
    h.study,
    h.trip,
    h.haul,
    coalesce(h.vessel, t.vessel) as vessel,
    coalesce(h.date, t.date) as date,
    coalesce(case when c.hauls_take_trip_year then t.year end, h.year, t.year) as year,
    coalesce(h.quarter, t.quarter) as quarter,
    coalesce(h.month, t.month) as month,
    coalesce(h.area, t.area) as area,
    coalesce(h.gear, t.gear) as gear,
    coalesce(h.target, t.target) as target,
    h.kept_kg,
    h.effort,
    coalesce(h.sampled_fraction, t.sampled_fraction, 1) as sampled_fraction,
    h.file,
    h.line,
    h.part_id,
    map_concat(
        coalesce(t.fields, h.fields),
        map_from_entries(
            list_filter(
                map_entries(h.fields),
                lambda entry: struct_extract(entry, 'value') is not null
                and (
                    struct_extract(entry, 'key') <> 'year' or t.year is null
                    or c.hauls_take_trip_year is not true
                )
                or struct_extract(entry, 'key') in ('kept_kg', 'effort')
            )
        )
    ) as fields
from hauls as h
left join trips as t on h.study = t.study and h.trip = t.trip
left join internal.fishing_conventions as c on h.study = c.study;
