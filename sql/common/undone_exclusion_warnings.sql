-- Words the rows of a step `counted`, which gives year, file, line and the total as `whole`.
-- part of: the checks of exclusions
select
    'total_holds_excluded' as code,
    format(
        'In {}, rows whose {} are counted, and they may hold what `not` is meant to leave out',
        array_to_string(list_sort(list_distinct(list(year))), ', '),
        whole
    ) as message,
    'Give those years by their parts, or add the total''s name to the list after `not`' as remedy,
    file,
    min(line) as line
from counted
where whole is not null
group by whole, file
order by message, file;
