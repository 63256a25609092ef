-- Published mortality rates. One row is a rate.
create table loaded_literature (
    part_id integer not null,
    line integer not null,
    source varchar, -- [none] The publication, such as Rulifson (2007).
    species varchar,
    gear varchar, -- [none] Fishing gear.
    metric varchar, -- [none] at_vessel, delayed (of live releases) or total.
    setting varchar, -- [none] Where it was measured, such as captive, research or commercial.
    rate double, -- [proportion] Share that died.
    deaths integer, -- [animals] Number that died.
    n integer, -- [animals] Number at risk.
    ci_low double, -- [proportion] Lower 95% limit of the rate.
    ci_high double, -- [proportion] Upper 95% limit of the rate.
    sd double, -- [proportion] Standard deviation between replicates.
    holding_hours double, -- [hours] How long the animals were held or tracked.
    attributes map (varchar, varchar)
);

-- The catalogue of a literature review. One row is a publication.
create table loaded_literature_sources (
    part_id integer not null,
    line integer not null,
    source varchar not null, -- [none] The publication.
    section varchar, -- [none] The heading under which the review lists it.
    species_covered varchar, -- [none] The species that it covers.
    gears varchar, -- [none] The gears that it covers, separated by semicolons.
    study_types varchar, -- [none] Its methods, separated by semicolons.
    metric varchar, -- [none] The mortality that it reports: at_vessel, delayed or total.
    attributes map (varchar, varchar)
);

-- Capture simulated in tanks, with the survivors held afterwards. One row is a treatment.
create table loaded_tank_trials (
    part_id integer not null,
    line integer not null,
    source varchar not null, -- [none] The publication.
    species varchar,
    gear varchar, -- [none] Fishing gear.
    treatment varchar, -- [none] Name of the treatment.
    duration_minutes double, -- [minutes] Time in the gear.
    holding_hours double, -- [hours] How long the survivors were held.
    n integer, -- [animals] Number at the start.
    alive_after_capture integer, -- [animals] Number alive when the treatment ended.
    alive_after_holding integer, -- [animals] Number alive when the holding ended.
    acute_survival double, -- [proportion] Share of all that were alive when the treatment ended.
    total_survival double, -- [proportion] Share of all that were alive when the holding ended.
    attributes map (varchar, varchar)
);

-- Condition at the vessel, each score a chance of survival. One row is an animal, or a count of like animals.
create table loaded_condition_scores (
    part_id integer not null,
    line integer not null,
    source varchar, -- [none] The publication or programme.
    species varchar,
    gear varchar, -- [none] Fishing gear.
    status_at_haul varchar not null, -- [none] alive or dead when brought to the vessel.
    number integer not null, -- [animals] Number of animals.
    activity_score double, -- [proportion] Score for activity and response.
    wounds_score double, -- [proportion] Score for wounds and bleeding.
    sea_lice_score double, -- [proportion] Score for sea lice.
    skin_damage_score double, -- [proportion] Score for skin damage and bruising.
    other_score double, -- [proportion] Any further score.
    delayed_survival double, -- [proportion] A published mean of each animal's product; it overrides the scores.
    attributes map (varchar, varchar)
);

-- Rates that earlier assessment panels chose. One row is a panel, species and gear.
create table loaded_panel_decisions (
    part_id integer not null,
    line integer not null,
    assessment varchar not null, -- [none] The assessment.
    species varchar,
    panel varchar, -- [none] The group or panel that chose.
    gear varchar, -- [none] Fishing gear.
    metric varchar, -- [none] at_vessel, delayed (of live releases) or total.
    low double, -- [proportion] Rate of the low scenario.
    base double, -- [proportion] Rate of the base scenario.
    high double, -- [proportion] Rate of the high scenario.
    is_final boolean, -- [none] Whether this was the final decision.
    attributes map (varchar, varchar)
);

-- The rules that set a mortality rate. One row is a rule.
create table declared_mortality_rules (
    part_id integer not null,
    position integer not null,
    method varchar not null, -- [none] How the rate is found.
    species varchar[] not null, -- [none] The species that the rates apply to; empty for all.
    gears varchar[] not null, -- [none] The gears that get a rate; empty for all.
    model varchar not null, -- [none] The model of a meta-analysis: glmm, reml, dl or common.
    multiplier double not null, -- [none] Standard errors from the mean to the low and high of mean_se.
    round_to double, -- [proportion] The step to which low and high are rounded before their midpoint.
    added double, -- [proportion] What at_vessel_plus adds to the at-vessel rate.
    ratio double, -- [ratio] The ratio of at-vessel rates, where the rule gives it.
    se double, -- [proportion] Standard error of the rate, where the rule gives it.
    survival_rule varchar, -- [none] The survival rule whose fit is used.
    level varchar, -- [none] The level of that fit.
    combined_rules varchar[] not null -- [none] The mortality rules whose rates are put together.
);

-- The rates that fixed rules give. One row is a rule and gear.
create table declared_mortality_fixed_rates (
    part_id integer not null,
    position integer not null,
    gear varchar not null, -- [none] Fishing gear.
    low double not null, -- [proportion] Rate of the low scenario.
    base double not null, -- [proportion] Rate of the base scenario.
    high double not null, -- [proportion] Rate of the high scenario.
    se double -- [proportion] Standard error of the rate.
);

-- Where each term of a mortality rule comes from. One row is a rule and term.
create table declared_mortality_terms (
    part_id integer not null,
    position integer not null,
    term varchar not null, -- [none] rate, at_vessel, reference_at_vessel, reference_delayed or hook_and_line.
    metric varchar, -- [none] The metric that the term needs; NULL if the filter decides.
    is_required boolean not null, -- [none] Whether the rule fails without it.
    given double, -- [proportion] The term, where the rule gives it as a number.
    discards_rule varchar, -- [none] The discards rule whose observer records give it.
    filters struct(
        column_name varchar,
        texts varchar[],
        numbers double[],
        low varchar,
        high varchar,
        negated boolean
    )[] not null
);

-- The estimates that enter each mortality rule. One row is a rule, term and estimate.
create table stored_mortality_inputs (
    part_id integer not null,
    position integer not null,
    term varchar not null, -- [none] rate, at_vessel, reference_at_vessel, reference_delayed or hook_and_line.
    estimate_number integer not null, -- [none] Number of the estimate within its rule and term.
    evidence varchar not null, -- [none] literature, tank_trials, condition_scores, observers or given.
    source varchar, -- [none] The publication, or the discards rule of observer records.
    species varchar,
    gear varchar, -- [none] Fishing gear.
    metric varchar, -- [none] at_vessel, delayed (of live releases) or total.
    setting varchar, -- [none] Where it was measured, such as captive, research or commercial.
    rate double not null, -- [proportion] Share that died.
    n integer, -- [animals] Number at risk.
    deaths double, -- [animals] Deaths as counted, or else rate × effective_n.
    effective_n double, -- [animals] n, or the number of independent animals that the limits imply.
    ci_low double, -- [proportion] Lower 95% limit: as published, or else Wilson's.
    ci_high double, -- [proportion] Upper 95% limit: as published, or else Wilson's.
    file varchar,
    line integer
);

-- Pooled rates. One row is a meta rule, whole or with one estimate left out.
create table stored_mortality_meta_fits (
    part_id integer not null,
    position integer not null,
    left_out integer, -- [none] The estimate_number of the estimate left out; NULL for none.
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
    loglik double, -- [none] Log-likelihood of the binomial-normal model.
    status varchar not null, -- [none] ok, one_study, no_deaths, all_deaths, no_finite_maximum or no_estimates.
    reason varchar
);
