-- The fleet's live and dead discards together, with their covariance counted. One row is a rule,
-- species, measure and year.
create view discard_totals as
select
    study,
    rule,
    species,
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
where fate = 'total'
order by study, rule, species, measure, year;
