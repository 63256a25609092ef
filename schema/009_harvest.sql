-- Annual catch as given, in every vintage, with totals beside their parts: to add rows up, read
-- catch_latest or catch_by_species. One row is a year's catch of a species, or a part of it.
create table loaded_catch_history (
    part_id integer not null,
    line integer not null,
    region varchar, -- [none] Management region.
    vintage date, -- [date] Day of the agency's extract.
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
    vintage date, -- [date] Day of the agency's extract.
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
