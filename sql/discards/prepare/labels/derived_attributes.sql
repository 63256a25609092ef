-- The attributes that rules give to trips, hauls and fleet totals, such as target and permit
-- status. One row is a row of those, found by part_id and line.
-- part_id [none]: The part that holds the row.
-- derived [none]: The attributes, as text, by the name of their rule.
create view derived_attributes as
select
    study,
    source_part_id as part_id,
    line,
    map_from_entries(list_sort(list((attribute, label)))) as derived
from row_labels
group by study, source_part_id, line;
