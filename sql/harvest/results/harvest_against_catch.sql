-- Each year's catch against the limits that a rule gives. One row is a rule and year. A rule has
-- rows if all its catch is known from Tier 6 rules: its own, its members', or its stair's foot.
-- catch_t [t]: Catch of all the rule's species.
-- in_base_period [none]: Whether the year is in the base period.
-- above_ofl [none]: Whether the catch was above the OFL.
-- above_abc [none]: Whether the catch was above the ABC.
create view harvest_against_catch as
with sources as (
    select
        m.study,
        m.rule,
        m.member,
        r.first_year,
        r.last_year
    from harvest_members as m
    inner join harvest_rules as r on m.study = r.study and m.member = r.rule
    where m.side is distinct from 'to'
    qualify bool_and(r.method = 'tier_6') over (partition by m.study, m.rule)
),

annual as (
    select
        s.study,
        s.rule,
        c.year,
        -- Every series is there in the base period, so the fullest year has them all.
        count(c.catch_t) = max(count(*)) over (partition by s.study, s.rule) as is_complete,
        sum(c.catch_t) as catch_t,
        bool_or(c.partial_year) as partial_year,
        bool_or(c.year between s.first_year and s.last_year) as in_base_period
    from sources as s
    inner join harvest_catch as c on s.study = c.study and s.member = c.rule
    where c.compared_vintage is null
    group by s.study, s.rule, c.year
)

select
    a.study,
    a.rule,
    a.year,
    case when a.is_complete then a.catch_t end as catch_t,
    a.partial_year,
    a.in_base_period,
    t.ofl_t,
    t.abc_t,
    -- The year that sets a maximum is not above it, whatever the last digit of the sums.
    case when a.is_complete then a.catch_t > t.ofl_t * (1 + 1e-12) end as above_ofl,
    case when a.is_complete then a.catch_t > t.abc_t * (1 + 1e-12) end as above_abc,
    case when a.is_complete then t.reason else 'A species has no catch in this year' end as reason
from annual as a
inner join harvest_totals as t on a.study = t.study and a.rule = t.rule;
