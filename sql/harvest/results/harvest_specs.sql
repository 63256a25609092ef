-- The catch limits of every [[harvest]] rule. One row is a species, or those that share a limit.
-- species [none]: Species; NULL for those that have only a limit in common.
-- tier [none]: 5 or 6; on a stair-step, the tier that it leads to; NULL for a mixture.
create view harvest_specs as
with single_tier as (
    select
        study,
        rule,
        species,
        6 as tier,
        ofl_t,
        abc_t,
        reason
    from harvest_tier6
    union all
    select
        study,
        rule,
        species,
        5 as tier,
        ofl_t,
        abc_t,
        reason
    from harvest_tier5
),

terms as (
    select
        m.study,
        m.rule,
        case when coalesce(m.side, 'to') = 'to' then s.tier end as tier,
        m.weight * s.ofl_t as ofl_t,
        m.weight * s.abc_t as abc_t,
        s.reason,
        case
            when m.side is null then s.species
            -- A species has a step of its own only if both ends give it a limit of its own.
            when min(m.side) over stock <> max(m.side) over stock then max(s.species) over stock
        end as species
    from harvest_members as m
    inner join single_tier as s on m.study = s.study and m.member = s.rule
    window stock as (partition by m.study, m.rule, harvest_species_key(s.species))
)

select
    study,
    rule,
    species,
    case when min(tier) = max(tier) then min(tier) end as tier,
    case when count(ofl_t) = count(*) then sum(ofl_t) end as ofl_t,
    case when count(abc_t) = count(*) then sum(abc_t) end as abc_t,
    min(reason) as reason
from terms
group by study, rule, species;
