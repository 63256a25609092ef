-- How the catch of all species, and of the management group, changed between two vintages.
-- One row is a pair of vintages and a year that is in both.
-- old_catch_t [t]: Catch in the earlier extract.
-- new_catch_t [t]: Catch in the later extract.
-- change_t [t]: The later less the earlier.
-- change [proportion]: change_t as a share of the earlier catch.
-- group_change [proportion]: Relative change in the management group's catch.
-- share_change [proportion]: Relative change in the share of the management group.
-- partial_year [none]: Whether either extract covers only part of the year.
create view catch_total_changes as
select
    p.study,
    p.region,
    p.old_vintage,
    p.new_vintage,
    p.is_consecutive,
    o.year,
    o.catch_t as old_catch_t,
    n.catch_t as new_catch_t,
    n.catch_t - o.catch_t as change_t,
    catch_change(o.catch_t, n.catch_t) as change,
    catch_change(o.group_catch_t, n.group_catch_t) as group_change,
    catch_change(o.share_of_group, n.share_of_group) as share_change,
    o.partial_year or n.partial_year as partial_year,
    case
        when change_t is null then 'One of the two vintages has no catch'
        when o.species_unknown + n.species_unknown > 0 then coalesce(o.reason, n.reason)
        when change is null then 'The earlier catch was zero'
    end as reason
from catch_vintage_pairs as p
inner join catch_totals as o
    on p.study = o.study and p.region is not distinct from o.region and p.old_vintage = o.vintage
inner join catch_totals as n
    on p.study = n.study and p.region is not distinct from n.region and p.new_vintage = n.vintage
        and o.year = n.year;
