-- Animals that two limits of a sum both cover, or that only one end of a stair-step does. A group
-- covers each of its species.
-- check: blocks
-- needs: harvest
with stocks as (
    select
        c.rule,
        c.member,
        c.side,
        c.region,
        c.species as limited,
        unnest(list_distinct(list_append(s.members, c.species))) as species,
        s.members
    from harvest_coverage as c
    left join harvest_stocks as s
        on c.study = s.study and c.member = s.rule and c.species = s.species
    where c.study = $study and s.part_of is null
),

covered as (
    select
        *,
        harvest_species_key(species) as stock
    from stocks
),

stairs as (
    select
        rule,
        min(species) as species,
        min(side) as side,
        count(distinct side) = 2 as at_both_ends,
        bool_or(at_both_ends) over (partition by rule) as names_are_shared
    from covered as c
    -- A group is compared by its own name if the other end has that name, and else by its species.
    where side is not null and stock is not null and (
            coalesce(members = [limited], true) or (species = limited) = exists (
                select 1 from covered as other
                where other.rule = c.rule and other.side <> c.side
                    and harvest_species_key(other.limited) = harvest_species_key(c.limited)
            )
        )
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
select distinct
    a.rule,
    format('The groups {} and {} both hold {}', a.limited, b.limited, a.species) as message,
    'Their limits cannot be added: choose one with `where`, or regroup the species' as remedy
from covered as a
inner join covered as b on a.rule = b.rule and a.species = b.species and a.limited < b.limited
where a.rule = a.member and b.rule = b.member and a.members is not null
union all
select distinct
    r.rule,
    format(
        'The removals count {} twice: on its own and in the group {} of the survey bycatch ''{}''',
        g.species, g.species_group, g.rule
    ) as message,
    'Give that fleet only one of the two in its `species`' as remedy
from harvest_rules as r
inner join removal_fleets as f on r.study = f.study and r.removals_rule = f.rule
inner join survey_groups as g
    on f.study = g.study and f.source_kind = g.section and f.source_rule = g.rule
inner join survey_selections as s on g.study = s.study and g.section = s.section and g.rule = s.rule
where r.study = $study and r.method = 'tier_6' and list_contains(s.listed_species, g.species)
    and list_bool_and([
        removal_fleet_covers(f, name, r.last_year) and passes(map(['species'], [name]), r.filters)
        for name in [g.species, g.species_group]
    ])
union all
select
    rule,
    format('Only the `{}` end of the stair-step limits {}', side, species) as message,
    'Give both ends the same species; `members` adds rules up' as remedy
from stairs
where names_are_shared and not at_both_ends
order by rule, message;
