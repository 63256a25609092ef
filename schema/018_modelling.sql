alter table stored_discard_rates
add column fleet_left_out double; -- [per] The part of K whose discards a model cannot predict, and the estimate leaves out.

-- The [[index]] rules. One row is a rule.
create table declared_index_rules (
    part_id integer not null,
    position integer not null,
    description varchar, -- [none] What the rule is for.
    per varchar not null, -- [none] The effort: kept_kg, effort, trips, hauls or another column.
    unit varchar not null, -- [none] The sampling unit: trip or haul.
    filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[], -- [none] The rule's where, as the macro passes takes it.
    variance_method varchar not null, -- [none] formula, which is the robust variance, or model.
    fill_weights boolean not null -- [none] Whether missing weights are filled in from lengths.
);

-- Catch rates standardised by a model. One row is an [[index]] rule, species, measure and year.
create table stored_abundance_indices (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    units bigint not null, -- [units] Trips or hauls observed in the year.
    nominal double, -- [measure per effort] The year's catch over its effort, not standardised.
    cpue double, -- [measure per effort] The mean predicted rate of all observed units, had they fished in this year.
    se double, -- [measure per effort] Standard error of cpue.
    cv double, -- [ratio] se over cpue.
    ci_low double, -- [measure per effort] Lower 95% limit of cpue, lognormal.
    ci_high double, -- [measure per effort] Upper 95% limit of cpue, lognormal.
    relative double, -- [ratio] cpue over its mean across the years.
    relative_se double, -- [ratio] Standard error of relative.
    reason varchar,
    vessels_observed integer -- [vessels] Vessels observed in the year, at least; NULL if unknown.
);

-- The fitted models of catch rates. One row is a rule, species, measure and fate.
create table stored_model_fits (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] The section of the rule: discards or index.
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    fate varchar, -- [none] live or dead; NULL for an index.
    family varchar, -- [none] The distribution of a unit's catch; NULL if none of a list could be chosen.
    terms varchar not null, -- [none] The terms, such as year + area + season + area:season.
    units bigint not null, -- [units] Units in the fit. Those of a year or level with no catch are not.
    parameters integer, -- [parameters] Coefficients, and one each for theta, power, phi, shape, sigma and random_sd.
    loglik double, -- [none] Log-likelihood of the catches.
    aic double, -- [none] Akaike's information criterion.
    bic double, -- [none] The Bayesian information criterion.
    theta double, -- [none] Of a negative binomial, whose variance is mean + mean squared / theta.
    power double, -- [none] Of a Tweedie model, whose variance is phi times the mean to this power.
    phi double, -- [none] The scale of a Tweedie model.
    shape double, -- [none] Shape of the positive catches of a delta-gamma model.
    sigma double, -- [none] Standard deviation of the logs of the positive catches of a delta-lognormal model.
    random_sd double, -- [none] Standard deviation of the random intercepts, on the log scale.
    dispersion double, -- [ratio] Pearson's chi-squared over its degrees of freedom; near 1 if the family's variance fits.
    zeros_observed bigint, -- [units] Units in the fit that caught none.
    zeros_expected double, -- [units] How many the model expects.
    ks_distance double, -- [proportion] Kolmogorov-Smirnov distance of the quantile residuals from their expected distribution.
    status varchar not null, -- [none] converged, with any parameter that is at its limit; or why there is no fit.
    factors varchar[] not null, -- [none] The columns of the rule's terms that are categories.
    cluster varchar -- [none] The column whose values are taken as independent; NULL if the units are.
);

-- The coefficients of each model, on the log scale, or the logit scale for presence. The first
-- level of a factor is its baseline, and has no row. One row is a model, part, term and level.
create table stored_model_coefficients (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] The section of the rule: discards or index.
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    fate varchar, -- [none] live or dead; NULL for an index.
    part varchar not null, -- [none] mean or random; presence or positive in a delta model.
    term varchar not null, -- [none] intercept, a column, or two columns such as area:season.
    level varchar, -- [none] The level of a factor, or the knot of a spline; NULL for a slope.
    coef double, -- [none] The coefficient.
    se_model double, -- [none] Its standard error, if the family's variance is right.
    se_robust double, -- [none] Its standard error from the residuals of units or clusters.
    reason varchar
);

-- What each model of discards predicts for the fleet. One row is a model and year.
create table stored_model_totals (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] The section of the rule, which is discards.
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    fate varchar not null, -- [none] live or dead.
    year integer not null,
    predicted double not null, -- [measure] The predicted catch of all the fleet that can be predicted.
    predicted_variance double, -- [measure squared] Its variance from the error of the coefficients, if the family's variance is right.
    variance_model double, -- [measure squared] Variance of the year's estimate, if the family's variance is right; NULL if the fleet's units are not counted.
    variance_robust double, -- [measure squared] Variance of the year's estimate from the residuals of units or clusters.
    extrapolated_share double, -- [proportion] Share of the fleet's effort that has a number outside the range observed.
    observed double not null, -- [measure] The catch seen.
    fitted double not null, -- [measure] The predicted catch of the observed units.
    estimate double not null -- [measure] observed + predicted - fitted, and in no stratum under the catch seen.
);

-- The models that were compared. One row is a rule, species, measure, fate, family and set of terms.
create table stored_model_candidates (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] The section of the rule: discards or index.
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    fate varchar, -- [none] live or dead; NULL for an index.
    family varchar not null, -- [none] The distribution of a unit's catch.
    terms varchar not null, -- [none] The terms, such as year + area + season + area:season.
    criterion double, -- [none] The AIC or BIC that `select` asks for. It compares only models of one family.
    weight double, -- [proportion] The model's Akaike or Schwarz weight within its family.
    cv_rmse double, -- [measure] Root mean squared error of the catches held out in cross-validation.
    cv_mean_error double, -- [measure] Their mean error: predicted less observed.
    chosen boolean not null, -- [none] Whether this is the model that was used.
    status varchar not null -- [none] converged, with any parameter that is at its limit; or why there is no fit.
);

-- The units that each rule's models were given, as lists in one order. One row is a rule and year.
create table internal.stored_model_units (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] The section of the rule: discards or index.
    year integer not null,
    trips varchar[] not null, -- [none] Each unit's trip.
    hauls varchar[] not null, -- [none] Its haul, where it is one haul.
    files varchar[] not null, -- [none] The file of its first row.
    lines integer[] not null -- [none] The line of that row.
);

-- The rows of catch that each rule's models were given. One row is a rule, species, fate, year and file.
create table internal.stored_model_catch_lines (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] The section of the rule: discards or index.
    species varchar not null,
    fate varchar not null, -- [none] live or dead. An index has all its animals under dead.
    year integer not null,
    file varchar not null,
    lines integer[] not null -- [none] The lines.
);

-- The residuals, as lists in the order of model_units. One row is a model and year.
create table internal.stored_model_residual_lists (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] The section of the rule: discards or index.
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    fate varchar, -- [none] live or dead; NULL for an index.
    year integer not null,
    observed double[] not null, -- [measure] Each unit's catch.
    fitted double[] not null, -- [measure] Its predicted catch; 0 if it left the fit.
    quantile_residuals double[] not null -- [none] Its quantile residual; 0 if it left the fit.
);
