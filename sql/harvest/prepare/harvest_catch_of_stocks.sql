-- The total removals that a Tier 5 rule's limits are compared with.
-- stores: stored_harvest_catch
-- for each: harvest
-- only if: takes_removals = tier_5
with stocks as ( -- noqa: ST03
    select * from harvest_stocks
    where study = $study and rule = $rule
),

catches as ( -- noqa: ST03
    select * from internal.harvest_removals
    where study = $study and rule = $rule
)

select * exclude (has_every_member) from $stock_catch
order by species, year;
