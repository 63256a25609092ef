-- Strata without a haul are left out of the biomass, which is then too low. Imputed weights are told.
-- check: warns
-- for each: swept_area
with hauled as (
    select distinct
        survey,
        design,
        year,
        stratum
    from swept_area_hauls
    where study = $study and rule = $rule
),

missed as (
    select
        survey,
        year
    from hauled
    group by survey, design, year
    qualify
        count(*)
        < len(list_distinct(flatten(list(list(stratum)) over (partition by survey, design))))
),

never_hauled as (
    select distinct
        h.survey,
        s.stratum
    from survey_strata as s
    inner join hauled as h on coalesce(s.survey = h.survey, true)
    anti join survey_stations as t
        on s.study = t.study and s.stratum = t.stratum and h.survey is not distinct from t.survey
    where s.study = $study
)

select
    format(
        'In {}, {} missed strata that it covers in other years, so its biomass is too low',
        string_agg(distinct year, ', ' order by year),
        coalesce(survey, 'the survey')
    ) as message,
    'Compare area_km2 between years, or keep to the common strata with `where`' as remedy
from missed
group by survey
union all
select
    format(
        'These strata of {} have no haul in any year, and add no biomass: {}',
        coalesce(survey, 'the survey'),
        string_agg(stratum, ', ' order by stratum)
    ) as message,
    'If they are sums of other strata, nothing is lost' as remedy
from never_hauled
group by survey
union all
select
    format(
        'In {}, some {} were counted but not weighed, and took that year''s mean weight in {}.'
        || ' They are up to {:.1f}% of the biomass',
        string_agg(distinct year, ', ' order by year),
        species,
        coalesce(survey, 'the survey'),
        100 * max(imputed_share)
    ) as message,
    'The variance takes those weights as exact. missing_weights = "unknown" gives no biomass'
        as remedy
from swept_area_estimates
where study = $study and rule = $rule and is_total and imputed_share > 0
group by survey, species
order by all;
