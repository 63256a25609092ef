-- The biomass, catchability and mortality of each species of a Tier 5 rule.
-- stores: stored_harvest_stocks
-- for each: harvest
-- only if: biomass
with settings as (
    select * from harvest_rules
    where study = $study and rule = $rule
),

stocks as (
    select
        b.*,
        coalesce(g.members, [b.species]) as members,
        g.members is not null as is_group
    from settings as r
    inner join biomass_latest as b on r.study = b.study and r.biomass_rule = b.rule
    left join internal.biomass_groups as g
        on b.study = g.study and b.rule = g.rule and b.species = g.species
    where passes(map(['species'], [b.species]), r.filters)
),

-- Of two stocks with the same animals, the group holds the species, and else the first by name.
held as (
    select
        s.species,
        arg_min(g.species, (-len(g.members), g.species)) as part_of
    from stocks as s
    inner join stocks as g
        on g.is_group and list_has_all(g.members, s.members)
            and (len(g.members) > len(s.members) or not s.is_group or g.species < s.species)
    group by s.species
),

offered as (
    select
        quantity,
        quantity as source,
        species,
        amount,
        null as reason
    from harvest_parameters
    where study = $study and rule = $rule
    union all
    select
        case when l.section = 'demography' then 'f' else 'm' end as quantity,
        l.section as source,
        l.species,
        case when l.section = 'demography' then l.f else l.m end as amount,
        l.reason
    from settings as r
    inner join life_history_rates as l on r.study = l.study
    where (l.section = 'demography' and list_contains(r.demography_rules, l.rule))
        or (l.section = 'natural_mortality' and l.rule = r.natural_mortality_rule)
),

matched as (
    select
        s.species,
        s.year,
        s.biomass_t,
        s.variance_t2,
        s.reason,
        s.members,
        list(o.amount) filter (where o.quantity = 'catchability') as catchabilities,
        list({ 'source': o.source, 'amount': o.amount, 'reason': o.reason })
        filter (where o.quantity = 'm') as ms,
        list({ 'source': o.source, 'amount': o.amount, 'reason': o.reason })
        filter (where o.quantity = 'f') as fs,
        coalesce(fs, ms) as rates
    from stocks as s
    -- A rate without a species is for all, and a series without one takes the only rate.
    left join offered as o
        on coalesce(harvest_species_key(s.species) = harvest_species_key(o.species), true)
    group by s.species, s.year, s.biomass_t, s.variance_t2, s.reason, s.members
)

select
    species,
    year,
    biomass_t,
    variance_t2,
    case when len(catchabilities) = 1 then catchabilities[1] end as catchability,
    case when len(ms) = 1 then ms[1]['amount'] end as m,
    case when len(rates) = 1 then rates[1]['amount'] end as f,
    case when len(rates) = 1 then rates[1]['source'] end as f_source,
    case
        when biomass_t is null then coalesce(reason, 'The biomass could not be estimated')
        when f is null then coalesce(rates[1]['reason'], 'F could not be estimated')
    end as reason,
    members,
    part_of,
    matched.reason as biomass_reason
from matched
left join held using (species)
order by species;
