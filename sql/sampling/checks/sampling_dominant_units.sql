-- Years whose estimate rests on one trip, haul or cluster.
-- check: warns
-- needs: discards
with years as (
    select
        e.rule,
        e.species,
        e.year,
        max(e.raising * e.largest) / sum(e.estimate) as share
    from sampling_evidence as e
    where e.study = $study and e.fate <> 'total' and e.estimate > 0
    group by e.rule, e.species, e.measure, e.fate, e.year
    having count(e.largest) = count(*) and max(e.unobserved) > 0
),

series as (
    select
        y.rule,
        y.species,
        s.warn_driver_share,
        array_to_string(list_sort(list(distinct y.year)), ', ') as years
    from years as y
    inner join sampling_settings as s on s.study = $study and y.share >= s.warn_driver_share
    group by y.rule, y.species, s.warn_driver_share
)

select
    s.rule,
    format(
        'One {} makes {:g}% or more of a year''s live or dead discards: {}',
        coalesce(r.cluster, r.unit),
        100 * s.warn_driver_share,
        string_agg(s.species || ' in ' || s.years, '; ' order by s.species)
    ) as message,
    'See sampling_trip_drivers, and check those records' as remedy
from series as s
inner join discard_rules as r on r.study = $study and s.rule = r.rule
group by s.rule, r.cluster, r.unit, s.warn_driver_share
order by s.rule;
