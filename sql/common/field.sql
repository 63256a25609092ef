-- The text under a name in a map, or NULL. Unlike m['name'], it is the same in every DuckDB.
create macro field(fields, field_name) as list_extract(map_extract(fields, field_name), 1);
