-- Observed trips. One row is a trip.
create table loaded_trips (
    part_id integer not null,
    line integer not null,
    trip varchar not null, -- [none] Id of the trip.
    vessel varchar, -- [none] Id of the vessel.
    date date, -- [date] Day of the fishing.
    year integer,
    quarter integer, -- [none] Quarter of the year, 1 to 4.
    month integer, -- [none] Month, 1 to 12.
    area varchar, -- [none] Fishing area.
    gear varchar, -- [none] Fishing gear.
    target varchar, -- [none] Target species or fishery.
    kept_kg double, -- [kg] Round weight kept, of all species.
    effort double, -- [as given] Fishing effort, such as hooks or hours.
    sampled_fraction double, -- [proportion] Share of the catch that was watched; 0 if unwatched.
    attributes map (varchar, varchar)
);

-- Observed hauls, as given: an empty cell is inherited from the trip. One row is a set or tow.
create table loaded_hauls (
    part_id integer not null,
    line integer not null,
    trip varchar, -- [none] Id of the trip.
    haul varchar not null, -- [none] Id of the haul, unique within its trip.
    vessel varchar, -- [none] Id of the vessel.
    date date, -- [date] Day of the fishing.
    year integer,
    quarter integer, -- [none] Quarter of the year, 1 to 4.
    month integer, -- [none] Month, 1 to 12.
    area varchar, -- [none] Fishing area.
    gear varchar, -- [none] Fishing gear.
    target varchar, -- [none] Target species or fishery.
    kept_kg double, -- [kg] Round weight kept, of all species.
    effort double, -- [as given] Fishing effort, such as hooks or hours.
    sampled_fraction double, -- [proportion] Share of the haul that was watched; 0 if unwatched.
    attributes map (varchar, varchar)
);

-- Observed catch. One row is an animal, or a count of animals, on a trip or haul.
create table loaded_catch (
    part_id integer not null,
    line integer not null,
    trip varchar, -- [none] Id of the trip.
    haul varchar, -- [none] Id of the haul.
    species varchar not null,
    fate varchar not null, -- [none] kept, live, dead or unknown.
    status_at_haul varchar, -- [none] alive, dead or unknown when brought to the vessel.
    number double, -- [animals] Number of animals.
    weight_kg double, -- [kg] Weight of all the animals in the row.
    weight_form varchar, -- [none] How they were weighed, such as dressed; round if empty.
    fork_length_cm double, -- [cm] Fork length.
    total_length_cm double, -- [cm] Total length.
    precaudal_length_cm double, -- [cm] Precaudal length.
    sex varchar, -- [none] female, male or unknown.
    attributes map (varchar, varchar)
);

-- Activity of the whole fleet. One row is a stratum or any finer cell, down to a logbook trip.
create table loaded_fleet_totals (
    part_id integer not null,
    line integer not null,
    trip varchar, -- [none] Id of the trip, where a row is one.
    vessel varchar, -- [none] Id of the vessel.
    date date, -- [date] Day of the fishing.
    year integer,
    quarter integer, -- [none] Quarter of the year, 1 to 4.
    month integer, -- [none] Month, 1 to 12.
    area varchar, -- [none] Fishing area.
    gear varchar, -- [none] Fishing gear.
    target varchar, -- [none] Target species or fishery.
    kept_kg double, -- [kg] Round weight kept, of all species.
    effort double, -- [as given] Fishing effort, such as hooks or hours.
    trips double, -- [trips] Number of trips.
    hauls double, -- [hauls] Number of sets or tows.
    vessels integer, -- [vessels] Number of vessels, where the row names none.
    attributes map (varchar, varchar)
);

