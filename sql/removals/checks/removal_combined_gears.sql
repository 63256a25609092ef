-- A combined ratio shares live discards out by each gear's denominator, and not by its catches. Over
-- all years, the deaths that follow are set against those of shares by the gears' own ratios.
-- check: warns
-- for each: removals
-- only if: splits_discards
with gears as (
    select
        f.fleet,
        c.species,
        c.measure,
        c.year,
        c.base,
        s.positives,
        s.denominator_fleet as by_rule,
        s.denominator_fleet * s.observed / s.denominator_observed as by_catch
    from removal_cells as c
    inner join removal_fleets as f using (study, rule, fleet_number)
    inner join discard_rules as r on f.study = r.study and f.source_rule = r.rule
    inner join internal.discard_estimators as e on r.estimator = e.estimator
    inner join discard_designs as d
        on r.study = d.study and r.rule = d.rule and c.year = d.year and c.gear = d.gear
    inner join discard_sums as s
        on d.study = s.study and d.rule = s.rule and d.year = s.year and d.stratum = s.stratum
            and c.species = s.species and c.measure = s.measure and s.fate = 'live'
    where c.study = $study and c.rule = $rule and f.source_kind = 'discards' and f.gear is null
        and e.spans_year and s.denominator_observed > 0 and s.denominator_fleet > 0
        and c.base is not null
),

years as (
    select
        fleet,
        species,
        measure,
        sum(positives) as catches,
        sum(by_catch) * sum(base * by_rule) / sum(by_rule) as shared_deaths,
        sum(base * by_catch) as own_deaths
    from gears
    group by fleet, species, measure, year
),

unlike as (
    select
        fleet,
        species,
        quotient(sum(shared_deaths), sum(own_deaths)) as ratio
    from years
    group by fleet, species, measure
    having sum(catches) >= 10 and ratio not between 1 / 1.1 and 1.1
)

select
    format(
        'The fleet {} has one combined ratio for gears of unlike mortality, so its post-release'
        || ' deaths of {} are {:.2f} times those by each gear''s own catches',
        fleet, species, arg_max(ratio, abs(ratio - 1))
    ) as message,
    'Use a plain ratio, or a combined ratio for each gear, as a fleet of its own' as remedy
from unlike
group by fleet, species
order by message;
