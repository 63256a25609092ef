-- Releases estimated elsewhere, as by a survey of anglers. One row is a year, or a part of one.
create table loaded_releases (
    part_id integer not null,
    line integer not null,
    year integer not null,
    species varchar not null,
    area varchar, -- [none] Fishing area.
    gear varchar, -- [none] Fishing gear.
    fate varchar not null, -- [none] live or dead at release.
    number double, -- [animals] Number released.
    weight_kg double, -- [kg] Weight released.
    cv double, -- [ratio] Coefficient of variation of the estimate.
    attributes map (varchar, varchar)
);

-- Mean weights of one animal. One row is a species, and perhaps a year, gear and fate.
create table loaded_mean_weights (
    part_id integer not null,
    line integer not null,
    species varchar not null,
    year integer, -- [year] Year; empty for every year that has no row of its own.
    gear varchar, -- [none] Fishing gear; empty for every gear that has no row of its own.
    fate varchar, -- [none] live or dead; empty for both.
    mean_weight_kg double not null, -- [kg] Mean round weight of one animal.
    attributes map (varchar, varchar)
);

-- The rules that sum removals. One row is a rule.
create table declared_removal_rules (
    part_id integer not null,
    position integer not null,
    first_year integer, -- [year] First year; NULL for the first of any source.
    last_year integer, -- [year] Last year; NULL for the last of any source.
    has_landings boolean not null, -- [none] Whether landings are counted.
    absent_landings varchar not null, -- [none] Whether a year with no landings row is unknown or zero.
    filters struct(
        column_name varchar,
        texts varchar[],
        numbers double[],
        low varchar,
        high varchar,
        negated boolean
    )[] not null -- [none] The filter on landings.
);

-- The fleets of each removals rule. One row is an entry of its fleets.
create table declared_removal_fleets (
    part_id integer not null,
    position integer not null,
    fleet_number integer not null, -- [none] Place of the fleet in the rule, from 1.
    fleet varchar not null, -- [none] Name of the fleet.
    source_kind varchar not null, -- [none] discards, survey_bycatch or releases.
    source_rule varchar, -- [none] The rule that estimates the fleet's discards or bycatch.
    mortality_rule varchar, -- [none] The rule that gives its post-release mortality; NULL if all are dead.
    gear varchar, -- [none] The gear whose rate applies; NULL to take it from the data.
    data_gears varchar[] not null, -- [none] Gears as the data spell them.
    rate_gears varchar[] not null, -- [none] The same gears as the mortality rule spells them.
    species varchar[] not null, -- [none] The species that it adds to; empty for all that it has.
    first_year integer, -- [year] First year in which it fished; NULL if not given.
    last_year integer, -- [year] Last year in which it fished; NULL if not given.
    dead_share double, -- [proportion] Share of a survey's bycatch that is dead at the vessel.
    has_mean_weight boolean not null, -- [none] Whether a mean weight converts its numbers.
    mean_weight_cv double not null, -- [ratio] Coefficient of variation of its mean weight.
    filters struct(
        column_name varchar,
        texts varchar[],
        numbers double[],
        low varchar,
        high varchar,
        negated boolean
    )[] not null, -- [none] The filter on releases.
    weight_filters struct(
        column_name varchar,
        texts varchar[],
        numbers double[],
        low varchar,
        high varchar,
        negated boolean
    )[] -- [none] The filter on mean_weights; NULL if they are not used.
);

-- Mean weights that a removals rule gives as numbers. One row is a fleet and species.
create table declared_removal_given_weights (
    part_id integer not null,
    position integer not null,
    fleet_number integer not null, -- [none] Place of the fleet in the rule; 0 for the landings.
    species varchar, -- [none] Species; NULL for all.
    mean_weight_kg double not null -- [kg] Mean round weight of one animal.
);

-- What each fleet's source gives, before mean weights and rates. One row is a fleet, gear, species, measure and year.
create table stored_removal_inputs (
    part_id integer not null,
    position integer not null,
    fleet_number integer not null, -- [none] Place of the fleet in the rule, from 1.
    gear varchar, -- [none] Fishing gear; NULL if the source has none.
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    dead_discards double, -- [as measure] Discarded dead, D.
    live_discards double, -- [as measure] Released alive, L.
    dead_variance double, -- [measure squared] Sampling variance of D.
    live_variance double, -- [measure squared] Sampling variance of L.
    covariance double, -- [measure squared] Sampling covariance of D and L.
    dead_below double, -- [as measure] Distance from D down to its lower 95% limit.
    dead_above double, -- [as measure] Distance from D up to its upper 95% limit.
    live_below double, -- [as measure] Distance from L down to its lower 95% limit.
    live_above double, -- [as measure] Distance from L up to its upper 95% limit.
    basis varchar, -- [none] How the source was estimated, such as observed or backcalculated.
    unobserved_share double, -- [proportion] Share of the fleet that the estimate leaves out.
    strata_without_variance integer, -- [strata] Strata that add to the estimate but not to its variance.
    reason varchar
);

-- Landings that each removals rule counts. One row is a species, measure and year.
create table stored_removal_landings (
    part_id integer not null,
    position integer not null,
    species varchar,
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    landings double, -- [as measure] Landed catch.
    vintage varchar, -- [none] The extract of the catch history that it comes from.
    partial_year boolean not null, -- [none] Whether they cover only part of the year.
    reason varchar
);

-- Covariances between the gears of a fleet whose strata borrow from each other. One row is an ordered pair of gears and fates.
create table stored_removal_gear_covariances (
    part_id integer not null,
    position integer not null,
    fleet_number integer not null, -- [none] Place of the fleet in the rule, from 1.
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    gear varchar, -- [none] Fishing gear.
    fate varchar not null, -- [none] live or dead.
    other_gear varchar, -- [none] The other gear.
    other_fate varchar not null, -- [none] The fate in the other gear.
    covariance double -- [measure squared] Sampling covariance of the two estimates.
);

-- Each fleet's inputs with the mean weights and rate that apply. One row is a fleet, gear, species, measure and year that the total needs.
create table stored_removal_cells (
    part_id integer not null,
    position integer not null,
    fleet_number integer not null, -- [none] Place of the fleet in the rule, from 1.
    gear varchar, -- [none] Fishing gear; NULL if the source has none.
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    source_measure varchar, -- [none] The measure that the source gave; NULL if it gave nothing.
    dead_factor double, -- [ratio] What turns the source's dead discards into this measure.
    live_factor double, -- [ratio] What turns the source's live discards into this measure.
    rate_gear varchar, -- [none] The gear as the mortality rule spells it.
    has_rate boolean not null, -- [none] Whether the mortality rule covers this species and gear.
    low double, -- [proportion] Post-release mortality in the low scenario.
    base double, -- [proportion] Post-release mortality in the base scenario.
    high double, -- [proportion] Post-release mortality in the high scenario.
    se double, -- [proportion] Standard error of the rate.
    metric varchar, -- [none] What the rate's evidence measured.
    error_group varchar, -- [none] Rates with the same error_group share their error.
    rate_reason varchar, -- [none] Why the rate lacks a scenario or a standard error.
    reason varchar
);
