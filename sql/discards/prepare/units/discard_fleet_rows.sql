-- The rows of fleet totals that a rule selects. A row that names a trip and gives no count of
-- trips is counted later, by its id. In back-calculated years, the only stratum columns that must
-- be filled are those of `backcalculate.by`.
create macro discard_fleet_rows(of_study, of_rule) as table
    with fleet as (
        select
            f.* exclude (fields, attributes),
            case
                when d.derived is null then f.attributes else map_concat(f.attributes, d.derived)
            end as attributes
        from fleet_totals as f
        left join derived_attributes as d on f.part_id = d.part_id and f.line = d.line
        where f.study = of_study
    ),

    with_cells as (
        select
            f.*,
            r.strata,
            r.per,
            r.unit,
            r.fleet_filters,
            r.backcalculate_by,
            f.year between r.backcalculate_from and r.backcalculate_to as is_past,
            coalesce(f.trips, case when f.trip is null then null else 0 end) as counted_trips,
            fishing_cells(
                r.fleet_columns,
                f.trip,
                f.vessel,
                f.date,
                f.year,
                f.quarter,
                f.month,
                f.area,
                f.gear,
                f.target, f.kept_kg, f.effort, f.trips, f.hauls, f.attributes
            ) as cells
        from fleet as f
        cross join discard_settings(of_study, of_rule) as r
        where list_contains(r.fleet_parts, f.part_id)
    )

    select
        * exclude (cells, attributes, fleet_filters, backcalculate_by, is_past),
        list_slice(cells, 1, len(strata)) as levels,
        case per
            when 'trips' then counted_trips
            when 'hauls' then hauls
            else fishing_amount(per, kept_kg, effort, attributes)
        end as denominator,
        coalesce(
            case
                when
                    is_past
                    then first_empty(
                            backcalculate_by,
                            [cells[list_position(strata, name)] for name in backcalculate_by]
                        )
                else first_empty(strata, levels)
            end,
            case when denominator is null then per end
        ) as empty_column
    from with_cells
    where meets_each(list_slice(cells, len(strata) + 1, -1), fleet_filters);
