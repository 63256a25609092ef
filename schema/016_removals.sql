alter table loaded_adopted_limits add column management_method varchar; -- [none] How the catch was managed, such as under a group's TAC.
alter table declared_removal_fleets add column landings_filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[]; -- [none] The filter on the fleet's own landings; NULL if it has none.
alter table stored_removal_inputs add column partial_year boolean; -- [none] Whether the source covers only part of the year.
alter table stored_removal_inputs add column is_normal boolean; -- [none] Whether the live and dead discards together have normal limits.
alter table stored_removal_cells add column weight_rows varchar[]; -- [none] The rows of mean_weights that were used, each as part:line:species.
alter table stored_removal_gear_covariances add column below_product double; -- [measure squared] The two distances to the lower 95% limits, times their correlation.
alter table stored_removal_gear_covariances add column above_product double; -- [measure squared] The two distances to the upper 95% limits, times their correlation.

-- The landings of each fleet that has its own, and those left to no fleet. One row is a fleet, species, measure and year.
create table stored_removal_fleet_landings (
    part_id integer not null,
    position integer not null,
    fleet_number integer not null, -- [none] Place of the fleet in the rule, from 1; 0 for the landings of no fleet.
    fleet varchar, -- [none] Name of the fleet; NULL for the landings of no fleet.
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    landings double, -- [as measure] Landed catch.
    partial_year boolean not null, -- [none] Whether they cover only part of the year.
    reason varchar
);

-- The rows of the catch history that a removals rule selects. One row is a selection and a row of catch_history.
create table internal.stored_removal_history_rows (
    part_id integer not null,
    position integer not null,
    fleet_number integer not null, -- [none] Place of the fleet in the rule, from 1; 0 for the rule's own landings.
    taken_as varchar not null, -- [none] landings, discards, or nothing for what a filter of landings passes over.
    region varchar, -- [none] Management region.
    vintage varchar, -- [date] The extract.
    species varchar not null,
    year integer not null,
    component varchar not null, -- [none] landings, discards, live_discards or total.
    gear varchar, -- [none] Fishing gear, if the row has such an attribute.
    number double, -- [animals] Catch by number.
    weight_kg double, -- [kg] Catch by weight.
    partial_year boolean, -- [none] Whether the row covers only part of the year.
    outcome varchar not null, -- [none] used, or in words why not.
    source_part_id integer not null, -- [none] The file; see parts.
    file varchar,
    line integer not null
);
