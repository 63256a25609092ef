-- An [[advice]] rule follows the index of one stock, with one value a year in each series.
-- check: blocks
-- needs: advice
with selected as (
    select
        *,
        row_number() over (partition by rule, source, series, species, year order by file, line)
            as copy
    from internal.advice_series
    where study = $study
),

judged as (
    select
        r.rule,
        case
            when count(s.year) = 0 and r.index_rule is null
                then [
                        'This rule selects no row of survey_index',
                        'Load an index, and check `where` and `year`; or name a rule in `index`'
                    ]
            when count(s.year) = 0
                then [
                        format(
                            'No [[index]] or [[biomass]] rule ''{}'' gives an index', r.index_rule
                        ),
                        'Check the name in `index`, and `where` and `year`'
                    ]
            when count(distinct s.source) > 1
                then [
                        format('An [[index]] and a [[biomass]] rule are both ''{}''', r.index_rule),
                        'Rename one of them'
                    ]
            when count(distinct s.species) > 1
                then [
                        'Advice is for one stock, and this index is of several: '
                        || string_agg(distinct s.species, ', ' order by s.species),
                        'Choose one with `where`, or give them one name with `values`'
                    ]
        end as fault
    from advice_rules as r
    left join selected as s on r.rule = s.rule
    where r.study = $study
    group by r.rule, r.index_rule
)

select
    rule,
    fault[1] as message,
    fault[2] as remedy,
    null as file,
    null as line
from judged
where fault is not null
union all
select
    rule,
    format('The series {} already has a value for {}', series, year) as message,
    'Choose one with `where`, or name what tells them apart as `survey` in `columns`' as remedy,
    file,
    line
from selected
where copy > 1
order by rule, file, line;
