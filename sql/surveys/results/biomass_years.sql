-- Smoothed biomass summed over a rule's surveys. One row is a species and year.
-- biomass_t [t]: Smoothed biomass; NULL unless the trend of every survey covers the year.
-- is_latest_design [none]: Whether every survey's value is of its latest design.
create view internal.biomass_years as
with trends as (
    select
        *,
        count(distinct coalesce(survey, '')) over (partition by study, rule, species) as surveys
    from main.biomass_fits
    where is_total and biomass_t is not null
    qualify row_number() over (
            partition by study, rule, species, survey, year
            order by is_latest_design desc, design asc
        ) = 1
)

select
    study,
    rule,
    species,
    year,
    case when count(*) = surveys then sum(biomass_t) end as biomass_t,
    bool_and(is_latest_design) as is_latest_design
from trends
group by study, rule, species, year, surveys;
