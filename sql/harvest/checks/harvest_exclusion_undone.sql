-- Catches of all gears, say, that a base period counts although its rule leaves a gear out.
-- check: warns
-- for each: harvest
-- only if: excludes
with counted as ( -- noqa: ST03
    select
        h.year,
        h.file,
        h.line,
        internal.undone_exclusion(c.fields, r.filters) as whole
    from internal.harvest_rows as h
    inner join harvest_rules as r using (study, rule)
    inner join catch_history as c
        on h.source_part_id = c.part_id and h.line = c.line and h.year = c.year
            and h.species = c.species
    where h.study = $study and h.rule = $rule and h.is_own and h.outcome = 'used'
        and h.year between coalesce(r.first_year, h.year) and r.last_year
)

select * from $undone_exclusion_warnings;
