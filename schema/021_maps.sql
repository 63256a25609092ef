-- The outlines in the area files that maps name. One row is a ring of a shape, and its line is the
-- shape's number in the file.
create table loaded_map_areas (
    part_id integer not null,
    line integer not null,
    code_field varchar not null, -- [none] The field of the file that gave the area's code.
    area varchar not null, -- [none] The area's code.
    longitudes double[] not null, -- [degrees east] Its corners, the last like the first. They pass 180 where it crosses the date line.
    latitudes double[] not null -- [degrees north] Their latitudes. A shape's outline runs anticlockwise, and a hole's clockwise.
);

-- The [[map]] rules. One row is a map.
create table declared_map_rules (
    part_id integer not null,
    position integer not null,
    description varchar, -- [none] What the map is for.
    shows varchar not null, -- [none] areas, effort, fleet_effort, coverage, catch_rate, discards, survey or tags.
    sides varchar[] not null, -- [none] The records that it places: observed, fleet, survey or tags.
    per varchar, -- [none] The unit of effort; NULL for the default.
    measure varchar, -- [none] number or weight_kg; NULL for numbers where a species has any.
    discards_rule varchar, -- [none] The rule whose estimates it spreads over the fleet's fishing.
    latitude_column varchar, -- [none] The column of latitudes; NULL if records are placed by their area.
    longitude_column varchar, -- [none] The column of longitudes.
    is_west_positive boolean not null, -- [none] Whether longitudes are given in degrees west.
    has_minutes boolean not null, -- [none] Whether 5430 means 54 degrees 30 minutes.
    cell_degrees double, -- [degrees] The side of a cell; 0 for single positions, and NULL for a map by area.
    areas_file varchar, -- [none] The file of areas.
    code_field varchar, -- [none] Its field of area codes.
    area_column varchar, -- [none] The column of the records that holds those codes.
    west double, -- [degrees east] West edge of the frame; NULL if it is drawn around the data.
    east double, -- [degrees east] Its east edge, which passes 180 across the date line.
    south double, -- [degrees north] Its south edge.
    north double, -- [degrees north] Its north edge.
    filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[], -- noqa: LT05
    catch_filters struct(column_name varchar, texts varchar[], numbers double[], low varchar, high varchar, negated boolean)[] -- [none] The conditions that select animals.
);

-- Where each record falls on each map. One row is a map and a trip, haul, row of the fleet, survey
-- station or tag.
create table internal.stored_map_places (
    part_id integer not null,
    position integer not null,
    rule varchar not null,
    side varchar not null, -- [none] observed, fleet, survey or tags.
    kind varchar not null, -- [none] The kind of data.
    source_part_id integer not null, -- [none] The part that holds the record.
    file varchar not null,
    line integer not null,
    trip varchar, -- [none] Id of the trip.
    haul varchar, -- [none] Id of the haul.
    year integer,
    vessel varchar, -- [none] Id of the vessel.
    vessels integer, -- [vessels] Number of vessels, in a row of totals.
    species varchar,
    per varchar, -- [none] The map's unit of effort.
    units double, -- [units] Hauls, trips, stations or tags; NULL where trips are counted by their ids.
    amount double, -- [per] The record's effort, unless that is in trips.
    sampled_fraction double, -- [proportion] Share of the catch that was watched.
    given varchar, -- [none] The position or area as the file has it, if it cannot be right.
    exact_latitude double, -- [degrees north] The record's position.
    exact_longitude double, -- [degrees east] The record's position, from -180 up to 180.
    latitude double, -- [degrees north] South edge of its cell.
    longitude double, -- [degrees east] West edge of its cell.
    area varchar, -- [none] Its area, on a map by area.
    outcome varchar not null -- [none] used, or in words why not.
);

-- What the maps show. One row is a map and a cell, area or position, and for catch and tags a species.
create table stored_map_cells (
    part_id integer not null,
    position integer not null,
    rule varchar not null,
    species varchar,
    latitude double, -- [degrees north] South edge of the cell, or the position itself; NULL on a map by area.
    longitude double, -- [degrees east] West edge of the cell, or the position itself, from -180 up to 180.
    area varchar, -- [none] The area's code, on a map by area.
    units double, -- [units] Hauls or trips observed there. On a map of the fleet, its trips or hauls; else stations or tags.
    vessels integer, -- [vessels] Vessels behind those units, at least; NULL if unknown.
    value double, -- [none] What the map shows: effort, the share of it observed, catch per unit of it, discards, stations or tags.
    measure varchar, -- [none] number or weight_kg, on a map of catch.
    per varchar, -- [none] The unit of effort.
    reason varchar
);
