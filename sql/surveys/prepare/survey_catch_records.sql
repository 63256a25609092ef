-- Survey catch at its station, with what is unknown as NULL. One row is a species on a line of a
-- file, where a wide file may have a cell for its number and another for its weight. A 0 is unknown
-- if the other measure contradicts it, and a blank is 0 if the other measure is 0.
-- is_weighed_apart [none]: Whether another line gives a weight alone, perhaps of the same animals.
create view internal.survey_catch_records as
with cells as (
    select
        *,
        count(number) over whole_file > 0 and count(weight_kg) over whole_file > 0 as has_both
    from main.survey_catch_matches
    window whole_file as (partition by part_id)
),

lines as (
    select
        station_part_id,
        station_line,
        species,
        min(hooks_observed) as hooks_observed,
        -- In a file of one measure, two cells of a species are two parts of its catch.
        bool_and(has_both or coalesce(number, weight_kg) is not null) as is_whole,
        case when is_whole then sum(number) end as animals,
        case when is_whole then sum(weight_kg) end as kg
    from cells
    group by station_part_id, station_line, part_id, line, species
)

select
    station_part_id,
    station_line,
    species,
    hooks_observed,
    case when kg > 0 then nullif(animals, 0) else coalesce(animals, kg) end as number,
    case when animals > 0 then nullif(kg, 0) else coalesce(kg, animals) end as weight_kg,
    bool_or(kg > 0 and coalesce(animals, 0) = 0)
        over (partition by station_part_id, station_line, species) as is_weighed_apart
from lines;
