-- Tags that need the analyst's eye. An entered fate silences the doubts about it.
-- check: warns
-- needs: tags, depths, tag_deployments
with judged as (
    select
        f.rule,
        o.tag,
        o.file,
        o.line,
        count(*) over same_file > 1 and bool_and(o.died is null and f.tag is null) over same_file
            as file_has_no_fates,
        case
            when o.died is null
                then [
                        'has no fate. '
                        || concat_ws(' ', coalesce(f.evidence, 'It has no depths.'), f.doubt),
                        'Enter its `died` and `days` in a file of tags. Until then, survival rules'
                        || ' treat it as their `unknown_fates` says'
                    ]
            when o.days is null
                then [
                        'has no time, and is left out of survival estimates',
                        'Enter its `days`, or `released_at` and `ended_at`'
                    ]
            when abs(o.days - tag_days(o.released_at, o.ended_at)) > 1
                then ['has days that do not fit its dates; the days are used', 'Mend one']
            when o.fate_from = 'tag' and o.days_from = 'analyst'
                and abs(tag_days(f.ended_at, o.ended_at)) > 1
                then [
                        'takes its fate from its depths, which give another time than yours',
                        'Remove its `days` or `ended_at`, or enter `died` too'
                    ]
            when o.recaptured and o.died
                then [
                        'was recaptured, and its death counts as one after release',
                        'If it died of the recapture, leave `died` empty'
                    ]
            when (o.fate_from = 'tag' or o.recaptured and t.died is null) and f.doubt is not null
                then [
                        'has a doubtful fate. ' || f.doubt,
                        'Look at its depth plot, and enter `died` to settle it'
                    ]
        end as said
    from tag_outcomes as o
    left join tag_findings as f using (study, tag)
    left join tags as t using (study, tag)
    where o.study = $study
    window same_file as (partition by o.file)
)

select
    rule,
    'Tag ' || tag || ' ' || said[1] as message,
    said[2] as remedy,
    file,
    line,
    'tag' as column_name,
    tag as value
from judged
where said is not null and not file_has_no_fates
union all
select
    null as rule,
    format('None of the {} tags of this file has a fate or depths', count(*)) as message,
    'Name the header of their fates with columns = { died = "HEADER" }, or load their depths'
        as remedy,
    file,
    null as line,
    null as column_name,
    null as value
from judged
where file_has_no_fates
group by file
order by value, file;
