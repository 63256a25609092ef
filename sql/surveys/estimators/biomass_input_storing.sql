-- Stores what a rule selects, because the smoother, its checks and its accounts all read it.
-- stores: stored_biomass_inputs
-- for each: biomass
select * exclude (study, rule)
from biomass_observations
where study = $study and rule = $rule
order by all;
