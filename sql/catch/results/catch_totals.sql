-- Annual catch of all species together, and its share of the management group's catch.
-- One row is a region, vintage and year.
-- catch_t [t]: Catch of the species that have a weight in this year.
-- number [animals]: Catch by number; NULL unless every species has one.
-- species_missing [species]: Species of this vintage that have no weight in this year.
-- species_unknown [species]: Those of them that have a row in this year, and so a catch that is
--   not known.
-- known_t [t]: All that has a weight, with the known parts of those species.
-- management_group [none]: Name of the management group.
-- group_catch_t [t]: Catch of the management group: of the same vintage, or else undated.
-- share_of_group [proportion]: catch_t as a share of group_catch_t.
create view catch_totals as
with counted as (
    select
        *,
        count(distinct species) over (partition by study, region, vintage) as species_in_vintage
    from catch_by_species
    where not is_total
),

annual as (
    select
        study,
        region,
        vintage,
        is_latest,
        year,
        sum(catch_t) as catch_t,
        case when count(number) = count(*) then sum(number) end as number,
        string_agg(distinct method, ', ' order by method) as method,
        bool_or(partial_year) as partial_year,
        max(species_in_vintage) - count(catch_t) as species_missing,
        count(*) - count(catch_t) as species_unknown,
        sum(known_t) as known_t,
        bool_or(has_live_discards) as has_live_discards
    from counted
    group by study, region, vintage, is_latest, year
)

select
    a.study,
    a.region,
    a.vintage,
    a.is_latest,
    a.year,
    a.catch_t,
    a.number,
    a.method,
    a.partial_year,
    a.species_missing,
    g.management_group,
    g.catch_t as group_catch_t,
    a.catch_t / nullif(g.catch_t, 0) as share_of_group,
    case
        when a.known_t is null then 'No weight was reported'
        when a.species_unknown > 0 then 'The catch of a species is not known, and is left out'
    end as reason,
    a.species_unknown,
    a.known_t,
    a.has_live_discards
from annual as a
left join group_catch as g
    on a.study = g.study
        and a.region is not distinct from g.region
        and a.year = g.year
        and coalesce(g.vintage, a.vintage) is not distinct from a.vintage
qualify row_number() over (
        partition by a.study, a.region, a.vintage, a.year order by g.vintage nulls last
    ) = 1;
