-- The hauls that a data block's where left out, and that no other block loads. Their trip's
-- fishing is shared out over them too. One row is a trip that has any.
-- hauls [hauls]: Their number.
-- kept_kg [kg]: Round weight kept on them; NULL unless each gives it.
-- effort [as given]: Their effort; NULL unless each gives it.
create view internal.unwatched_hauls as
select
    study,
    trip,
    count(*) as hauls,
    complete_sum(kept_kg) as kept_kg,
    complete_sum(effort) as effort
from (
    select
        p.study,
        o.trip,
        any_value(o.kept_kg) as kept_kg,
        any_value(o.effort) as effort
    from internal.file_left_out_hauls as o
    inner join main.current_parts as p on o.part_id = p.part_id
    anti join main.hauls as h on p.study = h.study and o.trip = h.trip and o.haul = h.haul
    group by p.study, o.trip, coalesce(o.haul, p.name || o.line)
) as left_out
group by study, trip;
