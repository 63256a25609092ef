-- Every row of fleet totals as a rule reads it, with why it is left out, if it is. An amount that
-- the row repeats from that of another species is 0.
create macro internal.fleet_rows_judged(of_study, of_rule) as table
    with fleet as (
        select
            f.* exclude (fields, attributes),
            case
                when d.derived is null then f.attributes else map_concat(f.attributes, d.derived)
            end as attributes,
            u.counted_in,
            u.repeated,
            u.twins,
            e.line is not null as ends_earlier_trip
        from fleet_totals as f
        left join derived_attributes as d on f.part_id = d.part_id and f.line = d.line
        left join internal.uncounted_rows as u
            on f.part_id = u.part_id and f.line = u.line and f.year = u.year
        left join internal.trip_ends as e on f.part_id = e.source_part_id and f.line = e.line
        where f.study = of_study
    ),

    with_cells as (
        select
            f.*,
            r.strata,
            r.per,
            r.unit,
            r.fleet_filters,
            r.fleet_parts,
            r.backcalculate_by,
            f.year between r.backcalculate_from and r.backcalculate_to as is_past,
            case
                when list_contains(f.repeated, 'trips') then 0
                else coalesce(f.trips, case when f.trip is not null then 0 end)
            end as counted_trips,
            fishing_cells(
                r.fleet_columns, f.trip, f.vessel, f.date, f.year, f.quarter, f.month, f.area,
                f.gear, f.target, f.kept_kg, f.effort, f.trips, f.hauls, f.attributes
            ) as cells,
            case r.per
                when 'trips' then f.trips
                when 'hauls' then f.hauls
                else fishing_amount(r.per, f.kept_kg, f.effort, f.attributes)
            end as amount_given
        from fleet as f
        cross join discard_settings(of_study, of_rule) as r
    )

    select
        * exclude (
            cells, attributes, fleet_filters, fleet_parts, backcalculate_by, is_past, twins,
            ends_earlier_trip
        ) replace (case when ends_earlier_trip then trip || ' of last year' else trip end as trip),
        list_slice(cells, 1, len(strata)) as levels,
        case
            when per = 'trips' then counted_trips
            when list_contains(repeated, per) then 0
            else amount_given
        end as denominator,
        coalesce(
            case
                when is_past
                    then first_empty(
                            backcalculate_by,
                            [cells[list_position(strata, name)] for name in backcalculate_by]
                        )
                else first_empty(strata, levels)
            end,
            case when denominator is null then per end
        ) as empty_column,
        coalesce(
            case
                when not list_contains(fleet_parts, part_id) then 'its file lacks the denominator'
            end,
            internal.why_not_selected(list_slice(cells, len(strata) + 1, -1), fleet_filters),
            case
                when list_has_all(fleet_parts, counted_in) then 'a total of other rows'
                when internal.gives_way(twins, fleet_filters, strata, fleet_parts)
                    then internal.why_given_way(twins)
            end
        ) as left_out
    from with_cells;
