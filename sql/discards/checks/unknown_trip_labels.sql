-- Rows whose target or permit status is unknown fall in a stratum of their own, or out of a filter.
-- check: warns
-- needs: targets, permit_status
with labels as (
    select
        rule,
        kind,
        source_part_id,
        line,
        target as label,
        'target' as what,
        'Check that their landings are loaded and weighed; pseudo_blend also needs dates' as remedy
    from trip_targets
    where study = $study
    union all
    select
        rule,
        kind,
        source_part_id,
        line,
        held as label,
        'permit status' as what,
        'Give them a vessel and a date' as remedy
    from permit_statuses
    where study = $study
)

select
    l.rule,
    format(
        'The {} is unknown in {:,} of the {:,} rows of this file, of which this is the first',
        l.what, count(*) filter (where l.label = 'unknown'), count(*)
    ) as message,
    l.remedy,
    s.file,
    min(l.line) filter (where l.label = 'unknown') as line
from labels as l
inner join sources as s on l.source_part_id = s.part_id
group by l.rule, l.what, l.remedy, s.file
having bool_or(l.label = 'unknown')
order by l.rule, s.file;
