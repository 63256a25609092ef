-- The hauls and catch that a rule on survey stations left out unasked, and the zeros that it assumed.
-- check: warns
-- needs: swept_area, survey_cpue, survey_bycatch
with remedies (outcome, remedy) as (
    values
    (
        'fits no haul of the survey',
        'If that was not meant, check the ids and remove unmatched = "drop"'
    ),
    (
        'a record of the haul is blank',
        'Fill it in, with 0 if none was caught; the haul is left out for that species'
    ),
    (
        'the set has no count of effective hooks',
        'Give the hooks. If such sets caught none, the catch rates are too high'
    ),
    (
        'catch in the stratum was not weighed',
        'Give the missing weights; without them that year has no biomass'
    ),
    (
        'catch in the year was not counted',
        'Give the missing counts; without them that year has no catch rate'
    )
),

hauls as (
    select * from survey_hauls
    where study = $study
),

-- A wide file has a cell for every haul; a separate catch file may simply end before a year.
years as (
    select
        h.rule,
        h.survey,
        h.year,
        count(m.line) > 0 or min(f.file) is not null as has_catch
    from hauls as h
    left join survey_catch_matches as m
        on h.station_part_id = m.station_part_id and h.line = m.station_line
    left join wide_species as f on h.study = f.study and h.file = f.file
    where coalesce(h.swept_km2, h.hooks_effective) > 0
    group by h.section, h.rule, h.survey, h.year
)

select distinct
    a.rule,
    format(
        '{} {}{} left out: {}',
        a.rows,
        if(a.kind = 'survey_catch', 'catch row', 'haul'),
        if(a.rows = 1, ' was', 's were'),
        replace(a.outcome, 'fits no', if(a.rows = 1, 'it fits no', 'they fit no'))
    ) as message,
    r.remedy,
    a.file
from internal.rule_accounts as a
inner join remedies as r using (outcome)
where a.study = $study and a.kind in ('survey_catch', 'survey_stations')
-- Where both a haul and its catch are left out, once is enough.
qualify rank() over (partition by a.section, a.rule, a.outcome order by a.kind desc) = 1
union all
select
    rule,
    format(
        '{} sets are in no catch file, so they caught none and their hooks are not known.'
        || ' They count as zeros on the mean hooks of their year',
        count(*)
    ) as message,
    'Load a catch file of all species, or give the stations hooks_observed' as remedy,
    min(file) as file
from hauls
where section <> 'swept_area' and hooks_assumed
group by section, rule
union all
select
    rule,
    format(
        'No catch file has a row for {} in {}, so every haul counts as a zero',
        coalesce(survey, 'the survey'),
        string_agg(distinct year, ', ' order by year)
    ) as message,
    'If the catch files do not cover those years, leave their stations out with `where`' as remedy,
    null as file
from years
where not has_catch
group by rule, survey
order by all;
