-- The rows of catch_history that pass a where, sorted into those that add up and those that repeat
-- them. An empty row adds up, and so makes its sum unknown, unless other rows give its catch.
-- A NULL study_name takes every study. One row is a row of catch_history.
-- catch_t [t]: Catch by weight; NULL if it is not known, and 0 where another row gives it.
-- number [animals]: Catch by number; NULL if it is not known, and 0 where another row gives it.
-- is_latest [none]: Whether the row is of the latest vintage that was selected in its region.
-- adds_up_in_fishery [none]: Whether the row belongs in the sum of its own fishery's catch.
-- adds_up_in_component [none]: Whether it belongs in the sum of its own component.
-- adds_up_in_region [none]: Whether the row belongs in the sum of its region's catch of its species,
--   or in that of the live discards.
-- adds_up [none]: Whether it does so over all the regions that are selected.
-- is_counted [none]: Whether the row adds up to the catch: it is neither a part of a total that is
--   also given, nor of animals that were released alive.
-- has_landed_part [none]: For a total, whether other rows give its landings.
-- outcome [none]: used, or in words why not.
create macro internal.catch_sorted(study_name, conditions) as table
    select
        * replace (
            coalesce(catch_t, case when has_twin then 0 end) as catch_t,
            coalesce(number, case when has_twin then 0 end) as number
        ),
        coalesce(is_blank and is_given_elsewhere, false) as is_replaced,
        case
            when is_replaced then false
            when component = 'total' then has_own_total or not has_own_components
            else not has_own_total
        end as adds_up_in_fishery,
        case
            when is_replaced or is_set_aside then false
            when fishery is null then has_sum or not is_by_fishery
            else not has_sum
        end as adds_up_in_component,
        case
            when is_replaced or is_set_aside then false
            when is_whole then has_whole or not (has_fishery_rows or has_both_components)
            when component <> 'live_discards' and has_whole then false
            when component = 'total' then not has_both_sums and adds_up_in_fishery
            when component <> 'live_discards' and has_fishery_totals and not has_both_sums
                then fishery is not null and adds_up_in_fishery
            else adds_up_in_component
        end as adds_up_in_region,
        adds_up_in_region and not is_region_total as adds_up,
        adds_up and component <> 'live_discards' as is_counted,
        case when is_whole then has_landings else has_own_landings end as has_landed_part,
        case
            when not is_latest then 'of an earlier vintage'
            when (is_set_aside or is_region_total) and not rivals[1]['is_part']
                then 'a total of other rows'
            when not adds_up and is_blank then 'empty, and given by other rows'
            when not adds_up then 'part of a total that is also given'
            when not is_counted then 'released alive'
            else 'used'
        end as outcome
    from (
        select
            *,
            coalesce(vintage = max(vintage) over history, count(vintage) over history = 0)
                as is_latest,
            bool_or(is_whole and not is_blank) over under_whole as has_whole,
            bool_or(fishery is not null and component = 'total') over under_whole
                as has_fishery_rows,
            bool_or(component = 'landings') over under_whole as has_landings,
            has_landings and bool_or(component = 'discards') over under_whole
                as has_both_components,
            bool_or(fishery is not null and component = 'total' and not is_blank) over same_series
                as has_fishery_totals,
            bool_or(fishery is null and component = 'landings' and not is_blank) over same_series
            and bool_or(fishery is null and component = 'discards' and not is_blank)
                over same_series as has_both_sums,
            bool_or(component = 'total' and not is_blank) over same_fishery as has_own_total,
            bool_or(component = 'landings') over same_fishery as has_own_landings,
            has_own_landings and bool_or(component = 'discards') over same_fishery
                as has_own_components,
            bool_or(fishery is null and not is_blank) over same_component as has_sum,
            bool_or(fishery is not null) over same_component as is_by_fishery,
            min(part_id) filter (where not is_blank) over same_key <> part_id as is_given_elsewhere,
            -- One catch may be given by weight in one row, and by number in another.
            not is_blank and count(catch_t) over same_key > 0 and count(number) over same_key > 0
            and count(catch_t + number) over same_key = 0 as has_twin
        from internal.catch_keyed(study_name, conditions)
        window
            history as (partition by study, region),
            under_whole as (partition by study, cell_id, hash(whole_series)),
            same_series as (partition by study, cell_id, hash(series)),
            same_fishery as (partition by study, cell_id, hash(series), fishery),
            same_component as (partition by study, cell_id, hash(series), component),
            same_key as (partition by study, cell_id, fishery, component, hash(labels))
    ) as compared;
