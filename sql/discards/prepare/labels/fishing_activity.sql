-- All the fishing that a rule can label. One row is a row of trips, hauls or fleet_totals. It has
-- no `fields`, which would be slow to spell out for a whole logbook; see fishing_cells.
-- kind [none]: trips, hauls or fleet_totals.
-- attributes [none]: The row's other columns, as text; a haul has its trip's too, and its id.
create view fishing_activity as
with activity as (
    select
        * exclude (fields),
        'trips' as kind
    from trips
    union all by name
    select
        o.* exclude (fields),
        'hauls' as kind,
        map_concat(
            coalesce(t.attributes, h.attributes),
            map_from_entries(
                [entry for entry in map_entries(h.attributes) if entry['value'] is not null]
            ),
            map { 'haul': h.haul }
        ) as attributes
    from observed_hauls as o
    inner join hauls as h on o.part_id = h.part_id and o.line = h.line
    left join trips as t on o.study = t.study and o.trip = t.trip
    union all by name
    select
        * exclude (fields),
        'fleet_totals' as kind
    from fleet_totals
)

select
    study,
    kind,
    trip,
    haul,
    vessel,
    date,
    year,
    quarter,
    month,
    area,
    gear,
    target,
    kept_kg,
    effort,
    attributes,
    trips,
    hauls,
    file,
    line,
    part_id
from activity;
