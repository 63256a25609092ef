-- Years in which none was seen, but might well not have been at the usual rate.
-- check: warns
-- needs: trips, hauls
with series as (
    select
        rule,
        species,
        string_agg(year, ', ' order by year) as years,
        max(chance_of_none) as greatest_chance
    from sampling_chance_of_none
    where study = $study and fate = 'total' and observed = 0 and chance_of_none >= 0.05
    group by rule, species
)

select
    rule,
    format(
        'No {} was seen discarded in {}. At its usual rate the chance of that is up to {:.0f}%,'
        || ' so an estimate of 0 does not show that there were none',
        species, years, 100 * greatest_chance
    ) as message,
    'Quote the upper limit with it, and see sampling_chance_of_none' as remedy
from series
order by rule, species;
