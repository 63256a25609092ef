-- The total removals that a Tier 6 rule takes as its catch.
-- stores: stored_harvest_catch
-- for each: harvest
-- only if: takes_removals = tier_6
select t.* exclude (study, rule)
from harvest_rules as r
inner join internal.harvest_removals as t using (study, rule)
where r.study = $study and r.rule = $rule and passes(map(['species'], [t.species]), r.filters)
order by t.species, t.year;
