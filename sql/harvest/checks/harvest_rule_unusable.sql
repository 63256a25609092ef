-- A harvest rule has all that its formula needs: some data, parts that are limits themselves, one F
-- and catchability for each species, and the catch of every base year, which is never taken as 0.
-- check: blocks
-- needs: harvest
with settings as (
    select * from harvest_rules
    where study = $study
),

extracts as (
    select array_to_string(list_sort(list(distinct place)), ', ') as listed
    from (
        select concat_ws(' ', region, 'vintage ' || vintage) as place from catch_history
        where study = $study and (region is not null or vintage is not null)
    ) as places
)

select
    r.rule,
    case
        when r.method = 'tier_5' then 'This rule selects no biomass'
        when r.removals_rule is not null then 'This rule selects no removals'
        else 'This rule selects no rows of catch_history'
    end as message,
    'Load the data, and check the values of `where` against their spelling'
    || case
        when r.method = 'tier_6' and r.removals_rule is null
            then concat('. The catch history has: ' || nullif((select listed from extracts), ''))
        else ''
    end as remedy
from settings as r
where r.method in ('tier_5', 'tier_6')
    and r.rule not in (
        select rule from harvest_catch
        where study = $study
        union all
        select rule from harvest_stocks
        where study = $study
    )
union all
select
    r.rule,
    format('The rule ''{}'' has `{}`, and cannot be a part of this one', p.rule, p.method)
        as message,
    'Members are Tier 5 or Tier 6 rules, and a stair-step joins two of those or two complexes'
        as remedy
from settings as r
inner join settings as p
    on (list_contains(r.members, p.rule) and p.method in ('members', 'stair_step'))
        or (p.rule in (r.from_rule, r.to_rule) and p.method = 'stair_step')
union all
select
    rule,
    format(
        'This rule does not give {} exactly one {}',
        coalesce(species, 'the biomass, which names no species,'),
        case when f_source is null then 'F or M' else 'catchability' end
    ) as message,
    'Give one under the name that the survey uses, or leave the species out with `where`' as remedy
from harvest_stocks
where study = $study and (f_source is null or catchability is null)
union all
select
    p.rule,
    format('`{}` names {}, which has no biomass in this rule', p.quantity, p.species) as message,
    'Spell it as the survey does, or remove it' as remedy
from harvest_parameters as p
where p.study = $study and p.species is not null and not exists (
        select 1 from harvest_stocks as s
        where s.study = p.study
            and s.rule = p.rule
            and coalesce(harvest_species_key(s.species) = harvest_species_key(p.species), true)
    )
union all
select
    rule,
    format(
        'The base period lacks the catch of {}{} in {}. {}',
        species,
        catch_place(region, vintage),
        string_agg(year, ', ' order by year),
        reason
    ) as message,
    'Supply it (0 if there was none), shorten the base period, or drop the species with `where`'
        as remedy
from harvest_base_catch
where study = $study and compared_vintage is null and catch_t is null
group by rule, species, region, vintage, reason
order by rule, message;
