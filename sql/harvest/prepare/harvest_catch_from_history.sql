-- A Tier 6 rule's annual catch and, if that is of one region, its catch in each of the region's
-- vintages. A year with a part that has no weight has no catch.
-- stores: stored_harvest_catch
-- for each: harvest
-- only if: uses_history
with chosen as (
    select
        *,
        outcome = 'used' as is_counted,
        list(distinct region) filter (where is_own) over () as own_regions
    from internal.harvest_rows
    where study = $study and rule = $rule and outcome in ('used', 'released alive')
)

select
    case when not is_own then vintage end as compared_vintage,
    region,
    vintage,
    species,
    year,
    complete_sum(if(is_counted, chosen.catch_t, 0)) as catch_t,
    bool_or(partial_year) as partial_year,
    coalesce(
        internal.catch_shortfall(case when is_counted then component end),
        min('the live discards that die')
        filter (where not is_counted and coalesce(chosen.catch_t, number, 1) > 0)
    ) as shortfall,
    min(format('No weight was reported on line {} of {}', line, file))
    filter (where is_counted and chosen.catch_t is null) as reason
from chosen
where is_own or own_regions = [region]
group by is_own, region, vintage, species, year
having bool_or(is_counted)
order by all;
