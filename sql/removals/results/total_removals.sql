-- All deaths from fishing: landings + D + mL. One row is a species, measure, year and scenario.
-- It is NULL, with the reason, if any part is missing.
-- landings [as measure]: Landed catch, taken as exact; 0 if the rule counts none.
-- total [as measure]: Landings, dead discards and post-release deaths.
-- variance [measure squared]: Variance of total.
-- ci_low [as measure]: Lower 95% limit, from the errors of sampling, rates and mean weights.
-- ci_high [as measure]: Upper 95% limit, from the errors of sampling, rates and mean weights.
-- cv [ratio]: Coefficient of variation of total; NULL where it is 0.
-- discard_mortality [proportion]: Share of all discards that die, (D + mL) / (D + L).
-- sampling_share [proportion]: Share of the variance from sampling the discards.
-- rate_share [proportion]: Share of the variance from the error of the rates.
-- weight_share [proportion]: Share of the variance from the error of mean weights.
-- partial_year [none]: Whether the catch history covers only part of the year.
create view total_removals as
with fleets as materialized (
    select * exclude (fleet, fleet_number) from removal_sums(false)
),

idle as (
    select
        *,
        unnest(['low', 'base', 'high']) as scenario,
        0 as dead_discards,
        0 as live_discards,
        0 as post_release_deaths,
        0 as discard_deaths,
        0 as variance_sampling,
        0 as variance_rate,
        0 as variance_weight,
        0 as below,
        0 as above,
        0 as strata_without_variance
    from internal.removal_idle_years
),

landing as (
    select
        study,
        rule,
        list(f) as fleets
    from removal_fleets as f
    where f.landings_filters is not null
    group by study, rule
),

summed as (
    select
        f.*,
        case
            when l.year is not null then l.landings
            when r.absent_landings = 'zero' then 0
            when not r.has_landings and not coalesce(list_bool_or(
                    [removal_fleet_covers(one, f.species, f.year) for one in o.fleets]
                ), false) then 0
        end as landed,
        landed + f.discard_deaths as total,
        case
            when total is not null then f.variance_sampling + f.variance_rate + f.variance_weight
        end as variance,
        case
            when landed is null then coalesce(l.reason, 'No landings are on record.')
        end as landings_reason,
        coalesce(f.partial_year or l.partial_year, false) as is_part_year
    from (
        select * from fleets
        union all by name
        select * from idle
    ) as f
    inner join removal_rules as r using (study, rule)
    left join landing as o using (study, rule)
    left join removal_landings as l using (study, rule, species, measure, year)
)

select
    study,
    rule,
    species,
    measure,
    year,
    scenario,
    landed as landings,
    dead_discards,
    live_discards,
    post_release_deaths,
    total,
    variance,
    case when below > discard_deaths then landed else total - below end as ci_low,
    total + above as ci_high,
    sqrt(variance) / nullif(total, 0) as cv,
    discard_deaths,
    discard_deaths / nullif(dead_discards + live_discards, 0) as discard_mortality,
    variance_sampling,
    variance_rate,
    variance_weight,
    variance_sampling / nullif(variance, 0) as sampling_share,
    variance_rate / nullif(variance, 0) as rate_share,
    variance_weight / nullif(variance, 0) as weight_share,
    unobserved_share,
    strata_without_variance,
    nullif(concat_ws(' ', landings_reason, reason), '') as reason,
    is_part_year as partial_year
from summed;
