-- Sums a rule's strata, for each area and for the whole survey. A stratum with one haul adds no
-- variance.
-- stores: stored_swept_area_estimates
-- for each: swept_area
with sums as (
    select
        survey,
        design,
        species,
        year,
        area,
        grouping(area) = 1 as is_total,
        sum(area_km2) as area_km2,
        sum(hauls) as all_hauls,
        sum(hauls_with_catch) as hauls_with_catch,
        count(*) filter (hauls = 1) as strata_without_variance,
        case when count(biomass_t) = count(*) then sum(biomass_t) end as total_t,
        sum(variance_t2) as total_variance,
        min(reason) filter (biomass_t is null) as why_no_biomass,
        bool_or(hauls = 1 and biomass_t > 0) as has_lone_catch
    from swept_area_strata
    where study = $study and rule = $rule
    group by survey, design, species, year, rollup (area)
)

select
    survey,
    design,
    species,
    year,
    is_total,
    area,
    area_km2,
    all_hauls as hauls,
    hauls_with_catch,
    strata_without_variance,
    total_t as biomass_t,
    case
        when total_t is not null and (total_variance > 0 or not has_lone_catch) then total_variance
    end as variance_t2,
    sqrt(variance_t2) / nullif(total_t, 0) as cv,
    case
        when total_t is null then why_no_biomass
        when variance_t2 is null then 'Strata with one haul give no variance.'
    end as reason
from sums
order by all;
