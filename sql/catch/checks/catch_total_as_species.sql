-- A species whose catch is that of all the others in every year: a total, which doubles the sum.
-- check: warns
-- needs: catch_history
with compared as (
    select
        *,
        sum(catch_t) over annual - catch_t as others_t,
        count(*) over annual as species_count,
        count(*) over annual * min(catch_rounding_t(catch_t)) over annual as rounding_t
    from catch_by_species
    where study = $study and catch_t is not null
    window annual as (partition by region, vintage, year)
)

select
    format(
        'In every year, the catch of {}{} is the sum of the other species',
        species,
        catch_place(region, vintage)
    ) as message,
    'If it is their total, it is counted twice: leave it out with `where` in its [[data]] block'
        as remedy,
    species as value
from compared
group by region, vintage, species
having min(species_count) > 2
    and sum(catch_t) > 5 * sum(rounding_t)
    and not bool_or(catch_sums_differ(others_t, catch_t, rounding_t))
order by message;
