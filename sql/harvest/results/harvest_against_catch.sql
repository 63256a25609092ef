-- Each year's catch against the limits that a rule gives. One row is a rule and year. The catch is
-- that of its members, or of its stair's foot. A Tier 5 member's is that of its [[biomass]] rule,
-- unless it names removals.
-- catch_t [t]: Catch of all the rule's species.
-- in_base_period [none]: Whether the year is in the base period; NULL under Tier 5.
-- above_ofl [none]: Whether the catch was above the OFL.
-- above_abc [none]: Whether the catch was above the ABC.
-- reason [none]: Why there is no comparison, or what the catch or the limits leave out.
create view harvest_against_catch as
with catches as (
    select c.* exclude (compared_vintage, vintage)
    from harvest_catch as c
    anti join harvest_stocks as s
        on c.study = s.study and c.rule = s.rule and c.species = s.species
            and s.part_of is not null
    where c.compared_vintage is null
    union all by name
    select
        s.study,
        s.rule,
        s.species,
        c.* exclude (study, rule, species)
    from harvest_stocks as s
    inner join harvest_rules as r on s.study = r.study and s.rule = r.rule
    left join internal.biomass_catch as c
        on r.study = c.study and r.biomass_rule = c.rule and r.removals_rule is null
            and s.species is not distinct from c.species
    where s.part_of is null
),

of_rule as (
    select
        m.rule,
        c.* exclude (rule),
        c.year between coalesce(r.first_year, c.year) and r.last_year as in_base_period,
        r.last_year is not null as has_base_period,
        count(distinct row(m.member, c.region, c.species))
            over (partition by m.study, m.rule) as series
    from harvest_members as m
    inner join harvest_rules as r on m.study = r.study and m.member = r.rule
    inner join catches as c on m.study = c.study and m.member = c.rule
    where m.side is distinct from 'to'
),

annual as (
    select
        study,
        rule,
        year,
        count(catch_t) = series as is_complete,
        case when is_complete then sum(catch_t) end as total_t,
        bool_or(partial_year) as partial_year,
        bool_or(in_base_period) filter (where has_base_period) as in_base_period,
        min(shortfall) filter (where not has_base_period) as shortfall,
        min(reason) as reason
    from of_rule
    where year is not null
    group by study, rule, year, series
)

select
    a.study,
    a.rule,
    a.year,
    a.total_t as catch_t,
    a.partial_year,
    a.in_base_period,
    t.ofl_t,
    t.abc_t,
    -- The year that sets a maximum is not above it, whatever the last digit of the sums.
    a.total_t > t.ofl_t * (1 + 1e-12) as above_ofl,
    a.total_t > t.abc_t * (1 + 1e-12) as above_abc,
    case
        when a.is_complete then coalesce(t.reason, 'The catch leaves out ' || a.shortfall)
        else coalesce(a.reason, 'A species has no catch in this year')
    end as reason
from annual as a
inner join harvest_totals as t on a.study = t.study and a.rule = t.rule;
