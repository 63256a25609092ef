-- Where so little of the fleet, of its vessels or of a main stratum was observed that the interval is
-- not to be relied on. Trips drawn at random from V vessels would be on V (1 - (1 - 1/V)^n).
-- check: warns
-- needs: discards
with from_records as (
    select distinct
        rule,
        year
    from discard_designs
    where study = $study and source = 'records'
),

years as (
    select
        c.rule,
        c.year,
        unnest([
            if(coalesce(c.coverage, c.denominator_coverage) < s.warn_coverage_below, [
                'sampling_low_coverage',
                format('Under {:g}% of the fleet was observed', 100 * s.warn_coverage_below),
                'See sampling_coverage_needed for the coverage that a target CV takes'
            ], null),
            if(
                r.cluster is null and r.unit = 'trip' and d.year is not null
                and 2 * c.vessels_observed
                < c.vessels_fleet * (1 - pow(1 - quotient(1, c.vessels_fleet), c.units_observed)),
                [
                    'interval_may_fall_short',
                    'The observed trips are on under half as many vessels as a random sample would'
                    || ' be, so the intervals may be too narrow',
                    'If observers were placed by vessel, say cluster = "vessel"'
                ],
                null
            )
        ]) as finding
    from sampling_year_coverage as c
    inner join sampling_settings as s using (study)
    inner join discard_rules as r using (study, rule)
    left join from_records as d on c.rule = d.rule and c.year = d.year
    where c.study = $study and internal.is_observed(c.units_observed)
),

-- Strata that, over all years, hold much of a species' discards and little of the sample.
thin_strata as (
    select
        rule,
        stratum
    from discard_sums
    where study = $study and largest is not null and denominator_observed > 0
        and denominator_fleet is not null
    group by rule, species, measure, stratum
    window series as (partition by rule, species, measure)
    qualify avg(units_observed) < 20 and sum(positives) >= 10
        and 3 * sum(observed * denominator_fleet / denominator_observed)
        > sum(sum(observed * denominator_fleet / denominator_observed)) over series
        and 3 * sum(denominator_observed) * sum(sum(denominator_fleet)) over series
        < sum(denominator_fleet) * sum(sum(denominator_observed)) over series
)

select
    rule,
    finding[1] as code,
    finding[2] || ' in ' || if(
        count(*) <= 4,
        string_agg(year, ', ' order by year),
        format('{} years between {} and {}', count(*), min(year), max(year))
    ) as message,
    finding[3] as remedy
from years
where finding is not null
group by rule, finding
union all
select
    rule,
    'interval_may_fall_short' as code,
    'A third or more of the discards of a species are in a stratum with few observed units and'
    || ' under a third of the usual coverage, so the intervals may be too narrow: '
    || string_agg(distinct stratum, '; ' order by stratum) as message,
    'See sampling_coverage. That stratum needs more observers' as remedy
from thin_strata
group by rule
order by rule, code, message;
