-- What the ICES rules for data-limited stocks share (ICES 2012; ICES 2025). One row is a rule.
--
-- r = the mean index of the recent window / that of the earlier window
-- b = min(1, I[y-1] / Itrigger), where Itrigger is 1.4 × the lowest index unless it is stated
--
-- year [year]: The year y in which the advice is made. The index ends in the year before.
-- recent_mean [index]: Mean index of the recent window.
-- earlier_mean [index]: Mean index of the earlier window.
-- last_index [index]: The index of the year before the advice.
-- trigger_in_use [index]: The index below which the advice is reduced.
-- trend [ratio]: r, the trend of the index.
-- b [ratio]: The biomass safeguard.
-- why_no_r [none]: Why there is no r; else NULL.
-- why_no_b [none]: Why there is no b, though there is an r; else NULL.
-- note [none]: Which years of the windows the smoother filled; else NULL.
create view internal.advice_terms as
with windows as (
    select
        study,
        rule,
        species,
        max(year) + 1 as year,
        string_agg(cast(year as varchar), ', ' order by year)
        filter (where period is not null and value is null) as missing_years,
        string_agg(cast(year as varchar), ', ' order by year)
        filter (where period is not null and not is_surveyed) as filled_years,
        avg(value) filter (where period = 'recent') as recent_mean,
        avg(value) filter (where period = 'earlier') as earlier_mean,
        last(value order by year) as last_index,
        min(value) as lowest_index
    from main.advice_indices
    group by study, rule, species
)

select
    w.study,
    w.rule,
    w.species,
    w.year,
    r.* exclude (study, rule, year, filters, index_trigger),
    case when w.missing_years is null then w.recent_mean end as recent_mean,
    case when w.missing_years is null then w.earlier_mean end as earlier_mean,
    w.last_index,
    coalesce(r.index_trigger, 1.4 * nullif(w.lowest_index, 0)) as trigger_in_use,
    case when w.missing_years is null then quotient(w.recent_mean, w.earlier_mean) end as trend,
    case when w.last_index >= trigger_in_use then 1 else w.last_index / trigger_in_use end as b,
    case
        when w.missing_years is not null then 'The index has no value for ' || w.missing_years
        when w.earlier_mean = 0 then 'The index is 0 throughout the earlier window'
    end as why_no_r,
    case
        when
            trigger_in_use is null
            then 'The lowest index is 0, which sets no trigger: give `trigger`'
    end as why_no_b,
    'The index of ' || w.filled_years
    || ' is the smoother''s, with no survey estimate for some or all areas' as note
from windows as w
inner join main.advice_rules as r on w.study = r.study and w.rule = r.rule;
