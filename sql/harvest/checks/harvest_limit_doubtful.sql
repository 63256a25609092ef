-- A Tier 5 limit that could not be estimated or is left out of the total, or species whose names cannot be matched.
-- check: warns
-- needs: harvest
with covered as (
    select * from harvest_coverage
    where study = $study
)

select
    rule,
    format(
        'There is no limit for {}{}. {}',
        coalesce(species, 'the stock'),
        if(part_of is null, ', and so no total', ''),
        rtrim(reason, '.')
    ) as message,
    'Leave it out with `where`, and give it a Tier 6 rule' as remedy
from harvest_stocks
where study = $study and reason is not null
union all
select
    rule,
    format(
        'The limit of {} is left out of the total, or it would count twice: the group {} holds it',
        species,
        part_of
    ) as message,
    'Choose the one or the other with `where`' as remedy
from harvest_stocks
where study = $study and part_of is not null
union all
select
    s.rule,
    format('The M of {} is that of tagged animals of no one species', s.species) as message,
    'Check that they were of this species, or fit the [[survival]] rule by species' as remedy
from harvest_stocks as s
inner join harvest_rules as r on s.study = r.study and s.rule = r.rule
inner join natural_mortality_rates as m on r.study = m.study and r.natural_mortality_rule = m.rule
where s.study = $study and s.f_source = 'natural_mortality' and m.species is null
    and s.species is not null
union all
select
    rule,
    'The two ends of the stair-step name no species in common' as message,
    'Check that they limit the same animals; `values` gives a species one name in all files'
        as remedy
from covered
where side is not null
group by rule
having count(distinct harvest_species_key(species))
    = count(distinct side || harvest_species_key(species))
union all
select
    c.rule,
    format(
        'The catch history has no species {}, so it cannot be checked that only ''{}'' limits it',
        coalesce(c.species, 'for this unnamed biomass'),
        c.member
    ) as message,
    'Give each species one name in all files, with `values` or `set`' as remedy
from covered as c
inner join harvest_rules as r on c.study = r.study and c.rule = r.rule
inner join harvest_rules as m on c.study = m.study and c.member = m.rule
where r.method = 'members'
    and m.method = 'tier_5'
    and not exists (
        select 1 from internal.biomass_catch as b
        where b.study = m.study and b.rule = m.biomass_rule and b.species = c.species
    )
    and exists (
        select 1 from catch_history
        where study = $study
    )
    and coalesce(harvest_species_key(c.species), '') not in (
        select harvest_species_key(species) from catch_history
        where study = $study
    )
union all
select
    rule,
    format('`where` lists {}, which this rule''s biomass or removals do not have', listed)
        as message,
    'Check its spelling' as remedy
from (
    select
        rule,
        unnest(flatten([wanted['texts'] for wanted in filters if not wanted['negated']])) as listed
    from harvest_rules
    where study = $study and coalesce(biomass_rule, removals_rule) is not null
) as w
where not exists (
        select 1 from covered as c
        where c.rule = w.rule and c.species = w.listed
    )
order by rule, message;
