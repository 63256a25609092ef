-- The dated vintages of each region, two at a time. One row is an older and a newer vintage.
-- old_vintage [date]: The earlier extract.
-- new_vintage [date]: The later extract.
-- is_consecutive [none]: Whether no other vintage lies between the two.
create view catch_vintage_pairs as
with vintages as (
    select
        study,
        region,
        vintage,
        row_number() over (partition by study, region order by vintage) as rank
    from catch_history
    where vintage is not null
    group by study, region, vintage
)

select
    o.study,
    o.region,
    o.vintage as old_vintage,
    n.vintage as new_vintage,
    n.rank = o.rank + 1 as is_consecutive
from vintages as o
inner join vintages as n
    on o.study = n.study and o.region is not distinct from n.region and o.rank < n.rank;
