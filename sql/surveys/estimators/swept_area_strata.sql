-- Swept-area biomass, by stratified random sampling (Cochran 1977, Sampling Techniques, chapter 5).
-- One row is a species in a stratum that was surveyed in a year.
--
-- B = A d̄ and V(B) = A² s² / n, where d is a haul's catch per area swept, and s² its variance.
--
-- area [none]: The area of the survey that the stratum lies in; NULL if its hauls name several.
-- hauls [hauls]: Hauls in which the species was recorded or absent.
-- hauls_with_catch [hauls]: Hauls that caught the species.
-- hauls_left_out [hauls]: Hauls whose record of the species is blank.
-- density_kg_km2 [kg/km^2]: Mean of the hauls' catch per area swept.
-- biomass_t [t]: Estimated biomass.
-- variance_t2 [t^2]: Variance of the biomass.
-- imputed_t [t]: The part of the biomass that comes from imputed weights.
create view swept_area_strata as
with densities as (
    select
        h.study,
        h.rule,
        h.survey,
        h.design,
        h.year,
        h.stratum,
        h.area_km2,
        c.species,
        case when count(distinct h.area) = 1 then min(h.area) end as area,
        count(*) filter (c.is_recorded) as hauls,
        count(*) filter (c.weight_kg > 0 or c.number > 0) as hauls_with_catch,
        count(*) filter (not c.is_recorded) as hauls_left_out,
        count(c.weight_kg) as hauls_weighed,
        avg(c.weight_kg / nullif(h.swept_km2, 0)) as mean_density,
        var_samp(c.weight_kg / nullif(h.swept_km2, 0)) as density_variance,
        avg(c.imputed_kg / nullif(h.swept_km2, 0)) filter (c.is_recorded) as imputed_density
    from swept_area_hauls as h
    inner join survey_haul_catches as c
        on h.study = c.study and h.rule = c.rule
            and h.station_part_id = c.station_part_id and h.line = c.line
    where c.section = 'swept_area'
    group by all
)

select
    study,
    rule,
    survey,
    design,
    species,
    year,
    area,
    stratum,
    area_km2,
    hauls,
    hauls_with_catch,
    hauls_left_out,
    case when hauls_weighed = hauls then mean_density end as density_kg_km2,
    area_km2 * density_kg_km2 / 1000 as biomass_t,
    case
        when hauls_weighed = hauls then power(area_km2 / 1000, 2) * density_variance / hauls
    end as variance_t2,
    case
        when hauls = 0 then 'The species was not recorded in a whole stratum.'
        when hauls_weighed < hauls then 'Some catch was counted but not weighed.'
        when hauls = 1 then 'One haul gives no variance.'
    end as reason,
    case when hauls_weighed = hauls then area_km2 * imputed_density / 1000 end as imputed_t
from densities;
