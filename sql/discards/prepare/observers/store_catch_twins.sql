-- A wide cell is all of a species on its unit. Where one block gives that as a number and another
-- as a weight, the two rows are the same animals: the weighed row takes the number.
-- stores: stored_catch_twins
-- needs: wide_species
with one_measure as (
    select
        part_id,
        species,
        min(measure) as measure
    from wide_species
    where study = $study and kind = 'catch'
    group by part_id, species
    having count(*) = 1 and min(measure) in ('number', 'weight_kg')
    qualify count(distinct min(measure)) over (partition by species) = 2
),

cells as (
    select
        c.part_id,
        c.line,
        c.trip,
        c.haul,
        c.species,
        c.fate,
        c.sex,
        c.status_at_haul,
        c.number,
        m.measure
    from catch as c
    inner join one_measure as m on c.part_id = m.part_id and c.species = m.species
),

pairs as (
    select
        n.species,
        n.number,
        [n.part_id, w.part_id] as part_ids,
        [n.line, w.line] as line_numbers
    from cells as n
    inner join cells as w
        on n.species = w.species and n.fate = w.fate and n.sex is not distinct from w.sex
            and n.status_at_haul is not distinct from w.status_at_haul
            and coalesce('haul ' || n.haul, 'trip ' || n.trip)
            = coalesce('haul ' || w.haul, 'trip ' || w.trip)
            and coalesce(n.trip = w.trip, true)
    where n.measure = 'number' and w.measure = 'weight_kg'
    qualify count(*) over (partition by n.part_id, n.line, n.species) = 1
        and count(*) over (partition by w.part_id, w.line, w.species) = 1
)

select
    species,
    number,
    unnest(part_ids) as source_part_id,
    unnest(line_numbers) as line,
    unnest([false, true]) as is_weighed,
    part_ids[2] as weighed_part_id,
    line_numbers[2] as weighed_line
from pairs;
