-- A haul that stands twice, or catch that could be on either of two hauls, would count twice.
-- check: blocks
-- needs: hauls
with repeated as (
    select
        trip,
        haul
    from hauls
    where study = $study
    group by trip, haul
    having count(*) > 1
),

on_several_trips as (
    select haul from hauls
    where study = $study
    group by haul
    having count(distinct coalesce(trip, '')) > 1
)

select
    'Duplicate id: this haul is also on '
    || first_value('line ' || h.line || ' of ' || h.file) over same_haul as message,
    'Remove one row, or name the header of its trip in `columns`' as remedy,
    h.file,
    h.line,
    'haul' as column_name,
    h.haul as value
from hauls as h
semi join repeated as r on h.trip is not distinct from r.trip and h.haul = r.haul
where h.study = $study
window same_haul as (partition by h.trip, h.haul order by h.part_id, h.line)
qualify row_number() over same_haul > 1
union all
select
    'Several trips have a haul with this id' as message,
    'Give the trip of this catch too' as remedy,
    file,
    line,
    'haul' as column_name,
    haul as value
from catch
semi join on_several_trips using (haul)
where study = $study and trip is null
order by file, line;
