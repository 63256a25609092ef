-- What each revision held. One row is a file or rule of a study at one of its revisions.
-- name [none]: The file as the study names it, or the rule's name.
-- is_new [none]: Whether this revision brought it in.
create view history as
select
    r.revision,
    r.study,
    r.made_at,
    r.action,
    r.sharkmort_version,
    p.role,
    p.kind,
    s.name,
    s.added_in = r.revision as is_new,
    p.file_sha256,
    p.row_count,
    p.definition,
    p.part_id
from revisions as r
inner join part_spans as s
    on r.study = s.study and r.revision >= s.added_in and coalesce(r.revision < s.removed_in, true)
inner join parts as p on s.part_id = p.part_id
where p.role <> 'result';
