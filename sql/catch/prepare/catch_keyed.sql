-- The rows of catch_history that pass a where, each with the series that it belongs to. A total
-- covers the finer rows that agree with it on the labels which both fill: one flag's total covers
-- that flag's landings and no other's, and a total that names no flag covers every flag.
-- A 0 that the row's other measure contradicts is not known. One row is a row of catch_history.
-- is_whole [none]: Whether the row is of all fisheries, and of landings and discards together.
-- is_blank [none]: Whether the row gives neither a weight nor a number.
-- is_contradicted [none]: Whether one of its measures was 0, and the other was not.
-- rivals [none]: If it is a named total or a part of one, the other side, where that is counted.
-- is_set_aside [none]: Whether that other side is of its own region and species.
-- is_region_total [none]: Whether it is the total of other regions that are counted.
-- is_species_total [none]: Whether it is the total of other species that are counted.
-- cell_id [none]: The same for the rows that may cover each other.
-- whole_series [none]: The labels by which a whole catch covers other rows.
-- series [none]: The labels by which the other rows cover each other.
create macro internal.catch_keyed(study_name, conditions) as table
    select
        * exclude (whole_names, part_names, by_fishery, by_component, by_both),
        [
            label for label in labels
            if contains(whole_names, '|' || label['key'] || '|')
            and contains(part_names, '|' || label['key'] || '|')
        ] as whole_series,
        [
            label for label in labels
            if cast(contains(concat(by_fishery), '|' || label['key'] || '|') as integer)
            + cast(contains(concat(by_component), '|' || label['key'] || '|') as integer)
            + cast(contains(concat(by_both), '|' || label['key'] || '|') as integer) > 1
        ] as series
    from (
        select
            *,
            -- Names are kept as text, as lists would take three times as long.
            string_agg(distinct names) filter (where is_whole) over cell as whole_names,
            string_agg(distinct names) filter (where not is_whole and component <> 'live_discards')
                over cell as part_names,
            string_agg(distinct names) filter (where fishery is not null and component = 'total')
                over cell as by_fishery,
            string_agg(distinct names) filter (where fishery is null and component <> 'total')
                over cell as by_component,
            string_agg(distinct names) filter (where fishery is not null and component <> 'total')
                over cell as by_both
        from (
            select
                * replace (
                    case when catch_t > 0 or coalesce(number, 0) = 0 then catch_t end as catch_t,
                    case when number > 0 or coalesce(catch_t, 0) = 0 then number end as number
                ),
                fishery is null and component = 'total' as is_whole,
                coalesce(catch_t, number) is null as is_blank,
                (catch_t = 0) <> (number = 0) as is_contradicted,
                internal.twins_counted(twins, conditions, [], null) as rivals,
                internal.catch_differs_in(rivals, 'region') as is_region_total,
                internal.catch_differs_in(rivals, 'species') as is_species_total,
                internal.catch_is_within(rivals) as is_set_aside,
                concat(region, chr(31), vintage, chr(31), year, species, is_set_aside) as cell_id,
                internal.catch_labels(attributes) as labels,
                '|' || array_to_string([label['key'] for label in labels], '|') || '|' as names
            from main.catch_history
            left join internal.uncounted_rows using (part_id, line, year, species)
            where study = coalesce(study_name, study)
                and (conditions is null or passes(fields, conditions))
                -- A total would bring back the fishery or component that `not` leaves out.
                and not (fishery is null and catch_excludes(conditions, 'fishery'))
                and not (component = 'total' and catch_excludes(conditions, 'component'))
        ) as selected
        window cell as (partition by study, cell_id)
    ) as named;
