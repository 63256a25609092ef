-- Fishing that a rule names, but leaves out or may count otherwise than the fleet does.
-- check: warns
-- needs: discards
with past_years as (
    select
        rule,
        unnest(range(backcalculate_from, least(backcalculate_to, backcalculate_from + 999) + 1))
            as year
    from discard_rules
    where study = $study
)

select
    p.rule,
    'These years have no fleet total, so they cannot be back-calculated: '
    || array_to_string(min(p.year, 12), ', ') || if(count(*) > 12, ' and more', '') as message,
    'Add them to the fleet totals, with the columns that `where` names' as remedy,
    null as file,
    null as line
from past_years as p
anti join discard_fleets as f on f.study = $study and p.rule = f.rule and p.year = f.year
group by p.rule
union all
select
    e.rule,
    'Trips that list no hauls are left out, with their catch (trips: ' || count(*)
    || '; this is the first)' as message,
    'List every watched haul, even those that caught nothing' as remedy,
    e.file,
    min(e.line) as line
from discard_efforts as e
inner join discard_rules as r using (study, rule)
where e.study = $study and r.unit = 'haul' and e.haul is null
group by e.rule, e.file
union all
select
    r.rule,
    'Observed trips fished in more than one stratum, and each counts as a share of a trip in each'
        as message,
    'The `trips` of the fleet must count each trip once in all. If they count it in every stratum,'
    || ' load the logbook with its trip ids, or raise by effort' as remedy,
    null as file,
    null as line
from discard_rules as r
inner join discard_plans as p using (study, rule)
inner join discard_efforts as e using (study, rule)
where r.study = $study and r.per = 'trips' and p.logbook_divisions is null and e.haul is not null
    and e.sampled_fraction > 0
group by r.rule
having count(distinct e.unit_id) > 1.05 * count(distinct e.trip)
order by rule, message;
