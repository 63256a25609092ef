-- The index that each [[advice]] rule follows. One row is a year, from the first of the index or of
-- the rule's windows. Several series are each divided by their mean over the years that all of them
-- have, and then averaged; a year that one of them lacks has no value.
-- value [index]: The index, in its own unit if there is one series.
-- series [series]: Number of series that are combined.
-- period [none]: The window that holds the year: recent or earlier; else NULL.
-- is_surveyed [none]: False where the smoother filled a year, or a survey or area of it.
create view advice_indices as
with counted as (
    select
        *,
        count(distinct series) over (partition by study, rule) as all_series,
        count(value) over (partition by study, rule, year) = all_series as is_common
    from internal.advice_series
),

scaled as (
    select
        *,
        case
            when all_series = 1 then value
            else quotient(
                    value,
                    avg(value) filter (where is_common) over (partition by study, rule, series)
                )
        end as relative
    from counted
),

combined as (
    select
        study,
        rule,
        year,
        case when count(relative) = all_series then avg(relative) end as value,
        bool_and(is_surveyed) as is_surveyed
    from scaled
    group by study, rule, year, all_series
),

spans as (
    select
        r.study,
        r.rule,
        min(s.species) as species,
        max(s.all_series) as series,
        coalesce(r.year - 1, max(s.year)) as last_year,
        last_year - r.recent_years + 1 as first_recent,
        first_recent - r.earlier_years as first_earlier,
        least(min(s.year), first_earlier) as first_year
    from advice_rules as r
    inner join counted as s on r.study = s.study and r.rule = s.rule
    group by r.study, r.rule, r.year, r.recent_years, r.earlier_years
),

years as (
    select
        *,
        cast(unnest(generate_series(first_year, last_year)) as integer) as year
    from spans
)

select
    y.study,
    y.rule,
    y.species,
    y.year,
    c.value,
    y.series,
    case
        when y.year >= y.first_recent then 'recent'
        when y.year >= y.first_earlier then 'earlier'
    end as period,
    coalesce(c.is_surveyed, false) as is_surveyed
from years as y
left join combined as c on y.study = c.study and y.rule = c.rule and y.year = c.year;
