-- What each estimator asks of the steps before and after it, which never ask for its name. One row
-- is an estimator.
-- estimator [none]: Its name in a rule, and that of its file.
-- averages_rates [none]: Whether it takes each unit's rate d / k, and not d and k apart.
-- spans_year [none]: Whether one rate, whose pool is named all, serves every stratum of a year.
-- takes_supplied_variance [none]: Whether a variance published with observer totals is its own.
-- basis [none]: The basis of all its estimates; NULL where that follows from the sample.
-- in_words [none]: How `explain` gives its rate.
-- explained_by [none]: The result that `explain` adds for each of its years, if any.
create view internal.discard_estimators as
select e.* from (
    values
    (
        'ratio', false, false, true, cast(null as varchar), cast(null as varchar),
        'Σd / Σk = {pool_observed} / {pool_denominator}'
    ),
    (
        'combined_ratio', false, true, false, null, null,
        'ΣN d̄ / ΣN k̄ over the year''s strata;'
        || ' here Σd = {observed} and Σk = {denominator_observed}'
    ),
    (
        'delta_lognormal', true, false, false, null, null,
        'Pennington''s mean of d / k; Σd = {pool_observed}'
    ),
    (
        'model', false, false, false, 'modelled', 'model_totals',
        '(discards seen + the model''s prediction for the unobserved fishing) / K;'
        || ' Σd = {pool_observed}'
    )
) as e (
    estimator, averages_rates, spans_year, takes_supplied_variance, basis, explained_by, in_words
);
