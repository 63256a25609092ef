-- The strata that drive each estimate. One row is a rule, species, measure, fate and stratum with
-- an estimate above 0 that is not back-calculated.
-- share_of_year [proportion]: Its share of the year's estimate.
-- share_of_series [proportion]: Its share of the estimates of all years that are not back-calculated.
-- rank_in_series [none]: 1 for the greatest share of the series.
create view sampling_stratum_drivers as
select
    study,
    rule,
    species,
    measure,
    fate,
    year,
    stratum,
    units_observed,
    observed,
    estimate,
    estimate / sum(estimate) over (partition by study, rule, species, measure, fate, year)
        as share_of_year,
    estimate / sum(estimate) over (partition by study, rule, species, measure, fate)
        as share_of_series,
    row_number() over (
        partition by study, rule, species, measure, fate
        order by estimate desc, year asc, stratum asc
    ) as rank_in_series,
    vessels_observed,
    vessels_fleet
from discard_strata
where estimate > 0 and basis <> 'backcalculated';
