-- The estimates that each [[biomass]] rule selects, published or from a [[swept_area]] rule. One row
-- is a species in one area and year.
-- design [none]: The survey's design, split further at the rule's breaks.
-- biomass_t [t]: Estimated biomass; NULL if the area was not surveyed, or the estimate is unknown.
-- is_sum_of_areas [none]: Whether this area is the total of the others, and so is left out.
-- adds_up [none]: Whether this area's biomass equals that of the others together in every year.
-- reason [none]: Why a survey that was made has no estimate.
-- source_part_id [none]: The part that holds a published estimate.
create view biomass_observations as
with selected as (
    select
        r.study,
        r.rule,
        r.breaks,
        r.to_year,
        b.survey,
        b.design,
        b.species,
        b.area,
        b.year,
        case when b.hauls_with_catch > 0 then nullif(b.biomass_t, 0) else b.biomass_t end
            as biomass_t,
        b.cv,
        b.file,
        b.line,
        case
            when b.hauls_with_catch > 0 and coalesce(b.biomass_t, 0) = 0
                then 'Hauls caught the species, but its biomass is blank or 0.'
        end as reason,
        b.part_id as source_part_id
    from biomass_rules as r
    inner join survey_biomass as b on r.study = b.study and passes(b.fields, r.filters)
    where r.swept_area is null
    union all
    select
        r.study,
        r.rule,
        r.breaks,
        r.to_year,
        s.survey,
        s.design,
        s.species,
        s.area,
        s.year,
        s.biomass_t,
        s.cv,
        null as file,
        null as line,
        case when s.biomass_t is null then s.reason end as reason,
        null as source_part_id
    from biomass_rules as r
    inner join swept_area_estimates as s on r.study = s.study and r.swept_area = s.rule
    where not s.is_total
        and passes(
            map(
                ['survey', 'design', 'species', 'area', 'year'],
                [s.survey, s.design, s.species, s.area, cast(s.year as varchar)]
            ),
            r.filters
        )
),

beside_others as (
    select
        *,
        list_max([began for began in breaks if began <= year]) as last_break,
        sum(biomass_t) over same_year - biomass_t as others_t,
        power(cv * biomass_t, 2) as own_variance,
        sum(power(cv * biomass_t, 2)) over same_year - own_variance as others_variance,
        count(*) filter (biomass_t > 0) over same_year as areas_with_catch,
        count(distinct coalesce(area, '')) over (partition by study, rule, survey) as areas
    from selected
    where year <= coalesce(to_year, year)
    window same_year as (partition by study, rule, survey, design, species, year)
),

-- Agencies list a survey's total among its areas. Its variance, or its name, tells it from chance.
judged as (
    select
        *,
        areas > 1 and coalesce(
            bool_and(abs(others_t - biomass_t) <= 0.01 * biomass_t) filter (biomass_t > 0)
                over same_area,
            false
        ) as adds_up,
        -- Beside only one other area with catch, either could be the total, or neither.
        max(areas_with_catch) filter (biomass_t > 0) over same_area > 2
        and bool_and(abs(others_variance - own_variance) <= 0.1 * own_variance) over same_area
            as variance_adds_up
    from beside_others
    window same_area as (partition by study, rule, survey, area)
)

select
    study,
    rule,
    survey,
    nullif(
        concat_ws(', ', design, coalesce('from ' || last_break, 'before ' || breaks[1])), ''
    ) as design,
    species,
    area,
    year,
    biomass_t,
    cv,
    adds_up,
    adds_up and coalesce(biomass_area_is_whole(area, survey) or variance_adds_up, false)
        as is_sum_of_areas,
    file,
    line,
    reason,
    source_part_id
from judged;
