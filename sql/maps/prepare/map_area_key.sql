-- An area's code as it is matched: 0508, 508.0 and 508 are one area, and so are 4a and 4A.
create macro internal.map_area_key(code) as
regexp_replace(lower(trim(code)), '^0*([0-9]+)(\.0*)?$', '\1');
