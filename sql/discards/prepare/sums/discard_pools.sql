-- Who lends units to whom. One row is a rule, species, pooled stratum and one of its lenders.
-- stratum [none]: The stratum within the year, such as area=CHAT, quarter=3.
-- donor_year [year]: Year of the stratum that lends its units.
-- donor_stratum [none]: The stratum that lends its units.
-- step [none]: The step of the pool that brought it in, from 1.
create view discard_pools as
with members as (
    select * exclude (step) from internal.discard_lenders
    union all
    select distinct
        study,
        rule,
        species,
        year,
        pool as stratum,
        year as donor_year,
        pool as donor_stratum
    from internal.discard_borrowers
),

strata as (
    select
        d.study,
        d.rule,
        d.year,
        d.stratum,
        r.pool_reaches,
        [cast(d.year as varchar)] || map_values(d.keys) as levels
    from discard_designs as d
    inner join discard_rules as r on d.study = r.study and d.rule = r.rule
)

select * from internal.discard_lenders
union all
select
    b.study,
    b.rule,
    b.species,
    b.year,
    b.stratum,
    m.donor_year,
    m.donor_stratum,
    list_position(
        [within_reach(t.levels, d.levels, reaches) for reaches in t.pool_reaches], true
    ) as step
from internal.discard_borrowers as b
inner join members as m
    on b.study = m.study and b.rule = m.rule and b.species = m.species and b.year = m.year
        and b.pool = m.stratum
inner join strata as t
    on b.study = t.study and b.rule = t.rule and b.year = t.year and b.stratum = t.stratum
inner join strata as d
    on b.study = d.study and b.rule = d.rule and m.donor_year = d.year
        and m.donor_stratum = d.stratum
where b.stratum <> b.pool and (b.year <> m.donor_year or b.stratum <> m.donor_stratum);
