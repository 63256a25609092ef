-- Swept-area biomass. One row is a species in a year of a survey.
create view swept_area_biomass as
select
    study,
    rule,
    survey,
    design,
    species,
    year,
    area_km2,
    hauls,
    hauls_with_catch,
    strata_without_variance,
    biomass_t,
    variance_t2,
    cv,
    reason,
    hauls_left_out,
    imputed_share
from swept_area_estimates
where is_total;
