-- Annual catch of each species. One row is a region, vintage, year and species.
-- is_latest [none]: Whether this is the region's latest vintage.
-- share [proportion]: The species' share of the year's catch by weight.
create view catch_by_species as
with annual as (
    select
        study,
        region,
        vintage,
        is_latest,
        year,
        species,
        sum(catch_t) filter (where is_counted) as catch_t,
        sum(number) filter (where is_counted) as number,
        string_agg(distinct method, ', ' order by method) as method,
        bool_or(partial_year) as partial_year
    from catch_rows
    group by study, region, vintage, is_latest, year, species
)

select
    study,
    region,
    vintage,
    is_latest,
    year,
    species,
    catch_t,
    number,
    catch_t / nullif(sum(catch_t) over (partition by study, region, vintage, year), 0) as share,
    method,
    partial_year,
    case when catch_t is null then 'No weight was reported' end as reason
from annual;
