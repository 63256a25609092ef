-- An end date under a header that we do not know would quietly make every permit last for ever.
-- check: warns
-- needs: permits
select
    'This file has no column valid_to, so no permit in it ever ends' as message,
    'If it has end dates, name their header: columns = { valid_to = "..." }' as remedy,
    file
from sources
where study = $study and kind = 'permits' and not list_contains(column_names, 'valid_to')
order by file;
