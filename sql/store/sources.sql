-- The data files of the revision on show. One row is a file as one data block read it.
create view sources as
select
    p.study,
    p.kind,
    p.name as file,
    p.origin,
    p.file_sha256,
    p.row_count,
    p.drops_unmatched,
    p.column_names,
    p.definition,
    p.part_id
from parts as p
inner join current_parts as c on p.part_id = c.part_id
where p.role = 'source';
