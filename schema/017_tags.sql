alter table loaded_tags add column recaptured boolean; -- [none] Whether follow-up ended with the animal caught again.
alter table loaded_tags add column recaptured_at timestamp; -- [time] When it was caught again.

alter table loaded_depths add column depth_error_m double; -- [m] The maker's margin of error on the reading.

alter table stored_fate_settings add column zero_offset_m double; -- [m] What the sensor reads at the surface.

alter table stored_tag_findings add column last_alive_at timestamp; -- [time] When the animal was last seen alive.
alter table stored_tag_findings add column decided_until timestamp; -- [time] End of the stretch that decides the fate, which starts at ended_at.
alter table stored_tag_findings add column used_until timestamp; -- [time] Time of the last depth that was used.

alter table declared_survival_rules add column unknown_fates varchar; -- [none] What is done with animals of unknown fate: omit or censor.

-- Log-rank tests of equal survival. One row is a rule, a factor and one of its levels.
create table stored_survival_log_rank (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    covariate varchar not null, -- [none] The factor.
    level varchar not null, -- [none] Its level.
    n integer not null, -- [animals] Animals of the level.
    deaths integer not null, -- [animals] Those that died, of any cause.
    expected_deaths double not null, -- [animals] Deaths expected if all levels had one survival curve.
    chisq double, -- [none] The statistic of the test of all levels.
    df integer not null, -- [none] Degrees of freedom.
    p double, -- [probability] p-value of the test of all levels.
    reason varchar
);

-- Mortality with the animals of unknown fate counted each way. One row is a rule, a level of its by
-- that has such animals, and a way of counting.
create table stored_survival_unknown_fates (
    part_id integer not null,
    position integer not null,
    species varchar, -- [none] Species of the animals; NULL if there are several.
    level varchar, -- [none] Level of the rule's by; NULL without one.
    counted_as varchar not null, -- [none] omitted; censored or died when last seen alive; or survived the longest record.
    n integer not null, -- [animals] Animals counted.
    unknown integer not null, -- [animals] Animals of unknown fate, whether counted or not.
    deaths integer not null, -- [animals] Deaths counted.
    mortality double, -- [proportion] One less Kaplan-Meier survival at the end of the longest record.
    prm double, -- [proportion] Post-release mortality from the rule's mixture, without covariates.
    prm_ci_low double, -- [proportion] Lower 95% limit of prm.
    prm_ci_high double, -- [proportion] Upper 95% limit of prm.
    reason varchar
);

alter table loaded_literature add column survival double; -- [proportion] Share that lived, where the source gives that.
alter table loaded_literature add column survivors integer; -- [animals] Number that lived.
alter table loaded_literature add column survival_ci_low double; -- [proportion] Lower 95% limit of survival.
alter table loaded_literature add column survival_ci_high double; -- [proportion] Upper 95% limit of survival.

alter table declared_mortality_rules add column by_column varchar; -- [none] The column whose levels are pooled apart.

alter table stored_mortality_inputs add column subgroup varchar; -- [none] The estimate's level of the rule's by.

-- Rates pooled within subgroups, each with its own variance. One row is a meta rule and a level of its by.
create table stored_mortality_subgroups (
    part_id integer not null,
    position integer not null,
    subgroup varchar, -- [none] Level of the rule's by; NULL for estimates that have none.
    model varchar not null, -- [none] glmm, reml, dl or common.
    k integer not null, -- [estimates] Number of estimates pooled.
    mu double, -- [logit] Pooled mean.
    se double, -- [logit] Standard error of mu.
    tau2 double, -- [logit squared] Variance between estimates.
    i2 double, -- [percent] Share of the variation that lies between estimates, 0 to 100.
    q double, -- [none] Cochran's Q, with k - 1 degrees of freedom.
    rate double, -- [proportion] Pooled rate, expit(mu).
    ci_low double, -- [proportion] Lower 95% limit of the rate.
    ci_high double, -- [proportion] Upper 95% limit of the rate.
    prediction_low double, -- [proportion] Lower 95% limit of the true rate in a new study.
    prediction_high double, -- [proportion] Upper 95% limit of the true rate in a new study.
    status varchar not null, -- [none] ok, one_study, no_deaths, all_deaths or no_finite_maximum.
    q_between double, -- [none] Wald statistic for a difference between the subgroups that have a mu.
    df_between integer, -- [none] Its degrees of freedom.
    p_between double, -- [probability] Its p-value.
    reason varchar
);
