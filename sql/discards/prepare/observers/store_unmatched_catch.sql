-- Finds the catch that names no known trip or haul, once for both the refusal and the count.
-- stores: stored_unmatched_catch
-- needs: catch
with known as (
    select
        trip,
        cast(null as varchar) as haul
    from trips
    where study = $study
    union all
    select
        unnest([trip, trip, null]) as trip,
        unnest([haul, null, haul]) as haul
    from hauls
    where study = $study
),

named as (
    select
        linked_trip(c.trip, c.haul, l) as trip,
        linked_haul(c.trip, c.haul, l) as haul,
        c.part_id,
        c.line
    from catch as c
    inner join catch_links as l on c.study = l.study
    where c.study = $study
),

-- Wide catch has several rows on one line.
unmatched as (
    select distinct n.*
    from named as n
    anti join known as k
        on n.trip is not distinct from k.trip and n.haul is not distinct from k.haul
)

select
    s.file,
    u.line,
    u.trip,
    u.haul,
    s.drops_unmatched as is_dropped
from unmatched as u
inner join sources as s on u.part_id = s.part_id;
