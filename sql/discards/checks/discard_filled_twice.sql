-- A count on one row and a weight on another may be the same animals, which a mean weight would
-- then count twice.
-- check: warns
-- for each: discards
-- only if: mean_weight_kg
with both_ways as (
    select
        species,
        min({ 'file': file, 'line': line }) filter (where is_number_filled) as place
    from discard_records
    where study = $study and rule = $rule and dropped_by is null and fate <> 'kept'
    group by unit_id, species, fate
    having bool_or(is_number_filled) and bool_or(weight_filled_by = 'mean_weight')
)

select
    format(
        '{} has a row with only a weight beside one with only a number (units: {}), and the mean'
        || ' weight counts them as different animals',
        species,
        count(*)
    ) as message,
    'If they are the same animals, give the number and the weight on one row' as remedy,
    struct_extract(min(place), 'file') as file,
    struct_extract(min(place), 'line') as line
from both_ways
group by species
order by species;
