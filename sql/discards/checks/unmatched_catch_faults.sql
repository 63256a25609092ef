-- Catch on a trip or haul that no file has would be lost, and on either of two hauls count twice.
-- check: blocks
-- needs: catch
select
    case
        when haul is null then 'No file of trips or hauls has this trip'
        else 'No file of hauls has this haul' || coalesce(' on trip ' || trip, '')
    end as message,
    'Mend the id or add its row; to leave such catch out, say unmatched = "drop"' as remedy,
    file,
    line,
    if(haul is null, 'trip', 'haul') as column_name,
    coalesce(haul, trip) as value
from unmatched_catch
where study = $study and not is_dropped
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
