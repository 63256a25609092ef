-- The [[survival]] rules. One row is a rule.
create table declared_survival_rules (
    part_id integer not null,
    position integer not null,
    filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[], -- noqa: LT05
    by_column varchar, -- [none] The column whose levels get a curve and a fit each.
    merged_levels map (varchar, varchar), -- [none] The merged level, under the key column=value.
    missing_values varchar[], -- [none] Texts that mean that a covariate was not recorded, in lower case.
    natural_mortality varchar not null -- [none] How M enters the mixture: none, free or by_cause.
);

-- The Weibull mixture, fitted by maximum likelihood. One row is a rule and a level of its by.
create table stored_survival_fits (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    level varchar, -- [none] Level of the rule's by; NULL without one.
    n integer not null, -- [animals] Animals in the fit.
    deaths integer not null, -- [animals] Animals that died, of any cause.
    prm double, -- [proportion] Post-release mortality: the share of live releases that die of capture.
    prm_se double, -- [proportion] Standard error of prm.
    prm_ci_low double, -- [proportion] Lower 95% limit of prm.
    prm_ci_high double, -- [proportion] Upper 95% limit of prm.
    alpha double, -- [per day] Weibull rate of the catch-related deaths.
    alpha_se double, -- [per day] Standard error of alpha.
    gamma double, -- [none] Weibull shape of the catch-related deaths.
    gamma_se double, -- [none] Standard error of gamma.
    m double, -- [per year] Natural mortality; 0 by assumption where natural_mortality is none.
    m_se double, -- [per year] Standard error of m.
    m_ci_low double, -- [per year] Lower 95% limit of m.
    m_ci_high double, -- [per year] Upper 95% limit of m.
    dead_at_release double, -- [proportion] Share already dead at release, if estimated; not part of prm.
    loglik double, -- [none] Log-likelihood, with time in days.
    aic double, -- [none] Akaike's information criterion.
    status varchar not null, -- [none] ok, local_maximum, m_at_zero, no_deaths, one_death_time, no_plateau, gamma_at_bound or no_finite_maximum.
    reason varchar, -- [none] What the status means for this fit; NULL if it is ok.
    ci_method varchar, -- [none] How the limits were found: profile, wald or exact.
    natural_mortality varchar not null, -- [none] How M enters the mixture: none, free or by_cause.
    dropped integer not null, -- [animals] Animals left out for a missing covariate.
    day_zero_deaths integer not null, -- [animals] Deaths recorded at 0 days.
    day_zero double -- [days] The time at which those deaths count; NULL if none was moved.
);

-- The fitted mixture's survival with its pointwise 95% band. One row is a fit and a time.
create table stored_survival_fitted_curves (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    level varchar, -- [none] Level of the rule's by; NULL without one.
    days double not null, -- [days] Time since release.
    survival double not null, -- [proportion] Fitted share alive.
    ci_low double not null, -- [proportion] Lower 95% limit.
    ci_high double not null -- [proportion] Upper 95% limit.
);

-- Effects of covariates on the mixture's prm. One row is a fit and a coefficient.
create table stored_survival_prm_effects (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    by_level varchar, -- [none] Level of the rule's by; NULL without one.
    covariate varchar not null, -- [none] The covariate.
    level varchar, -- [none] Level of a factor; NULL for a number.
    baseline varchar, -- [none] The level that it is compared with.
    coef double, -- [log odds ratio] Change in the logit of prm, from the baseline or per unit.
    se double, -- [log odds ratio] Standard error of coef.
    p double, -- [probability] Two-sided Wald p-value.
    odds_ratio double, -- [ratio] exp(coef).
    ci_low double, -- [ratio] Lower 95% limit of the odds ratio.
    ci_high double, -- [ratio] Upper 95% limit of the odds ratio.
    reason varchar
);

-- Cox regressions. One row is a model.
create table stored_cox_models (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    model varchar not null, -- [none] The model's covariates, joined by +.
    n integer not null, -- [animals] Animals in the fit.
    deaths integer not null, -- [animals] Animals that died, of any cause.
    dropped integer not null, -- [animals] Animals left out for a missing covariate.
    df integer not null, -- [none] Degrees of freedom.
    loglik_null double, -- [none] Partial log-likelihood with no covariate.
    loglik double, -- [none] Partial log-likelihood of the model.
    aic double, -- [none] Akaike's information criterion.
    score_chisq double, -- [none] Score test of the model against none.
    likelihood_ratio_p double, -- [probability] p-value of the likelihood ratio test against no covariate.
    status varchar not null, -- [none] ok, infinite, not_estimable or no_deaths.
    reason varchar
);

