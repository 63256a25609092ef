-- All the fishing that a rule can label. One row is a row of trips, hauls or fleet_totals.
-- kind [none]: trips, hauls or fleet_totals.
create view fishing_activity as
with activity as (
    select
        *,
        'trips' as kind
    from trips
    union all by name
    select
        *,
        'hauls' as kind
    from observed_hauls
    union all by name
    select
        *,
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
    kept_kg,
    file,
    line,
    part_id,
    fields
from activity;
