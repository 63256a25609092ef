-- Catch on a trip or haul that no file has would be lost without a word.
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
order by file, line;
