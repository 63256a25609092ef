-- Fleets that count the same records, lack a species, or take a rate of the wrong kind.
-- check: warns
-- for each: removals
with fleets as (
    select * from removal_fleets
    where study = $study and rule = $rule
),

cells as (
    select * from removal_cells
    where study = $study and rule = $rule
),

summed_species as (
    select distinct species from cells
),

counted as (
    select distinct
        f.fleet_number,
        f.fleet,
        concat_ws(' ', f.source_kind, f.source_rule, c.species, c.year) as record
    from cells as c
    inner join fleets as f on c.fleet_number = f.fleet_number
    where f.source_rule is not null and c.source_measure is not null
    union
    select
        fleet_number,
        fleet,
        concat_ws(' ', part_id, line, species) as record
    from removal_release_rows
    where study = $study and rule = $rule
)

select distinct
    format('The fleets {} and {} count the same records twice', a.fleet, b.fleet) as message,
    'Remove one, or keep them apart with `species`, `years` or their filters' as remedy
from counted as a
inner join counted as b on a.record = b.record and a.fleet_number < b.fleet_number
union all
select
    format('The fleet {} has no estimate of {}, and adds nothing to it', f.fleet, s.species)
        as message,
    'If that is right, list the fleet''s `species`; if not, check the spelling' as remedy
from fleets as f
cross join summed_species as s
anti join cells as c on f.fleet_number = c.fleet_number and s.species = c.species
where len(f.species) = 0
union all
select distinct
    format(
        'The rate of {} is {} mortality, but it is applied to live releases',
        f.mortality_rule, replace(c.metric, '_', '-')
    ) as message,
    'Select delayed mortality with where = { metric = "delayed" }' as remedy
from cells as c
inner join fleets as f on c.fleet_number = f.fleet_number
where c.metric <> 'delayed'
order by message;
