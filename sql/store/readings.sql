-- How each file was read. One row is a header of a file, or a column that no header gave.
create view readings as
select
    p.study,
    p.name as file,
    r.kind,
    r.header,
    r.read_as,
    r.unit,
    r.factor,
    r.decided_by,
    r.filled,
    r.total,
    r.note,
    r.part_id
from internal.file_readings as r
inner join current_parts as p on r.part_id = p.part_id;
