-- What rules say of trips, hauls and fleet totals. One row is an attribute of one of their rows.
-- label [none]: The attribute's value, as text.
create view row_labels as
select
    t.study,
    t.rule,
    t.source_part_id,
    t.line,
    unnest([r.attribute, r.attribute || '_kg']) as attribute,
    unnest([t.target, cast(t.target_kg as varchar)]) as label
from trip_targets as t
inner join target_rules as r using (study, rule)
union all
select
    s.study,
    s.rule,
    s.source_part_id,
    s.line,
    r.attribute,
    s.held as label
from permit_statuses as s
inner join permit_rules as r using (study, rule);
