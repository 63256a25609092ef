-- How each species' catch changed between two vintages. One row is a pair of vintages, and a year
-- and species that is in either.
-- old_catch_t [t]: Catch in the earlier extract.
-- new_catch_t [t]: Catch in the later extract.
-- change_t [t]: The later less the earlier.
-- change [proportion]: change_t as a share of the earlier catch.
-- partial_year [none]: Whether either extract covers only part of the year.
create view catch_vintage_changes as
with paired as (
    select
        p.study,
        p.region,
        p.old_vintage,
        p.new_vintage,
        p.is_consecutive,
        c.year,
        c.species,
        max(c.catch_t) filter (where c.vintage = p.old_vintage) as old_catch_t,
        max(c.catch_t) filter (where c.vintage = p.new_vintage) as new_catch_t,
        bool_or(c.partial_year) as partial_year
    from catch_vintage_pairs as p
    inner join catch_by_species as c
        on p.study = c.study and p.region is not distinct from c.region
    where c.vintage in (p.old_vintage, p.new_vintage)
    group by p.study, p.region, p.old_vintage, p.new_vintage, p.is_consecutive, c.year, c.species
)

select
    study,
    region,
    old_vintage,
    new_vintage,
    is_consecutive,
    year,
    species,
    old_catch_t,
    new_catch_t,
    new_catch_t - old_catch_t as change_t,
    catch_change(old_catch_t, new_catch_t) as change,
    partial_year,
    case
        when change_t is null then 'One of the two vintages has no catch'
        when change is null then 'The earlier catch was zero'
    end as reason
from paired;
