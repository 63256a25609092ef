-- One stratum that makes much of a whole series. A series of few years always has one.
-- check: warns
-- needs: discards
with series as (
    select
        rule,
        count(*) as years
    from sampling_year_coverage
    where study = $study and units_observed > 0
    group by rule
)

select
    d.rule,
    format(
        '{:,.0f} {} seen in one stratum ({}) make {:.0f}% of {} years'' {} discards of {}',
        d.observed,
        if(d.measure = 'number', 'animals', 'kg'),
        d.year || if(d.stratum = 'all', '', ', ' || d.stratum),
        100 * d.share_of_series,
        y.years,
        d.fate,
        d.species
    ) as message,
    'Check those records, and compare a rule that pools the stratum or leaves them out' as remedy
from sampling_stratum_drivers as d
inner join sampling_settings as s using (study)
inner join series as y using (rule)
where d.study = $study and d.rank_in_series = 1 and d.share_of_series >= s.warn_driver_share
    and y.years >= 4 and d.observed > 0
qualify d.measure = min(d.measure) over (partition by d.rule, d.species, d.fate)
order by d.rule, d.species, d.fate;
