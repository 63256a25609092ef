-- A species that two members of a complex both limit, or that only one end of a stair-step does.
-- check: blocks
-- needs: harvest
with covered as (
    select
        *,
        harvest_species_key(species) as stock
    from harvest_coverage
    where study = $study
),

stairs as (
    select
        rule,
        min(species) as species,
        min(side) as side,
        count(distinct side) = 2 as at_both_ends,
        bool_or(at_both_ends) over (partition by rule) as names_are_shared
    from covered
    where side is not null and stock is not null
    group by rule, stock
)

select distinct
    a.rule,
    format('The members ''{}'' and ''{}'' both limit {}', a.member, b.member, a.species) as message,
    'Leave it out of one, with where = { species = { not = [...] } }' as remedy
from covered as a
inner join covered as b on a.rule = b.rule and a.stock = b.stock and a.member < b.member
where a.side is null and coalesce(a.region = b.region, true)
union all
select
    rule,
    format('Only the `{}` end of the stair-step limits {}', side, species) as message,
    'Give both ends the same species; `members` adds rules up' as remedy
from stairs
where names_are_shared and not at_both_ends
order by rule, message;
