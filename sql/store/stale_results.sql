-- Stored results that no longer follow from the rows in the file, because those were edited
-- through SQL or SQLModel. One row is a result and an edited part. Empty when all is current.
-- edited [none]: The file, rule or result whose rows were changed.
create view stale_results as
with recorded as (
    select
        p.study,
        p.name as rule,
        p.kind,
        p.step,
        unnest(list_append(p.inputs, { 'part_id': p.part_id, 'checksum': p.checksum })) as input
    from parts as p
    inner join current_parts as c on p.part_id = c.part_id
    where p.role = 'result' and len(p.table_names) > 0
)

select
    r.study,
    r.rule,
    r.kind,
    r.step,
    coalesce(p.step, p.name) as edited
from recorded as r
inner join parts as p on r.input['part_id'] = p.part_id
left join edited_parts as e on p.part_id = e.part_id
where coalesce(e.checksum, p.checksum) <> r.input['checksum'];
