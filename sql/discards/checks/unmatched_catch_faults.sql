-- Catch on a trip or haul that no file has would be lost, and on either of two hauls count twice.
-- check: blocks
-- needs: catch
with known as (
    select
        unnest(['trip', 'haul']) as id_name,
        unnest([trip, haul]) as id
    from hauls
    where study = $study
    union all
    select
        'trip' as id_name,
        trip as id
    from trips
    where study = $study
),

unmatched as (
    select
        *,
        unnest(['trip', 'haul']) as id_name,
        unnest([trip, haul]) as id
    from unmatched_catch
    where study = $study and not is_dropped
)

select
    case
        when u.haul is null then 'No file of trips or hauls has this trip'
        else 'No file of hauls has this haul' || coalesce(' on trip ' || u.trip, '')
    end || coalesce(', but one has the ' || min(k.id_name || ' ' || k.id), '') as message,
    case
        when count(k.id) > 0 then 'Spell the ids alike; Excel drops leading zeros'
        else 'Mend the id or add its row; to leave such catch out, say unmatched = "drop"'
    end as remedy,
    u.file,
    u.line,
    if(u.haul is null, 'trip', 'haul') as column_name,
    coalesce(u.haul, u.trip) as value
from unmatched as u
left join known as k
    on u.id_name = k.id_name and ltrim(lower(u.id), '0') = ltrim(lower(k.id), '0') and u.id <> k.id
group by u.file, u.line, u.trip, u.haul
union all
select
    'Several trips have a haul with this id' as message,
    'Give the trip of this catch too' as remedy,
    file,
    line,
    'haul' as column_name,
    haul as value
from catch
where study = $study and trip is null and haul in (
        select h.haul from hauls as h
        where h.study = $study
        group by h.haul
        having count(*) > 1
    )
order by file, line;
