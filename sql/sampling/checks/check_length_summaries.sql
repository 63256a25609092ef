-- A species has one published mean length a year.
-- check: blocks
-- needs: length_summaries
select
    format('{} has a second mean length for {}', species, year) as message,
    'Keep one, or choose with `where`' as remedy,
    file,
    line
from length_summaries
where study = $study
qualify row_number() over (partition by species, year order by part_id, line) > 1
order by file, line;
