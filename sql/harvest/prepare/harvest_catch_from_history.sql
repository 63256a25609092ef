-- The catch history that a Tier 6 rule selects and, if that is of one region, the same selection
-- in each of the region's vintages.
-- stores: stored_harvest_catch
-- for each: harvest
-- only if: uses_history
with selections as (
    select
        filters,
        unnest([true, false]) as is_own
    from harvest_rules
    where study = $study and rule = $rule
),

chosen as (
    select
        c.*,
        s.is_own,
        list(distinct c.region) filter (where s.is_own) over () as own_regions
    from selections as s
    cross join
        lateral (
            select * from catch_marked(
                    $study,
                    list_filter(
                        s.filters, lambda wanted: s.is_own or wanted['column_name'] <> 'vintage'
                    )
                )
        ) as c
    where c.is_counted and (c.is_latest or not s.is_own)
)

select
    case when not is_own then vintage end as compared_vintage,
    region,
    vintage,
    species,
    year,
    sum(catch_t) as catch_t,
    bool_or(partial_year) as partial_year,
    case
        when count(chosen.catch_t) < count(*) then 'rows that have no weight'
        when count(distinct component) = 1 and min(component) = 'landings' then 'discards'
        when count(distinct component) = 1 and min(component) = 'discards' then 'landings'
    end as shortfall,
    case when count(chosen.catch_t) = 0 then 'No weight was reported' end as reason
from chosen
where is_own or (vintage is not null and own_regions = [region])
group by is_own, region, vintage, species, year
order by all;
