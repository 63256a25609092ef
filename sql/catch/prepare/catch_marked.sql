-- The rows of catch_history that pass a rule's where, marked so that no fish is counted twice.
-- A NULL study_name takes every study. One row is a row of catch_history.
-- is_latest [none]: Whether the row is of the latest vintage that was selected in its region.
-- is_counted [none]: False for a part, by fishery or component, of a total that is also given.
create macro catch_marked(study_name, conditions) as table
    select
        study,
        region,
        vintage,
        year,
        species,
        fishery,
        component,
        catch_t,
        number,
        method,
        partial_year,
        file,
        line,
        part_id,
        fields,
        is_latest,
        case
            when has_whole then fishery is null and component = 'total'
            when has_fishery_totals and not (has_landings and has_discards)
                then fishery is not null and (component = 'total') = has_own_total
            when component = 'landings' then (fishery is null) = has_landings
            when component = 'discards' then (fishery is null) = has_discards
            else false
        end as is_counted
    from (
        select
            *,
            coalesce(catch_t, number) is not null as is_reported,
            coalesce(vintage = max(vintage) over history, count(vintage) over history = 0)
                as is_latest,
            bool_or(is_reported and fishery is null and component = 'total') over cell as has_whole,
            bool_or(is_reported and fishery is not null and component = 'total') over cell
                as has_fishery_totals,
            bool_or(is_reported and fishery is null and component = 'landings') over cell
                as has_landings,
            bool_or(is_reported and fishery is null and component = 'discards') over cell
                as has_discards,
            bool_or(is_reported and component = 'total')
                over (partition by study, region, vintage, year, species, fishery) as has_own_total
        from catch_history
        where study = coalesce(study_name, study)
            and passes(fields, conditions)
            -- A total would bring back the fishery or component that `not` leaves out.
            and not (fishery is null and catch_excludes(conditions, 'fishery'))
            and not (component = 'total' and catch_excludes(conditions, 'component'))
        window
            history as (partition by study, region),
            cell as (partition by study, region, vintage, year, species)
    );
