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
),

findings as (
    select
        d.rule,
        d.species,
        d.share_of_series,
        format(
            '{} seen in one stratum ({}) make{} {:.0f}% of {} years'' {} discards of {}',
            case
                when d.measure <> 'number' then format('{:,.1f} kg', d.observed)
                when d.observed = 1 then '1 animal'
                else format('{:,.0f} animals', d.observed)
            end,
            d.year || if(d.stratum = 'all', '', ', ' || d.stratum),
            if(d.measure = 'number' and d.observed = 1, 's', ''),
            100 * d.share_of_series,
            y.years,
            d.fate,
            d.species
        ) as finding
    from sampling_stratum_drivers as d
    inner join sampling_settings as s using (study)
    inner join series as y using (rule)
    where d.study = $study and d.rank_in_series = 1 and d.share_of_series >= s.warn_driver_share
        and y.years >= 4 and d.observed > 0
    qualify d.measure = min(d.measure) over (partition by d.rule, d.species, d.fate)
)

select
    rule,
    'Under ' || rule || ', ' || string_agg(finding, '; ' order by share_of_series desc, finding asc)
        as message,
    'Check those records, and compare a rule that pools the stratum or leaves them out' as remedy
from findings
group by rule, species
order by rule, species;
