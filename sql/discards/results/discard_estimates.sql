-- The fleet's discards in each year. One row is a rule, species, fate, measure and year.
-- fate [none]: live or dead.
create view discard_estimates as
select
    study,
    rule,
    species,
    fate,
    measure,
    year,
    estimate,
    variance,
    cv,
    ci_low,
    ci_high,
    ci_method,
    basis,
    unobserved_share,
    strata_without_variance,
    variance_basis,
    observed,
    units_observed,
    units_fleet,
    denominator_fleet,
    vessels_observed,
    vessels_fleet,
    reason
from discard_year_intervals
where fate <> 'total'
order by study asc, rule asc, species asc, measure asc, year asc, fate desc;
