-- Fleet totals for all areas, say, that a rule counts although it leaves an area out.
-- check: warns
-- for each: discards
-- only if: excludes
-- needs: fleet_totals
with counted as (
    select
        f.year,
        f.file,
        f.line,
        internal.undone_exclusion(f.fields, r.fleet_filters) as whole
    from discard_fleet_rows($study, $rule) as c
    inner join fleet_totals as f using (part_id, line, year)
    cross join discard_settings($study, $rule) as r
    -- A logbook's rows are no totals, and are too many to read again.
    where f.study = $study and c.trip is null and f.trip is null and f.date is null
)

select
    'total_holds_excluded' as code,
    internal.undone_exclusion_text(whole, list(year)) as message,
    'Give those years by their parts, or add the total''s name to the list after `not`' as remedy,
    file,
    min(line) as line
from counted
where whole is not null
group by whole, file
order by message, file;
