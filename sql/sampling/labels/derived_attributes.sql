-- The attributes that rules give to trips, hauls and fleet totals, such as target and permit
-- status. One row is a row of those, found by part_id and line.
-- part_id [none]: The part that holds the row.
-- derived [none]: The attributes, as text, by the name of their rule.
create view derived_attributes as
with labels as (
    select
        t.study,
        t.source_part_id,
        t.line,
        unnest([r.attribute, r.attribute || '_kg']) as attribute,
        unnest([t.target, cast(t.target_kg as varchar)]) as label
    from trip_targets as t
    inner join target_rules as r using (study, rule)
    union all
    select
        s.study,
        s.source_part_id,
        s.line,
        r.attribute,
        s.held as label
    from permit_statuses as s
    inner join permit_rules as r using (study, rule)
)

select
    study,
    source_part_id as part_id,
    line,
    map_from_entries(list((attribute, label))) as derived
from labels
group by study, source_part_id, line;
