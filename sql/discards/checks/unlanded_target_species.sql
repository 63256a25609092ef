-- A misspelt shark would quietly count as another species.
-- check: warns
-- for each: targets
with listed as (
    select unnest(listed_species) as species
    from target_rules
    where study = $study and rule = $rule
)

select
    '`species` lists a species that was never landed or kept' as message,
    'Spell it as the landings do' as remedy,
    'species' as column_name,
    species as value
from listed
where species not in (
        select species from target_weights
        where study = $study and rule = $rule
    )
order by species;
