-- Fleets that select nothing or have no rate, landings that match nothing, and ambiguous weights.
-- check: blocks
-- for each: removals
with fleets as (
    select * from removal_fleets
    where study = $study and rule = $rule
),

cells as (
    select * from removal_cells
    where study = $study and rule = $rule and source_measure is not null
),

wanted as (
    select
        fleet_number,
        fleet,
        unnest(if(len(species) > 0, species, [null])) as species
    from fleets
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
    if(
        c.rate_gear is null,
        format(
            'The fleet {} has no gear, and {} has no rate for {} that serves any gear',
            f.fleet,
            f.mortality_rule,
            string_agg(distinct c.species, ', ' order by c.species)
        ),
        format(
            'The mortality rule {} has no rate for the gear {} of the fleet {}, for {}',
            f.mortality_rule,
            c.rate_gear,
            f.fleet,
            string_agg(distinct c.species, ', ' order by c.species)
        )
    ) as message,
    if(
        c.rate_gear is null,
        'Give the fleet a `gear`, or stratify its discards by gear',
        'Add the rate, translate the gear with gears = { THEIRS = "gillnet" },'
        || ' or give the fleet `species`'
    ) as remedy
from cells as c
inner join fleets as f on c.fleet_number = f.fleet_number
where not c.has_rate
group by f.fleet, f.mortality_rule, c.rate_gear
union all
select
    '`landings` selects no row of catch_history whose component is landings' as message,
    'Check the filter and years, or load the landings with set = { component = "landings" }'
        as remedy
from removal_rules as r
anti join removal_landings as l on r.study = l.study and r.rule = l.rule
where r.study = $study and r.rule = $rule and r.has_landings
union all
select
    format('No mean weight of the fleet {} fits its species and gears', f.fleet) as message,
    'Check `mean_weight_kg` or `mean_weights`' as remedy
from fleets as f
semi join cells as given on f.fleet_number = given.fleet_number
anti join cells as c on f.fleet_number = c.fleet_number and c.measure <> c.source_measure
where f.has_mean_weight
union all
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
