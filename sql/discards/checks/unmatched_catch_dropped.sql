-- Counts the catch that is left out on purpose.
-- check: warns
-- needs: catch
select
    'Catch on an unknown trip or haul is left out, as `unmatched` says (rows: '
    || count(*) || '; this is the first)' as message,
    'The view unmatched_catch lists them' as remedy,
    file,
    min(line) as line
from unmatched_catch
where study = $study and is_dropped
group by file
order by file;
