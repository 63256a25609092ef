-- The yearly catch of each stock: that under its own name, or else the sum of its members'. A stock
-- without a name takes the only species that there is. The step that includes this query gives
-- `stocks` (species, members) and `catches`, with a row for each species and year.
-- part of: the steps that set catch beside survey biomass
with named as (
    select list(distinct harvest_species_key(species)) as keys from catches
),

wanted as (
    select
        s.species,
        unnest(case
            when s.species is null then if(len(n.keys) = 1, n.keys, [])
            when list_contains(n.keys, harvest_species_key(s.species))
                then [harvest_species_key(s.species)]
            else [harvest_species_key(member) for member in s.members]
        end) as species_key
    from stocks as s
    cross join named as n
),

matched as (
    select
        w.species as stock,
        w.species_key,
        w.members,
        c.* exclude (species)
    from (
        select
            *,
            count(*) over (partition by species) as members
        from wanted
    ) as w
    inner join catches as c on w.species_key = harvest_species_key(c.species)
)

select
    m.stock as species,
    m.year,
    count(distinct m.species_key) = m.members as has_every_member,
    case when has_every_member then complete_sum(m.catch_t) end as catch_t,
    bool_or(m.partial_year) as partial_year,
    min(m.shortfall) as shortfall,
    if(has_every_member, min(m.reason), 'A species of the group has no catch in this year')
        as reason
from matched as m
group by m.stock, m.members, m.year;
