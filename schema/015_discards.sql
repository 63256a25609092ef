-- Lines of a file whose amounts are also on other lines. One row is a file and a finding.
create table internal.stored_uncounted_lines (
    part_id integer not null,
    position integer not null,
    source_part_id integer not null, -- [none] The file; see parts.
    lines integer[] not null, -- [none] The lines.
    year integer not null, -- [year] The year, because a line may hold several.
    species varchar, -- [none] The species likewise, in kinds whose totals are by species.
    counted_in integer[], -- [none] If they are totals of other rows, the files of those rows.
    measures varchar[], -- [none] If not, the amounts that they repeat from an earlier line.
    label_columns varchar[], -- [none] Of a named total or its parts: the columns in which the two differ.
    labels varchar[], -- [none] The values of those columns in a row of the other side.
    is_part boolean, -- [none] Whether these lines are the parts, and the other side is their total.
    if_stratified boolean, -- [none] True or false if this holds only where those columns are strata, or are not.
    if_named boolean, -- [none] True or false if this holds only where a rule names one of named_columns, or none.
    named_columns varchar[] -- [none] The columns that a rule may name in its strata or where.
);

-- Hauls that a data block's where left out. They count as unwatched. One row is a haul.
create table internal.file_left_out_hauls (
    part_id integer not null,
    line integer not null,
    trip varchar, -- [none] Id of the trip.
    haul varchar, -- [none] Id of the haul.
    kept_kg double, -- [kg] Round weight kept, of all species.
    effort double -- [as given] Fishing effort, such as hooks or hours.
);

-- How the study's files count fishing, as the files themselves show. One row is a study.
create table internal.stored_fishing_conventions (
    part_id integer not null,
    position integer not null,
    hauls_take_trip_year boolean not null, -- [none] Whether a trip's stated year beats its hauls' dates.
    logbook_divisions varchar[], -- [none] The columns that differ within a logbook's trips; NULL if it lists none.
    cell_attributes varchar[] not null -- [none] The attributes of observer totals that tell fishing apart.
);

-- Logbook rows that end a trip of the year before, where each year numbers its own trips. One row
-- is a row of a file.
create table internal.stored_trip_ends (
    part_id integer not null,
    position integer not null,
    source_part_id integer not null, -- [none] The file; see parts.
    line integer not null
);

-- The strata that borrow units. One row is a rule, species and such a stratum.
create table internal.stored_discard_borrowers (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    year integer not null,
    stratum varchar not null, -- [none] The stratum within the year, such as area=CHAT, quarter=3.
    pool varchar not null, -- [none] The first stratum of the year that has the same pool, and lists its lenders.
    steps integer not null -- [none] The steps of the pool that it took.
);

-- The covariances of a back-calculated year, from the resampled years. One row is a rule, species,
-- measure, year and ordered pair of gear and fate.
create table internal.stored_resampled_covariances (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    measure varchar not null, -- [none] number or weight_kg.
    year integer not null,
    gear_a varchar, -- [none] Gear of the first estimate; NULL where gear is not a stratum column.
    fate_a varchar not null, -- [none] Fate of the first estimate.
    gear_b varchar, -- [none] Gear of the second estimate.
    fate_b varchar not null, -- [none] Fate of the second estimate.
    covariance double not null -- [measure squared] Covariance of the two estimates.
);

alter table stored_discard_plans
add column hauls_take_trip_year boolean; -- [none] Whether a trip's stated year beats its hauls' dates.

alter table stored_discard_plans
add column logbook_divisions varchar[]; -- [none] The columns that differ within a logbook's trips; NULL if it lists none.

alter table stored_discard_plans
add column cell_attributes varchar[]; -- [none] The attributes of observer totals that tell fishing apart.

alter table stored_discard_designs
add column watched_share double; -- [proportion] Mean sampled_fraction of the observed units, weighted by their denominator.

alter table stored_catch_twins
add column weighed_part_id integer; -- [none] The file of the weighed row of the pair.

alter table stored_catch_twins
add column weighed_line integer; -- [none] Its line.

-- Observer totals may give their effort, and no number of trips or hauls.
alter table stored_discard_designs alter column units_observed drop not null;
alter table stored_discard_sums alter column units_observed drop not null;
alter table stored_discard_rates alter column pool_units drop not null;
alter table stored_discard_years alter column units_observed drop not null;