-- Coefficients of the Cox regressions. One row is a model and a number, or a level other than the baseline.
create table stored_cox_effects (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    model varchar not null, -- [none] The model's covariates, joined by +.
    covariate varchar not null, -- [none] The covariate.
    level varchar, -- [none] Level of a factor; NULL for a number.
    baseline varchar, -- [none] The level that it is compared with.
    coef double, -- [log hazard ratio] Change in the log hazard, from the baseline or per unit.
    se double, -- [log hazard ratio] Standard error of coef.
    p double, -- [probability] Two-sided Wald p-value.
    hazard_ratio double, -- [ratio] exp(coef).
    ci_low double, -- [ratio] Lower 95% limit of the hazard ratio.
    ci_high double, -- [ratio] Upper 95% limit of the hazard ratio.
    status varchar not null, -- [none] ok, infinite, not_estimable or no_deaths.
    reason varchar
);

-- Score tests of proportional hazards. One row is a model, a time scale, and a covariate or all of them.
create table stored_cox_ph_tests (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    model varchar not null, -- [none] The model's covariates, joined by +.
    time_scale varchar not null, -- [none] km (R's default), identity or rank.
    covariate varchar, -- [none] The covariate; NULL for the test of all together.
    chisq double, -- [none] The score statistic.
    df integer not null, -- [none] Degrees of freedom.
    p double, -- [probability] p-value; a small one says that the effect changes with time.
    reason varchar
);

-- Forward selection of a Cox model by AIC. One row is a covariate tried at a step.
create table stored_cox_selection (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    step integer not null, -- [none] The step, from 1.
    covariate varchar not null, -- [none] The covariate that was tried.
    n integer not null, -- [animals] Animals that have every candidate covariate.
    aic double, -- [none] Akaike's information criterion with the covariate added.
    aic_change double, -- [none] That less the criterion before the step.
    added boolean not null, -- [none] Whether the covariate entered the model at this step.
    reason varchar
);

-- Animals that lived and died, by the covariates that a rule names. One row is a level, or a number.
create table stored_survival_outcomes (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    covariate varchar not null, -- [none] The covariate.
    level varchar, -- [none] Level of a factor; NULL for all animals that have a number.
    lived integer not null, -- [animals] Animals alive at the end of their record.
    died integer not null, -- [animals] Animals that died, of any cause.
    recovery_n integer not null, -- [animals] Survivors with a recovery time.
    mean_recovery_days double -- [days] Their mean recovery time; NULL if there are none.
);

-- Recovery time of survivors against covariates. One row is a level against its baseline, or a number.
create table stored_survival_recovery_effects (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    covariate varchar not null, -- [none] The covariate.
    level varchar, -- [none] Level of a factor; NULL for a number.
    baseline varchar, -- [none] The level that it is compared with.
    n integer not null, -- [animals] Survivors with a recovery time in the comparison.
    difference_days double, -- [days] Mean recovery time of the level less that of the baseline.
    se double, -- [days] Standard deviation of the resampled differences.
    ci_low double, -- [days] Lower 95% percentile limit of the difference.
    ci_high double, -- [days] Upper 95% percentile limit of the difference.
    rho double, -- [none] Spearman's correlation of recovery time with a number.
    p_one_sided double, -- [probability] p-value in the direction that was observed.
    p double, -- [probability] Two-sided p-value.
    reason varchar
);

-- Simulated chances of few natural deaths. One row is a level, a natural mortality and a count.
create table stored_survival_simulations (
    part_id integer not null,
    position integer not null,
    level varchar, -- [none] Level of the rule's by; NULL without one.
    m double not null, -- [per year] The natural mortality that is supposed.
    at_most integer not null, -- [animals] The greatest number of natural deaths.
    runs integer not null, -- [runs] Runs of the simulation.
    simulated_chance double not null -- [probability] Share of runs with at most that many natural deaths.
);

-- The [[survival_plan]] rules. One row is a rule.
create table declared_survival_plan_rules (
    part_id integer not null,
    position integer not null,
    survival_rule varchar, -- [none] The survival rule whose fit gives the expected values.
    prm_margin double, -- [proportion] Wanted half-width of the 95% interval of prm.
    m_cv double, -- [none] Wanted coefficient of variation of natural mortality.
    tags integer, -- [tags] Tags that can be deployed, if that is fixed.
    tag_failure double not null -- [proportion] Share of tags expected to report nothing.
);

-- Tags needed for a stated precision. One row is a plan and a length of deployment.
create table stored_survival_plans (
    part_id integer not null,
    position integer not null,
    days double not null, -- [days] Length of each deployment.
    prm double not null, -- [proportion] The post-release mortality that is expected.
    m double not null, -- [per year] The natural mortality that is expected.
    share_seen double not null, -- [proportion] Share of catch-related deaths that fall within the deployment.
    tags_for_prm integer, -- [tags] Tags for the wanted precision of prm; NULL if none is stated.
    tags_for_m integer, -- [tags] Tags for the wanted precision of m; NULL if none is stated.
    tags_needed integer, -- [tags] Tags that meet every stated precision.
    recommended boolean not null, -- [none] Whether this is the shortest deployment that serves.
    reason varchar
);
