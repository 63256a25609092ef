-- Sums a rule's strata, for each area and for the whole survey (Cochran 1977, chapter 5).
--
-- B = Σ A d̄ and V(B) = Σ A² s² / n. A stratum with one haul adds no variance.
--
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
        bool_or(hauls = 1 and biomass_t > 0) as has_lone_catch,
        sum(hauls_left_out) as hauls_left_out,
        sum(imputed_t) as imputed_t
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
    -- A sample is never exact, even where its hauls happen to agree.
    case when total_t = 0 or sqrt(total_variance) > 1e-9 * total_t then total_variance end
        as variance_t2,
    sqrt(variance_t2) / nullif(total_t, 0) as cv,
    case
        when total_t is null then why_no_biomass
        when variance_t2 is not null then null
        when has_lone_catch or total_t = 0 then 'Strata with one haul give no variance.'
        else 'The hauls of each stratum do not differ, which gives no variance.'
    end as reason,
    hauls_left_out,
    quotient(imputed_t, total_t) as imputed_share
from sums
order by all;
