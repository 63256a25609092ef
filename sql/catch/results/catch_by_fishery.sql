-- Annual catch by target fishery. One row is a region, vintage, year, species and fishery.
-- fishery [none]: Target fishery.
-- share [proportion]: The fishery's share of what all named fisheries took of the species.
create view catch_by_fishery as
with components as (
    select
        *,
        bool_or(component = 'total' and coalesce(catch_t, number) is not null)
            over (partition by study, region, vintage, year, species, fishery) as has_total
    from catch_rows
    where fishery is not null
),

annual as (
    select
        study,
        region,
        vintage,
        is_latest,
        year,
        species,
        fishery,
        sum(catch_t) as catch_t,
        sum(number) as number,
        bool_or(partial_year) as partial_year
    from components
    where component = 'total' or not has_total
    group by study, region, vintage, is_latest, year, species, fishery
)

select
    study,
    region,
    vintage,
    is_latest,
    year,
    species,
    fishery,
    catch_t,
    number,
    catch_t / nullif(sum(catch_t) over (partition by study, region, vintage, year, species), 0)
        as share,
    partial_year,
    case when catch_t is null then 'No weight was reported' end as reason
from annual;
