-- An end date under a header that we do not know would quietly make every permit last for ever.
-- check: warns
-- needs: permits
select
    'No permit in this file has a valid_to, so none ever ends' as message,
    'If it has end dates, name their header: columns = { valid_to = "..." }' as remedy,
    file
from permits
where study = $study
group by file
having count(valid_to) = 0
order by file;
