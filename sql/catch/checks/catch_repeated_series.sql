-- One species' catches repeated under another: the same in a run of years that holds at least
-- three different amounts above zero, which chance seldom gives.
-- check: warns
-- needs: catch_history
with years as (
    select
        region,
        vintage,
        species,
        year,
        fishery is not null as by_fishery,
        list(catch_t order by fishery, component, catch_t) as amounts,
        min({ 'file': file, 'line': line }) as place
    from catch_history
    where study = $study and catch_t > 0
    group by region, vintage, species, year, by_fishery
),

ranked as (
    select
        *,
        row_number() over (partition by region, vintage, species, by_fishery order by year) as rank
    from years
),

matches as (
    select
        a.*,
        b.species as other,
        a.rank - row_number() over (
            partition by a.region, a.vintage, a.by_fishery, a.species, b.species order by a.year
        ) as run
    from ranked as a
    inner join years as b
        on a.region is not distinct from b.region
            and a.vintage is not distinct from b.vintage
            and a.by_fishery = b.by_fishery
            and a.year = b.year
            and a.amounts = b.amounts
            and a.species < b.species
)

select
    format(
        'The catch{} of {}{} repeats that of {} from {} to {}',
        case when by_fishery then ' by fishery' else '' end,
        species,
        catch_place(region, vintage),
        other,
        min(year),
        max(year)
    ) as message,
    'One was probably copied over the other: mend it, or leave its rows out' as remedy,
    arg_min(place, year)['file'] as file,
    arg_min(place, year)['line'] as line,
    species as value
from matches
group by region, vintage, by_fishery, species, other, run
having list_unique(flatten(list(amounts))) >= 3
order by message;
