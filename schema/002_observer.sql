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
    fork_length_cm double, -- [cm] Fork length.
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
    attributes map (varchar, varchar)
);
