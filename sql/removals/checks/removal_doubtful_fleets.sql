-- Fleets that lack a species, or take a rate of the wrong kind or gear.
-- check: warns
-- for each: removals
with fleets as materialized (
    select * from removal_fleets
    where study = $study and rule = $rule
),

cells as materialized (
    select * from removal_cells
    where study = $study and rule = $rule
),

summed_species as (
    select distinct species from cells
)

select
    'removal_doubtful_fleets' as code,
    format('The fleet {} has no estimate of {}, and adds nothing to it', f.fleet, s.species)
        as message,
    'If that is right, list the fleet''s `species`; if not, check the spelling' as remedy
from fleets as f
cross join summed_species as s
anti join cells as c on f.fleet_number = c.fleet_number and s.species = c.species
where len(f.species) = 0 and f.source_kind <> 'landings'
union all
select distinct
    'removal_doubtful_fleets' as code,
    format(
        'The rate of {} is {} mortality, but it is applied to live releases',
        f.mortality_rule, replace(c.metric, '_', '-')
    ) as message,
    'Select delayed mortality with where = { metric = "delayed" }' as remedy
from cells as c
inner join fleets as f on c.fleet_number = f.fleet_number
where c.metric <> 'delayed'
union all
select
    'removal_gear_overridden' as code,
    format(
        'The fleet {} applies the rate of {} to all its gears: {}',
        f.fleet, f.gear, string_agg(distinct d.gear, ', ' order by d.gear)
    ) as message,
    'Remove `gear` for each to take its own rate, or filter the discards rule by gear' as remedy
from fleets as f
inner join discard_designs as d on f.study = d.study and f.source_rule = d.rule
where f.source_kind = 'discards' and f.gear is not null and f.mortality_rule is not null
    and not is_idle(d.units_observed, d.units_fleet, d.denominator_fleet)
group by f.fleet, f.gear
having count(distinct d.gear) > 1
order by message;
