-- How a Tier 6 rule's limits change between two vintages of its catch, whichever it uses itself.
-- One row is a pair of vintages and a species, or with species NULL, the total.
-- species [none]: Species; NULL for the total.
-- old_statistic_t [t]: The statistic of annual catch in the earlier extract.
-- new_statistic_t [t]: The statistic of annual catch in the later extract.
-- old_ofl_t [t]: OFL from the earlier extract.
-- new_ofl_t [t]: OFL from the later extract.
-- old_abc_t [t]: ABC from the earlier extract.
-- new_abc_t [t]: ABC from the later extract.
-- change [proportion]: Relative change, which is the same in all three.
-- partial_year [none]: Whether the base period holds a part year in either extract.
create view harvest_vintage_changes as
with limits as (
    select
        study,
        rule,
        compared_vintage as vintage,
        species,
        case when count(ofl_t) = count(*) then sum(catch_statistic_t) end as statistic_t,
        case when count(ofl_t) = count(*) then sum(ofl_t) end as ofl_t,
        case when count(ofl_t) = count(*) then sum(abc_t) end as abc_t,
        bool_or(partial_year) as partial_year,
        min(reason) as reason
    from harvest_tier6_vintages
    where compared_vintage is not null
    group by study, rule, compared_vintage, rollup (species)
    having species is not null or grouping(species) = 1
),

regions as (
    select distinct
        study,
        rule,
        region
    from harvest_catch
    where compared_vintage is not null
)

select
    r.study,
    r.rule,
    p.region,
    p.old_vintage,
    p.new_vintage,
    p.is_consecutive,
    o.species,
    o.statistic_t as old_statistic_t,
    n.statistic_t as new_statistic_t,
    o.ofl_t as old_ofl_t,
    n.ofl_t as new_ofl_t,
    o.abc_t as old_abc_t,
    n.abc_t as new_abc_t,
    catch_change(o.ofl_t, n.ofl_t) as change,
    o.partial_year or n.partial_year as partial_year,
    case
        when change is null then coalesce(o.reason, n.reason, 'The earlier limit was zero')
    end as reason
from regions as r
inner join catch_vintage_pairs as p on r.study = p.study and r.region is not distinct from p.region
inner join limits as o on r.study = o.study and r.rule = o.rule and p.old_vintage = o.vintage
inner join limits as n
    on r.study = n.study and r.rule = n.rule and p.new_vintage = n.vintage
        and o.species is not distinct from n.species;
