-- Each year's discards with the variance and limits that the rule asks for. One row is a rule,
-- species, measure, fate and year.
-- variance [measure squared]: Variance of the estimate, by the method in variance_basis.
-- variance_basis [none]: formula, supplied (a published value) or resampled; NULL without one.
-- cv [ratio]: Standard error over the estimate; NULL where the estimate is 0.
create view discard_year_intervals as
select
    y.study,
    y.rule,
    y.species,
    y.fate,
    y.measure,
    y.year,
    y.estimate,
    coalesce(i.resampled_variance, y.variance) as variance,
    quotient(sqrt(coalesce(i.resampled_variance, y.variance)), y.estimate) as cv,
    i.ci_low,
    i.ci_high,
    coalesce(i.ci_method, 'none') as ci_method,
    y.basis,
    y.unobserved_share,
    case
        when y.units_observed = 0 and i.resampled_variance is not null then 0
        else y.strata_without_variance
    end as strata_without_variance,
    case when i.resampled_variance is null then y.variance_basis else 'resampled' end
        as variance_basis,
    y.observed,
    y.units_observed,
    y.units_fleet,
    y.denominator_fleet,
    y.vessels_observed,
    y.vessels_fleet,
    case when i.resampled_variance is null then y.reason end as reason
from discard_years as y
left join discard_intervals as i
    on y.study = i.study and y.rule = i.rule and y.species = i.species and y.fate = i.fate
        and y.measure = i.measure and y.year = i.year;
