-- Survey biomass smoothed by a random walk, and summed over areas. One row is a year of a species
-- in one design of a survey.
-- is_latest [none]: Whether this is the last year of the survey's latest design.
create view biomass_trends as
select
    study,
    rule,
    survey,
    design,
    species,
    year,
    biomass_t,
    ci_low,
    ci_high,
    log_se,
    process_sd,
    is_latest_design
    and year = max(year) over (partition by study, rule, survey, design, species) as is_latest,
    reason
from biomass_fits
where is_total;
