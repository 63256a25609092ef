-- Rows that would be counted twice, or that contradict each other.
-- check: blocks
-- needs: catch_history, group_catch, adopted_limits, discarded_shares
with given as (
    select
        format('The catch of {} in {}{}', species, year, catch_place(region, vintage)) as subject,
        concat_ws(
            '|',
            'fishery=' || fishery,
            component,
            catch_t is null,
            list_sort(map_entries(attributes))
        ) as detail,
        -- Within one file such rows may be finer cells, and are only warned of.
        cast(part_id as varchar) as source,
        'If these are two extracts, give each its `vintage`. If they are to be added, tell them'
        || ' apart by fishery, component or an attribute, such as set = { state = "Alaska" }'
            as remedy,
        file,
        line
    from catch_history
    where study = $study and coalesce(catch_t, number) is not null
    union all by name
    select
        format('The group catch of {}{}', year, catch_place(region, vintage)) as subject,
        concat(part_id, ':', line) as source,
        file,
        line
    from group_catch
    where study = $study
    union all by name
    select
        format('The share of {} discarded in {}{}', species, year, catch_place(region, null))
            as subject,
        area as detail,
        concat(part_id, ':', line) as source,
        file,
        line
    from discarded_shares
    where study = $study
    union all by name
    select
        format(
            'The {} of {} in {}{}',
            upper(left(name, 3)),
            coalesce(species, management_group, 'the complex'),
            year,
            catch_place(region, null)
        ) as subject,
        cast(amount as varchar) as source,
        file,
        line
    from adopted_limits
    unpivot (amount for name in (ofl_t, abc_t, tac_t))
    where study = $study
)

select
    format(
        '{} is given twice: also on line {} of {}',
        subject,
        min({ 'file': file, 'line': line })['line'],
        min(file)
    ) as message,
    coalesce(remedy, 'Keep one of the two') as remedy,
    max(file) as file,
    max({ 'file': file, 'line': line })['line'] as line
from given
group by subject, detail, given.remedy
having count(distinct source) > 1
order by file, line;
