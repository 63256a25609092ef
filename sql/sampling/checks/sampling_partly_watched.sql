-- The finite-population factor takes an observed unit as known. Where most units were observed but
-- only in part, it removes the error of the part that was not watched.
-- check: warns
-- needs: discards
with watched as (
    select
        rule,
        year,
        stratum,
        quotient(sum(denominator * sampled_fraction), sum(denominator)) as share
    from discard_efforts
    inner join discard_rules as r using (study, rule)
    where study = $study and (r.unit = 'trip' or sampled_fraction > 0)
    group by rule, year, stratum
),

places as (
    select
        d.rule,
        r.unit,
        d.year || if(d.stratum = 'all', '', ' ' || d.stratum) as place
    from discard_designs as d
    inner join watched as w using (rule, year, stratum)
    inner join discard_rules as r on d.study = r.study and d.rule = r.rule
    inner join internal.discard_estimators as e on r.estimator = e.estimator
    where d.study = $study and r.cluster is null and e.basis is null and not e.averages_rates
        and d.units_observed between d.units_fleet / 2 and d.units_fleet and w.share < 0.8
)

select
    rule,
    'interval_may_fall_short' as code,
    'Most ' || unit || 's were observed but only in part, so the variance is too low, and is 0'
    || ' if all were: ' || array_to_string(min(place, 5), '; ')
    || if(count(*) > 5, '; and ' || (count(*) - 5) || ' more', '') as message,
    'Say cluster = "' || unit || '", which drops the finite-population factor' as remedy
from places
group by rule, unit
order by rule;