-- Observed sums, where the records are confidential. One row is a stratum, species and fate; the
-- stratum's trips, hauls, kept weight and effort are repeated on each of its rows.
create table loaded_observer_totals (
    part_id integer not null,
    line integer not null,
    year integer,
    quarter integer, -- [none] Quarter of the year, 1 to 4.
    month integer, -- [none] Month, 1 to 12.
    area varchar, -- [none] Fishing area.
    gear varchar, -- [none] Fishing gear.
    target varchar, -- [none] Target species or fishery.
    vessels integer, -- [vessels] Number of vessels observed.
    trips double, -- [trips] Number of trips observed.
    hauls double, -- [hauls] Number of sets or tows observed.
    kept_kg double, -- [kg] Round weight kept on them, of all species.
    effort double, -- [as given] Their fishing effort, such as hooks or hours.
    species varchar not null,
    fate varchar not null, -- [none] live or dead.
    number double, -- [animals] Number of animals seen discarded.
    weight_kg double, -- [kg] Weight seen discarded.
    number_variance double, -- [animals squared] Published variance of the fleet's estimated number.
    weight_variance_kg2 double, -- [kg squared] Published variance of the fleet's estimated weight.
    attributes map (varchar, varchar)
);

-- Length-weight relations: round weight in kg = a × (length in cm)^b. One row is a relation.
create table loaded_length_weight (
    part_id integer not null,
    line integer not null,
    species varchar not null,
    sex varchar, -- [none] female or male; both, or empty, if it holds for either.
    length_type varchar not null, -- [none] fork, total or precaudal.
    a double not null, -- [kg per cm^b] Coefficient of the length-weight relation.
    b double not null, -- [none] Exponent of the length-weight relation.
    source varchar, -- [none] Where the values come from.
    attributes map (varchar, varchar)
);

-- Length-length relations: to_length = intercept_cm + slope × from_length. One row is a relation.
create table loaded_length_length (
    part_id integer not null,
    line integer not null,
    species varchar not null,
    sex varchar, -- [none] female or male; both, or empty, if it holds for either.
    from_length varchar not null, -- [none] The length that is known: fork, total or precaudal.
    to_length varchar not null, -- [none] The length that is wanted: fork, total or precaudal.
    intercept_cm double not null, -- [cm] Intercept of the length-length relation.
    slope double not null, -- [cm per cm] Slope of the length-length relation.
    source varchar, -- [none] Where the values come from.
    attributes map (varchar, varchar)
);

-- Factors that turn a dressed or other weight into round weight. One row is a species and form.
create table loaded_weight_conversions (
    part_id integer not null,
    line integer not null,
    species varchar not null,
    weight_form varchar not null, -- [none] The form that was weighed, such as dressed.
    factor double not null, -- [kg per kg] Round weight over the weight in that form.
    source varchar, -- [none] Where the values come from.
    attributes map (varchar, varchar)
);

-- The relations that size a caught animal. One row is a species and sex.
create table stored_catch_relations (
    part_id integer not null,
    position integer not null,
    species varchar not null,
    sex varchar not null, -- [none] female, male or unknown.
    length_type varchar, -- [none] The length that the length-weight relation takes.
    a double, -- [kg per cm^b] Coefficient of the length-weight relation.
    b double, -- [none] Exponent of the length-weight relation.
    fork_intercepts_cm double[], -- [cm] Intercepts that turn fork, total and precaudal into fork length.
    fork_slopes double[], -- [cm per cm] Their slopes.
    weighed_intercepts_cm double[], -- [cm] Intercepts that turn the same three into length_type.
    weighed_slopes double[] -- [cm per cm] Their slopes.
);

-- Wide cells that give the same animals, one by number and one by weight. One row is a row of catch.
create table stored_catch_twins (
    part_id integer not null,
    position integer not null,
    source_part_id integer not null, -- [none] The file of the row of catch; see parts.
    line integer not null,
    species varchar not null,
    number double, -- [animals] The number in the counted cell.
    is_weighed boolean not null -- [none] Whether this is the weighed row, which stands for both.
);

-- Catch that names a trip or haul which no file has. One row is a row of catch.
create table stored_unmatched_catch (
    part_id integer not null,
    position integer not null,
    file varchar not null,
    line integer not null,
    trip varchar, -- [none] Id of the trip.
    haul varchar, -- [none] Id of the haul; NULL where catch is matched by trip alone.
    is_dropped boolean not null -- [none] Whether its data block says to leave such rows out.
);
