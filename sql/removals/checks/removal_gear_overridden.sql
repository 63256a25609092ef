-- Fleets whose `gear` puts one rate on strata of several gears.
-- check: warns
-- for each: removals
-- only if: has_discards
select
    format(
        'The fleet {} applies the rate of {} to all its gears: {}',
        f.fleet, f.gear, string_agg(distinct d.gear, ', ' order by d.gear)
    ) as message,
    'Remove `gear` for each to take its own rate, or filter the discards rule by gear' as remedy
from removal_fleets as f
inner join discard_designs as d on f.study = d.study and f.source_rule = d.rule
where f.study = $study and f.rule = $rule and f.source_kind = 'discards' and f.gear is not null
    and not is_idle(d.units_observed, d.units_fleet, d.denominator_fleet)
group by f.fleet, f.gear
having count(distinct d.gear) > 1
order by message;
