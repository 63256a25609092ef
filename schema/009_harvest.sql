-- Annual catch as given, in every vintage, with totals beside their parts: to add rows up, read
-- catch_latest or catch_by_species. One row is a year's catch of a species, or a part of it.
create table loaded_catch_history (
    part_id integer not null,
    line integer not null,
    region varchar, -- [none] Management region.
    vintage varchar, -- [date] Day, month or year of the agency's extract, in ISO form.
    year integer,
    species varchar not null,
    fishery varchar, -- [none] Target fishery; NULL for all fisheries together.
    component varchar, -- [none] landings, discards or total.
    catch_t double, -- [t] Catch by weight.
    number double, -- [animals] Catch by number.
    method varchar, -- [none] How the agency estimated the catch.
    partial_year boolean, -- [none] Whether the catch covers only part of the year.
    row_total_t double, -- [t] The total that a wide file prints on this line; it is only checked.
    attributes map (varchar, varchar)
);

-- Catch of the management group that holds the study's species. One row is a group's year.
create table loaded_group_catch (
    part_id integer not null,
    line integer not null,
    region varchar, -- [none] Management region.
    vintage varchar, -- [date] Day, month or year of the agency's extract, in ISO form.
    year integer,
    management_group varchar, -- [none] Name of the management group.
    catch_t double, -- [t] Catch of the whole group.
    attributes map (varchar, varchar)
);

-- Catch limits that were in force. One row is a year's limits for a species, complex or group.
create table loaded_adopted_limits (
    part_id integer not null,
    line integer not null,
    region varchar, -- [none] Management region.
    year integer,
    species varchar, -- [none] Species; NULL for the whole complex or management group.
    management_group varchar, -- [none] The management group, if the limits are its own.
    ofl_t double, -- [t] Overfishing level.
    abc_t double, -- [t] Acceptable biological catch.
    tac_t double, -- [t] Total allowable catch.
    attributes map (varchar, varchar)
);

-- Published shares of the catch that were discarded. One row is an area, year and species.
create table loaded_discarded_shares (
    part_id integer not null,
    line integer not null,
    region varchar, -- [none] Management region.
    area varchar, -- [none] Part of the region; NULL for all of it.
    year integer,
    species varchar not null,
    discarded double, -- [proportion] Share of the catch, by weight, that was discarded.
    attributes map (varchar, varchar)
);

-- Catch taken by surveys, which no catch limit counts. One row is a survey's catch in a year.
create table loaded_research_catches (
    part_id integer not null,
    line integer not null,
    region varchar, -- [none] Management region.
    survey varchar, -- [none] Name of the survey.
    year integer,
    species varchar, -- [none] Species; NULL for all together.
    catch_t double, -- [t] Catch by weight.
    number double, -- [animals] Catch by number.
    attributes map (varchar, varchar)
);

-- The [[harvest]] rules. One row is a rule.
create table declared_harvest_rules (
    part_id integer not null,
    position integer not null,
    method varchar not null, -- [none] tier_6, tier_5, members or stair_step.
    filters struct(
        column_name varchar,
        texts varchar[],
        numbers double[],
        low varchar,
        high varchar,
        negated boolean
    )[],
    first_year integer, -- [year] First year of the Tier 6 base period.
    last_year integer, -- [year] Last year of the Tier 6 base period.
    statistic varchar, -- [none] mean, median, max or percentile.
    percentile double, -- [percent] The percentile: 50 for the median, 100 for the maximum.
    of_complex boolean, -- [none] Whether the statistic is of the annual total of all species.
    scalar double, -- [ratio] The Tier 6 OFL as a multiple of the statistic.
    abc_fraction double, -- [proportion] The ABC as a share of the OFL.
    removals_rule varchar, -- [none] The [[removals]] rule that gives the catch.
    scenario varchar, -- [none] Its scenario: low, base or high.
    biomass_rule varchar, -- [none] The [[biomass]] rule of Tier 5.
    natural_mortality_rule varchar, -- [none] The [[natural_mortality]] rule that gives M.
    demography_rules varchar[], -- [none] The [[demography]] rules that give F.
    members varchar[], -- [none] The [[harvest]] rules whose limits a complex adds up.
    from_rule varchar, -- [none] The [[harvest]] rule at the foot of a stair-step.
    to_rule varchar, -- [none] The [[harvest]] rule at its head.
    step integer, -- [none] The step that is taken; 0 is the foot.
    steps integer -- [none] Number of equal steps from foot to head.
);

-- The numbers that Tier 5 rules state. One row is a quantity, for one species or all.
create table declared_harvest_parameters (
    part_id integer not null,
    position integer not null,
    quantity varchar not null, -- [none] f, m or catchability.
    species varchar, -- [none] Species; NULL for all.
    amount double not null -- [per year, or ratio] Its value.
);

-- The annual catch that Tier 6 rules select, inside the base period and out. One row is a
-- region, species and year, of the rule's own catch or of a vintage that it is compared on.
create table stored_harvest_catch (
    part_id integer not null,
    position integer not null,
    compared_vintage varchar, -- [date] NULL for the rule's own catch; else the vintage compared.
    region varchar, -- [none] Management region.
    vintage varchar, -- [date] Day, month or year of the agency's extract, in ISO form.
    species varchar,
    year integer,
    catch_t double, -- [t] Catch, or total removals.
    partial_year boolean, -- [none] Whether the catch covers only part of the year.
    shortfall varchar, -- [none] What the catch is known to leave out; NULL if nothing.
    reason varchar
);

-- What Tier 5 rules take from the surveys and from life history. One row is a species.
create table stored_harvest_stocks (
    part_id integer not null,
    position integer not null,
    species varchar,
    year integer, -- [year] Year of the biomass.
    biomass_t double, -- [t] Smoothed survey biomass.
    variance_t2 double, -- [t2] Variance of the biomass.
    catchability double, -- [ratio] Survey biomass as a share of true biomass.
    m double, -- [per year] Natural mortality.
    f double, -- [per year] Fishing mortality at the OFL.
    f_source varchar, -- [none] The key that gave F: f, m, demography or natural_mortality.
    reason varchar
);
