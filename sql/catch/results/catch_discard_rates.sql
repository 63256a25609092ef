-- The share of the catch that was discarded: as published, or from the landings and discards of
-- the latest vintage, without the animals released alive.
-- One row is a region, area, year, species and basis.
-- basis [none]: supplied, or components.
-- catch_t [t]: The species' catch in the whole region, by which years are weighted.
create view catch_discard_rates as
with components as (
    select
        study,
        region,
        year,
        species,
        component,
        complete_sum(catch_t) as catch_t,
        bool_and(fishery is null and len(labels) = 0) as is_whole
    from internal.catch_all_sorted
    where is_latest and component in ('landings', 'discards') and adds_up_in_component
    group by study, region, year, species, component
),

rates as (
    select
        study,
        region,
        year,
        species,
        max(catch_t) filter (where component = 'landings') as landings_t,
        max(catch_t) filter (where component = 'discards') as discards_t,
        bool_and(is_whole) as is_whole,
        'components' as basis
    from components
    group by study, region, year, species
    union all by name
    select
        study,
        region,
        area,
        year,
        species,
        discarded,
        'supplied' as basis
    from discarded_shares
),

completed as (
    select
        r.*,
        c.catch_t,
        r.landings_t + r.discards_t as both_t,
        case
            when r.basis = 'supplied' then r.discarded
            when not catch_sums_differ(both_t, c.catch_t, c.catch_t / 20)
                then r.discards_t / nullif(both_t, 0)
            -- A total that exceeds the one component given implies the other.
            when both_t is null and r.is_whole and c.catch_t > coalesce(r.discards_t, r.landings_t)
                then coalesce(r.discards_t, c.catch_t - r.landings_t) / c.catch_t
        end as share_discarded
    from rates as r
    left join catch_by_species as c
        on r.study = c.study
            and r.region is not distinct from c.region
            and r.year = c.year
            and r.species = c.species
            and c.is_latest
)

select
    study,
    region,
    area,
    year,
    species,
    share_discarded as discarded,
    catch_t,
    basis,
    case
        when share_discarded is not null then null
        when catch_t = 0 then 'There was no catch'
        else 'Landings and discards are not both known, or miss the catch by over 5%'
    end as reason
from completed;
