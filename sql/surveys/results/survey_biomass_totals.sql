-- Published biomass summed over species. One row is a year in which a survey covered an area.
-- species_count [species]: Species in the sum.
-- biomass_t [t]: Biomass of all the species together.
create view survey_biomass_totals as
with sums as (
    select
        study,
        survey,
        design,
        area,
        year,
        count(distinct coalesce(species, '')) as species_count,
        sum(biomass_t) as total_t,
        abs(total_t - 2 * max(biomass_t)) <= 0.01 * max(biomass_t) as has_sum_of_others,
        count(*) filter (biomass_t > 0) as species_caught,
        case
            when count(*) > species_count then 'A species has two estimates.'
            when count(biomass_t) < count(*) or bool_or(biomass_t = 0 and hauls_with_catch > 0)
                then 'A species has no estimate.'
        end as fault
    from survey_biomass
    group by study, survey, design, area, year
),

judged as (
    select
        *,
        case
            when bool_and(has_sum_of_others) over same_survey
                and max(species_caught) over same_survey > 2
                then 'One species is always the sum of the others, and may be their total.'
            else fault
        end as reason
    from sums
    window same_survey as (partition by study, survey)
)

select
    study,
    survey,
    design,
    area,
    year,
    species_count,
    case when reason is null then total_t end as biomass_t,
    reason
from judged
where total_t is not null;
