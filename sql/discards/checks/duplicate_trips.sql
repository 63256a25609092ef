-- A trip that stands twice would count its catch twice.
-- check: blocks
-- needs: trips
with repeated as (
    select trip from trips
    where study = $study
    group by trip
    having count(*) > 1
)

select
    'Duplicate id: this trip is also on '
    || first_value('line ' || line || ' of ' || file) over same_trip as message,
    'Remove one row, or join two headers into the id: columns = { trip = ["year", "trip"] }'
        as remedy,
    file,
    line,
    'trip' as column_name,
    trip as value
from trips
semi join repeated using (trip)
where study = $study
window same_trip as (partition by trip order by part_id, line)
qualify row_number() over same_trip > 1
order by part_id, line;
