-- Annual catch by target fishery, without the animals released alive. One row is a region, vintage,
-- year, species and fishery.
-- fishery [none]: Target fishery.
-- catch_t [t]: Catch by weight.
-- number [animals]: Catch by number.
-- share [proportion]: The fishery's share of what all named fisheries took of the species; NULL if
--   that is not known.
create view catch_by_fishery as
with annual as (
    select
        study,
        region,
        vintage,
        is_latest,
        year,
        species,
        fishery,
        complete_sum(c.catch_t) as catch_t,
        complete_sum(c.number) as number,
        count(c.catch_t) > 0 as has_weight,
        bool_or(partial_year) as partial_year
    from internal.catch_all_sorted as c
    where fishery is not null and component <> 'live_discards' and adds_up_in_fishery
        and not internal.catch_is_within(
            internal.twins_counted(twins, internal.catch_anything(), ['fishery'], null)
        )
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
    case
        when count(catch_t) over fisheries = count(*) over fisheries
            then catch_t / nullif(sum(catch_t) over fisheries, 0)
    end as share,
    partial_year,
    case
        when not has_weight then 'No weight was reported'
        when catch_t is null then 'A part of the catch has no weight'
        when count(catch_t) over fisheries < count(*) over fisheries
            then 'Another fishery has no weight'
    end as reason
from annual
window fisheries as (partition by study, region, vintage, year, species);
