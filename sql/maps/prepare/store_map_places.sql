-- Puts each record in its cell or area. A position is in a shape if a line due east from it crosses
-- the shape's edges an odd number of times.
-- stores: stored_map_places
-- needs: map
with asked as (select $study as study), -- noqa: ST03, AL09

records as materialized (from $map_positions),

outlines as (
    select * from map_areas
    where study = $study
),

corners as (
    select
        file,
        code_field,
        line,
        area,
        unnest(longitudes[:-2]) as x1,
        unnest(longitudes[2:]) as x2,
        unnest(latitudes[:-2]) as y1,
        unnest(latitudes[2:]) as y2
    from outlines
),

-- In bands of a tenth of a degree, so that a point meets only the edges near its latitude.
edges as (
    select
        *,
        unnest(generate_series(
            cast(floor(least(y1, y2) * 10) as integer),
            cast(floor(greatest(y1, y2) * 10) as integer)
        )) as band
    from corners
),

points as (
    select distinct
        areas_file,
        code_field,
        exact_latitude as y,
        exact_longitude as x
    from records
    where fault is null and has_position and cell_degrees is null
),

crossings as (
    select
        p.*,
        e.line,
        e.area,
        e.x1 + (p.y - e.y1) * (e.x2 - e.x1) / (e.y2 - e.y1) - p.x as eastward
    from points as p
    inner join edges as e
        on p.areas_file = e.file and p.code_field = e.code_field
            and cast(floor(p.y * 10) as integer) = e.band
    where (e.y1 > p.y) <> (e.y2 > p.y)
),

inside as (
    select
        areas_file,
        code_field,
        y,
        x,
        area
    from crossings
    group by areas_file, code_field, y, x, line, area
    having count(*) filter (where eastward > 0) % 2 = 1
        or count(*) filter (where eastward > 360) % 2 = 1
    qualify row_number() over (partition by areas_file, code_field, y, x order by line) = 1
),

codes as (
    select
        file,
        code_field,
        internal.map_area_key(area) as area_key,
        min(area) as area
    from outlines
    group by all
),

placed as (
    select
        r.*,
        case when r.has_position then i.area else c.area end as area_found,
        coalesce(
            r.fault,
            case when r.cell_degrees is null and area_found is null then 'in none of the areas' end,
            'used'
        ) as outcome,
        case when outcome = 'used' then r.cell_degrees end as side_degrees
    from records as r
    left join inside as i
        on r.cell_degrees is null and r.areas_file = i.areas_file and r.code_field = i.code_field
            and r.exact_latitude = i.y and r.exact_longitude = i.x
    left join codes as c
        on r.areas_file = c.file and r.code_field = c.code_field
            and internal.map_area_key(r.cells[3]) = c.area_key
)

select
    rule,
    side,
    kind,
    part_id as source_part_id,
    file,
    line,
    trip,
    haul,
    year,
    vessel,
    vessels,
    species,
    per,
    units,
    amount,
    sampled_fraction,
    case when outcome <> 'used' then nullif(concat_ws(', ', cells[1], cells[2], cells[3]), '') end
        as given,
    exact_latitude,
    exact_longitude,
    internal.map_cell_edge(least(exact_latitude, 90 - side_degrees / 2), side_degrees) as latitude,
    internal.map_cell_edge(exact_longitude, side_degrees) as longitude,
    case when outcome = 'used' then area_found end as area,
    outcome
from placed
order by rule, part_id, line;
