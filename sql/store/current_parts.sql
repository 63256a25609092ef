-- The parts of the revision on show: the latest, unless the variable sharkmort_revision names
-- another. One row is a part.
create view current_parts as
select
    part_id,
    study,
    name
from part_spans
where added_in <= coalesce(cast(getvariable('sharkmort_revision') as integer), 2147483647)
    and coalesce(
        removed_in > coalesce(cast(getvariable('sharkmort_revision') as integer), 2147483647), true
    );
