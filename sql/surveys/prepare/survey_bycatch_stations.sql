-- The survey sets that stand for each [[survey_bycatch]] rule's fleet. One row is a set and species.
-- weight_kg [kg]: Number times the rule's mean weight, or else the weight recorded.
create view survey_bycatch_stations as
select
    study,
    rule,
    species,
    year,
    area,
    depth_bin,
    haul,
    hooks,
    hooks_observed,
    hooks_effective,
    target_kg,
    number,
    coalesce(number * mean_kg, weight_kg) as weight_kg,
    file,
    line
from internal.survey_bycatch_sets
where outcome = 'used';
