-- Deaths among each fleet's discards, over all its gears. One row is a fleet, species, measure, year
-- and scenario. Fleets that share a rate covary, so their variances do not sum to the total's.
-- total [as measure]: Dead discards and post-release deaths, D + mL.
-- variance [measure squared]: Variance of total.
-- cv [ratio]: Coefficient of variation of total; NULL where it is 0.
-- ci_low [as measure]: Lower 95% limit of total.
-- ci_high [as measure]: Upper 95% limit of total.
create view removal_fleet_totals as
select
    study,
    rule,
    fleet_number,
    fleet,
    species,
    measure,
    year,
    scenario,
    dead_discards,
    live_discards,
    post_release_deaths,
    discard_deaths as total,
    variance_sampling + variance_rate + variance_weight as variance,
    sqrt(variance) / nullif(discard_deaths, 0) as cv,
    case when below > discard_deaths then 0 else discard_deaths - below end as ci_low,
    discard_deaths + above as ci_high,
    reason,
    partial_year
from removal_sums(true);
