-- The limits that add up to each rule's. One row is a species of a Tier 5 or Tier 6 member.
--
-- A complex is the sum of its members. Step i of n is (1 - i/n) × the foot + i/n × the head.
--
-- species [none]: The species under which the term counts; NULL for those with a limit in common.
-- member_species [none]: The species as the member names it.
-- tier [none]: The member's tier; NULL at the foot of a stair-step.
-- ofl_t [t]: The member's OFL times its weight.
-- abc_t [t]: The member's ABC times its weight.
create view internal.harvest_terms as
with single_tier as (
    select
        study,
        rule,
        species,
        6 as tier,
        ofl_t,
        abc_t,
        reason,
        null as part_of
    from main.harvest_tier6
    union all
    select
        study,
        rule,
        species,
        5 as tier,
        ofl_t,
        abc_t,
        reason,
        part_of
    from main.harvest_tier5
)

select
    m.study,
    m.rule,
    m.member,
    m.weight,
    s.species as member_species,
    case when coalesce(m.side, 'to') = 'to' then s.tier end as tier,
    m.weight * s.ofl_t as ofl_t,
    m.weight * s.abc_t as abc_t,
    s.reason,
    s.part_of,
    case
        when m.side is null then s.species
        -- A species has a step of its own only if both ends give it a limit of its own.
        when min(m.side) over stock <> max(m.side) over stock then max(s.species) over stock
    end as species
from main.harvest_members as m
inner join single_tier as s on m.study = s.study and m.member = s.rule
where m.side is null or s.part_of is null
window stock as (partition by m.study, m.rule, harvest_species_key(s.species));
