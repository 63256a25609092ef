-- Catch that drops out when the latest vintage is taken, though nothing in it takes its place.
-- check: warns
-- needs: catch_history
with cells as (
    select
        region,
        species,
        year,
        max(vintage) as last_given,
        max(max(vintage)) over (partition by region) as latest,
        bool_or(vintage is null) as has_undated
    from catch_history
    where study = $study and coalesce(catch_t, number) is not null
    group by region, species, year
)

select
    format(
        'The latest catch history{} lacks what an earlier one has: {} between {} and {}',
        catch_place(region, latest),
        string_agg(distinct species, ', ' order by species),
        min(year),
        max(year)
    ) as message,
    'Vintages are never mixed. If those rows still stand, give them the latest vintage' as remedy
from cells
where last_given < latest
group by region, latest
union all
select
    format(
        'Rows with no vintage are passed over for the dated catch history{}',
        catch_place(region, latest)
    ) as message,
    'If they belong to it, give them its vintage with `set`' as remedy
from cells
where has_undated and latest is not null
group by region, latest
order by message;
