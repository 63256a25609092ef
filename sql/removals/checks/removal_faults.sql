-- Fleets that select nothing or have no rate, and ambiguous weights.
-- check: blocks
-- for each: removals
with fleets as materialized (
    select * from removal_fleets
    where study = $study and rule = $rule
),

cells as materialized (
    select * from removal_cells
    where study = $study and rule = $rule and source_measure is not null
),

wanted as (
    select
        fleet_number,
        fleet,
        unnest(if(len(species) > 0, species, [null])) as species
    from fleets
    where source_kind <> 'landings'
)

select
    concat('The fleet ', w.fleet, ' selects no estimate', ' of ' || w.species) as message,
    'Check its source, `species` and `years`, and the `years` of the rule' as remedy
from wanted as w
anti join
    cells as c
    on w.fleet_number = c.fleet_number and (w.species is null or w.species = c.species)
union all
select
    case
        when f.mortality_rule is null then concat('The fleet ', f.fleet, ' releases animals alive')
        when c.rate_gear is null
            then format(
                    'The fleet {} has no gear, but the mortality rule {} gives its rates by gear',
                    f.fleet, f.mortality_rule
                )
        else format(
                'The mortality rule {} has no rate for the gear {} of the fleet {}',
                f.mortality_rule, c.rate_gear, f.fleet
            )
    end || ': ' || string_agg(distinct c.species, ', ' order by c.species) as message,
    case
        when f.mortality_rule is null then 'Name its [[mortality]] rule with `mortality`'
        when c.rate_gear is null
            then 'Give the fleet a `gear`, stratify its discards by gear,'
                || ' or give one rate for all gears, as in rates = 0.3'
        else 'Add the rate, translate the gear with gears = { THEIRS = "gillnet" },'
            || ' or give the fleet `species`'
    end as remedy
from cells as c
inner join fleets as f on c.fleet_number = f.fleet_number
where not c.has_rate
group by f.fleet, f.mortality_rule, c.rate_gear
union all
select
    format('No mean weight of the fleet {} fits its species and gears', f.fleet) as message,
    'Check `mean_weight_kg` or `mean_weights`' as remedy
from fleets as f
semi join cells as given on f.fleet_number = given.fleet_number
anti join cells as c on f.fleet_number = c.fleet_number and c.measure <> c.source_measure
where f.has_mean_weight
union
select
    concat('The fleet ', f.fleet, ' has several mean weights for ', w.species, ' in ' || w.year)
        as message,
    'Narrow `mean_weights` to one row for a species, year, gear and fate' as remedy
from fleets as f
inner join mean_weights as w on f.study = w.study
where f.weight_filters is not null and passes(w.fields, f.weight_filters)
group by f.fleet, w.species, w.year, w.gear, w.fate
having count(*) > 1
order by all;
