-- Indices of abundance, in any unit. One row is a survey's index of a species in a year.
create table loaded_survey_index (
    part_id integer not null,
    line integer not null,
    survey varchar, -- [none] Name of the survey, or of the index.
    species varchar,
    year integer not null,
    value double, -- [index] The index; NULL if the year was not surveyed.
    cv double, -- [ratio] Coefficient of variation of the index.
    se double, -- [index] Standard error of the index.
    attributes map (varchar, varchar)
);

alter table declared_survey_selections add column imputes_weights boolean; -- [none] Whether animals that were not weighed take their year's mean weight.
alter table declared_survey_mean_weights add column depth_bin integer; -- [none] Number of the depth bin, from 0; NULL for all depths.
alter table declared_survey_mean_weights add column cv double; -- [ratio] Coefficient of variation of the mean weight; NULL if it is taken as exact.
alter table stored_swept_area_estimates add column hauls_left_out integer; -- [hauls] Hauls whose record of the species is blank.
alter table stored_swept_area_estimates add column imputed_share double; -- [proportion] Share of the biomass that comes from imputed weights.
alter table declared_biomass_rules
add column catch_filters struct(
    column_name varchar, texts varchar[], numbers double[], low varchar, high varchar,
    negated boolean
)[]; -- [none] The filter on catch_history; NULL if the rule gives none.

-- The estimates that a [[biomass]] rule selects. One row is a species in one area and year.
create table internal.stored_biomass_inputs (
    part_id integer not null,
    position integer not null,
    survey varchar, -- [none] Name of the survey.
    design varchar, -- [none] The survey's design, split further at the rule's breaks.
    species varchar,
    area varchar, -- [none] Area of the survey.
    year integer not null,
    biomass_t double, -- [t] Estimated biomass; NULL if it is unknown or was not surveyed.
    cv double, -- [ratio] Coefficient of variation of the estimate.
    adds_up boolean, -- [none] Whether this area equals the others together in every year.
    is_sum_of_areas boolean, -- [none] Whether this area is the total of the others.
    file varchar,
    line integer,
    reason varchar, -- [none] Why a survey that was made has no estimate.
    source_part_id integer -- [none] The part that holds a published estimate.
);

-- The catch of the stocks of a [[biomass]] rule. One row is a species or group, and a year.
create table internal.stored_biomass_catch (
    part_id integer not null,
    position integer not null,
    species varchar,
    year integer not null,
    catch_t double, -- [t] Catch.
    partial_year boolean, -- [none] Whether the catch covers only part of the year.
    shortfall varchar, -- [none] What the catch is known to leave out; NULL if nothing.
    reason varchar
);

alter table declared_harvest_rules add column round_ofl boolean; -- [none] Whether the OFL, and the ABC from it, are rounded to whole tonnes.
alter table declared_harvest_rules add column orcs_status varchar; -- [none] The ORCS status: underexploited, fully exploited or overexploited.
alter table declared_harvest_rules add column orcs_score double; -- [score] The mean ORCS score, from 1 to 3; NULL if the status was stated.
alter table stored_harvest_stocks add column members varchar[]; -- [none] The species of a group; else the species itself.
alter table stored_harvest_stocks add column part_of varchar; -- [none] The group of this rule that already holds these animals.
alter table stored_harvest_stocks add column biomass_reason varchar; -- [none] What is lacking or left out in the biomass.

-- The shares in which a [[harvest]] rule splits its ABC. One row is an area.
create table internal.declared_harvest_area_shares (
    part_id integer not null,
    position integer not null,
    area varchar not null, -- [none] Name of the area.
    share double not null -- [proportion] Its share of the ABC.
);

-- The rows of catch_history that a Tier 6 rule selects. One row is such a row, for the rule's own
-- catch or for a vintage that it is compared on.
create table internal.stored_harvest_rows (
    part_id integer not null,
    position integer not null,
    is_own boolean not null, -- [none] Whether the row is of the rule's own selection.
    region varchar, -- [none] Management region.
    vintage varchar, -- [date] Day, month or year of the agency's extract, in ISO form.
    species varchar,
    year integer,
    fishery varchar, -- [none] Target fishery.
    component varchar, -- [none] Such as landings, discards or total.
    catch_t double, -- [t] Catch by weight.
    number double, -- [animals] Catch by number.
    partial_year boolean, -- [none] Whether the catch covers only part of the year.
    outcome varchar not null, -- [none] used, or in words why the row is not added up.
    file varchar,
    line integer,
    source_part_id integer -- [none] The part that holds the row.
);

-- The [[advice]] rules. One row is a rule.
create table declared_advice_rules (
    part_id integer not null,
    position integer not null,
    method varchar not null, -- [none] two_over_three, rfb or rb.
    filters struct(
        column_name varchar, texts varchar[], numbers double[], low varchar, high varchar,
        negated boolean
    )[],
    index_rule varchar, -- [none] The [[index]] or [[biomass]] rule; NULL for survey_index.
    year integer, -- [year] The year of the advice; NULL for the year after the index ends.
    previous_t double not null, -- [t] The previous advice, or a recent mean catch.
    recent_years integer not null, -- [years] Length of the recent window.
    earlier_years integer not null, -- [years] Length of the window before it.
    has_buffer boolean not null, -- [none] Whether the precautionary buffer applies.
    index_trigger double, -- [index] The trigger; NULL for 1.4 times the lowest index.
    multiplier double, -- [ratio] The multiplier m; NULL for that of the method.
    mean_length_cm double, -- [cm] Mean length of the catch; NULL to take it from the catch.
    first_capture_cm double, -- [cm] Length at first capture; NULL to take it from the catch.
    lengths_rule varchar, -- [none] The [[lengths]] rule that chooses the measured animals.
    linf_cm double, -- [cm] Asymptotic length of the von Bertalanffy curve.
    k double, -- [per year] Growth coefficient of the von Bertalanffy curve.
    discard_rate double -- [proportion] Share of the catch that is discarded.
);

-- The index values that an [[advice]] rule selects. One row is a series in a year.
create table internal.stored_advice_series (
    part_id integer not null,
    position integer not null,
    source varchar not null, -- [none] survey_index, index or biomass.
    series varchar not null, -- [none] The survey, or the rule that gives the index.
    species varchar,
    measure varchar, -- [none] The measure of an [[index]] rule: number or weight_kg.
    year integer not null,
    value double, -- [index] The index.
    is_surveyed boolean not null, -- [none] False where the smoother filled a year without an estimate.
    file varchar,
    line integer,
    source_part_id integer -- [none] The part that holds a loaded index.
);

-- The lengths that an rfb rule takes from the catch. One row is a record of measured animals.
create table internal.stored_advice_animals (
    part_id integer not null,
    position integer not null,
    year integer,
    fork_length_cm double not null, -- [cm] Fork length.
    number double not null, -- [animals] Animals of this length.
    first_capture_cm double not null, -- [cm] The rule's length at first capture, stated or estimated.
    source_part_id integer not null, -- [none] The part that holds the record.
    line integer not null
);
