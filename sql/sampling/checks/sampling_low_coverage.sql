-- Years in which so little was observed that no interval is to be relied on.
-- check: warns
-- needs: discards
select
    c.rule,
    format(
        'Under {:g}% of the fleet was observed in {}',
        100 * s.warn_coverage_below,
        if(
            count(*) <= 4,
            string_agg(c.year, ', ' order by c.year),
            format('{} years between {} and {}', count(*), min(c.year), max(c.year))
        )
    ) as message,
    'See sampling_coverage_needed for the coverage that a target CV takes' as remedy
from sampling_year_coverage as c
inner join sampling_settings as s using (study)
where c.study = $study and c.units_observed > 0
    and coalesce(c.coverage, c.denominator_coverage) < s.warn_coverage_below
group by c.rule, s.warn_coverage_below
order by c.rule;
