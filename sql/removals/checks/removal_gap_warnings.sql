-- Words the rows of a step `gaps`, which gives species, year and `gap`: a finding and its remedy.
-- part of: removal_gaps and removal_history_gaps
select
    'removal_gaps' as code,
    format(
        'For {} in {}, {}',
        coalesce(species, 'an unnamed species'),
        if(
            count(distinct year) > 3,
            format('{} years from {} to {}', count(distinct year), min(year), max(year)),
            array_to_string(list_sort(list_distinct(list(year))), ', ')
        ),
        gap[1]
    ) as message,
    gap[2] as remedy
from gaps
where gap is not null
group by species, gap
order by message;
