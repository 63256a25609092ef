-- The survey estimates behind each trend, summed over areas. One row is a surveyed year of a species.
--
-- B = Σ B[area] and V(B) = Σ (CV × B[area])², as the areas are sampled independently.
--
-- biomass_t [t]: Sum of the areas' estimates.
-- cv [ratio]: Coefficient of variation of the sum; NULL where it is 0.
-- ci_low [t]: Lower 95% limit, lognormal.
-- ci_high [t]: Upper 95% limit, lognormal.
-- is_complete [none]: Whether every area of the series was surveyed in this year.
create view biomass_surveyed as
with sums as (
    select
        study,
        rule,
        survey,
        design,
        species,
        year,
        sum(biomass_t) as total_t,
        sqrt(sum(power(cv * biomass_t, 2))) / nullif(total_t, 0) as total_cv,
        count(*) as areas
    from biomass_observations
    where biomass_t is not null and not is_sum_of_areas
    group by study, rule, survey, design, species, year
)

select
    study,
    rule,
    survey,
    design,
    species,
    year,
    total_t as biomass_t,
    total_cv as cv,
    total_t / survey_error_factor(total_cv) as ci_low,
    total_t * survey_error_factor(total_cv) as ci_high,
    areas = max(areas) over (partition by study, rule, survey, design, species) as is_complete
from sums;
