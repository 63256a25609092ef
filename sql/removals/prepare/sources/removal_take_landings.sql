-- The rule's landings: those that its own filter selects, or else the sum of its fleets'.
-- stores: stored_removal_landings
-- for each: removals
-- only if: counts_landings
select -- noqa: AM07
    species,
    measure,
    year,
    landings,
    vintage,
    partial_year,
    reason
from internal.removal_landed
where study = $study and rule = $rule and fleet_number = 0
union all by name
select
    species,
    measure,
    year,
    complete_sum(l.landings) as landings,
    bool_or(l.partial_year) as partial_year,
    min(l.reason) as reason
from removal_fleet_landings as l
inner join removal_rules as r using (study, rule)
where study = $study and rule = $rule and not r.has_landings
group by species, measure, year
order by species, measure, year;
