-- Releases or catches of all gears, say, that are counted although a filter leaves a gear out.
-- check: warns
-- for each: removals
-- only if: excludes
with counted as ( -- noqa: ST03
    select
        year,
        file,
        line,
        internal.undone_exclusion(
            fields, [wanted for wanted in filters if wanted['column_name'] <> 'species']
        ) as whole
    from internal.removal_counted_rows
    where study = $study and rule = $rule
)

select * from $undone_exclusion_warnings;
