-- The species whose catch each rule limits. One row is a member of a rule, a region and a species.
create view harvest_coverage as
with covered as (
    select
        study,
        rule,
        region,
        species
    from harvest_catch
    where compared_vintage is null
    union
    select
        study,
        rule,
        null as region,
        species
    from harvest_stocks
)

select
    m.study,
    m.rule,
    m.member,
    m.side,
    c.region,
    c.species
from harvest_members as m
inner join covered as c on m.study = c.study and m.member = c.rule;
