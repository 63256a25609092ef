-- Mortality of live releases, held within 0 to 1. One row is a rule, species and gear.
-- species [none]: Species; NULL for all.
-- method [none]: The method that found the rate.
-- metric [none]: What the evidence measured; delayed is post-release mortality.
-- capped [none]: Whether a scenario came out below 0 or above 1.
-- from_rule [none]: The rule that found the rate: this one, unless it combines others.
create view mortality_rates as
with metrics as (
    select
        study,
        rule,
        min(metric) as metric
    from mortality_inputs
    where term = 'rate'
    group by all
),

-- A combined rule takes the rates of those it names, and any other rule its own.
members as (
    select
        *,
        unnest(case when method = 'combined' then combined_rules else [rule] end) as from_rule
    from mortality_rules
),

rates as (
    select
        r.study,
        r.rule,
        r.species as wanted_species,
        r.gears as wanted_gears,
        case when len(own.species) > 0 then own.species else [u.species] end as own_species,
        case
            when u.gear is null and len(own.gears) > 0 then own.gears
            else [u.gear]
        end as own_gears,
        capped_rate(u.low) as low,
        capped_rate(u.base) as base,
        capped_rate(u.high) as high,
        coalesce(own.se, u.se) as se,
        own.method,
        case
            when own.se is not null then 'given'
            when u.se = 0 and u.se_basis = 'delta_method' then 'taken_as_exact'
            when u.se is not null then u.se_basis
        end as se_basis,
        u.error_group,
        coalesce(least(u.low, u.base, u.high) < 0 or greatest(u.low, u.base, u.high) > 1, false)
            as capped,
        r.from_rule,
        u.reason
    from members as r
    inner join mortality_rules as own on r.study = own.study and r.from_rule = own.rule
    inner join mortality_uncapped_rates as u on own.study = u.study and own.rule = u.rule
    where len(own.gears) = 0 or u.gear is null or list_contains(own.gears, u.gear)
),

by_species as (
    select
        *,
        unnest(rates_narrowed(own_species, wanted_species)) as species
    from rates
)

select
    s.study,
    s.rule,
    s.species,
    unnest(rates_narrowed(s.own_gears, s.wanted_gears)) as gear,
    s.low,
    s.base,
    s.high,
    s.se,
    s.method,
    coalesce(m.metric, case
        when s.method in ('meta', 'mean_se', 'range') then null
        else 'delayed'
    end) as metric,
    s.se_basis,
    s.error_group,
    s.capped,
    s.from_rule,
    coalesce(
        s.reason,
        case when s.se is null then 'The estimates give no standard error.' end
    ) as reason
from by_species as s
left join metrics as m on s.study = m.study and s.from_rule = m.rule;
