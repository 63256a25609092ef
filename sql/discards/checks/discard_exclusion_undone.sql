-- Fleet totals for all areas, say, that a rule counts although it leaves an area out.
-- check: warns
-- for each: discards
-- only if: excludes
-- needs: fleet_totals
with counted as ( -- noqa: ST03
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

select * from $undone_exclusion_warnings;
