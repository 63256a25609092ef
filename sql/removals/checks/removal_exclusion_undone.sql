-- Releases or catches of all gears, say, that are counted although a filter leaves a gear out.
-- check: warns
-- for each: removals
-- only if: excludes
with counted as (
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
