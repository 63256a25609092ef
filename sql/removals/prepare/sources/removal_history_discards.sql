-- The discards that each fleet takes from the catch history. As in any sum of that history, a gear
-- with no row had none, where another gear has one. One row is a fleet, gear, species, year and fate.
-- fate [none]: live or dead.
create view internal.removal_history_discards as
with taken as (
    select
        h.* exclude (gear),
        coalesce(f.gear, h.gear) as gear,
        case when h.component = 'discards' then 'dead' else 'live' end as fate
    from internal.removal_history_rows as h
    inner join main.removal_fleets as f using (study, rule, fleet_number)
    where h.taken_as = 'discards' and h.outcome = 'used'
),

gears as (
    select distinct
        study,
        rule,
        fleet_number,
        species,
        gear
    from taken
)

select
    study,
    rule,
    fleet_number,
    g.gear,
    species,
    t.year,
    t.fate,
    complete_sum(case when t.gear is not distinct from g.gear then t.number else 0 * t.number end)
        as number,
    complete_sum(
        case when t.gear is not distinct from g.gear then t.weight_kg else 0 * t.weight_kg end
    ) as weight_kg,
    bool_or(t.partial_year) as partial_year
from taken as t
inner join gears as g using (study, rule, fleet_number, species)
group by study, rule, fleet_number, g.gear, species, t.year, t.fate;
