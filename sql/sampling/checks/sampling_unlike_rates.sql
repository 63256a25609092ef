-- A pool, or a delta-lognormal mean, can miss a stratum's own rate by more than its interval allows.
-- Over all years, what was seen there is set against what the rule's rates predict for those units.
-- check: warns
-- for each: discards
-- only if: departs_from_own_ratio
with series as (
    select
        s.species,
        s.measure,
        s.stratum,
        sum(p.positives) as catches,
        sum(s.observed) as seen,
        sum(s.rate * s.denominator_observed) as predicted,
        sum(greatest(p.squares, p.residual_squares, quotient(pow(p.observed, 2), p.positives)))
            as spread
    from discard_strata as s
    inner join sampling_spreads as p using (study, rule, species, measure, fate, year, stratum)
    where s.study = $study and s.rule = $rule and s.estimate is not null
    group by s.species, s.measure, s.stratum
),

-- The variance is the stratum's own, or that of so many animals as clumped as the species' are.
unlike as (
    select * from series
    window species_strata as (partition by species, measure)
    qualify catches >= 10 and quotient(predicted, seen) not between 1 / 1.25 and 1.25
        and pow(seen - predicted, 2) > 9 * greatest(
            spread * greatest(quotient(predicted, seen), 1),
            predicted * quotient(sum(spread) over species_strata, sum(seen) over species_strata)
        )
),

places as (
    select distinct species || if(stratum = 'all', '', ' in ' || stratum) as place from unlike
)

select
    'interval_may_fall_short' as code,
    'The rule''s rates are far from what observers saw in these strata, so the estimates may be'
    || ' biased and their intervals too narrow: ' || array_to_string(min(place, 5), '; ')
    || if(count(*) > 5, '; and ' || (count(*) - 5) || ' more', '') as message,
    'Compare a plain ratio. Pool only strata that are alike, and use a delta-lognormal rate only'
    || ' where discards rise in step with the denominator' as remedy
from places
having count(*) > 0;
