-- The rows of survey_index that an [[advice]] rule selects.
-- stores: stored_advice_series
-- for each: advice
-- only if: is_loaded
select
    'survey_index' as source,
    coalesce(i.survey, i.file) as series,
    i.species,
    i.year,
    i.value,
    true as is_surveyed,
    i.file,
    i.line,
    i.part_id as source_part_id
from advice_rules as r
inner join survey_index as i on r.study = i.study and passes(i.fields, r.filters)
where r.study = $study and r.rule = $rule and i.year < coalesce(r.year, i.year + 1)
order by all;
