-- The hauls that a rule selects, each with what it inherits from its trip. Where the unit is the
-- trip, the trip's values come before all but the haul's date, and its amounts are shared out.
-- Trips are divided as the logbook divides them: where that lists a trip in each of its areas, say,
-- an observed trip lies in its hauls' areas, and for a rate per trip is one trip in each.
create macro discard_haul_rows(of_study, of_rule) as table
    with paired as (
        select
            h.trip,
            h.haul,
            h.file,
            h.line,
            h.row_id,
            r.unit,
            r.per,
            r.strata,
            r.cluster,
            r.unit_filters,
            r.logbook_divisions as divisions,
            inherited_value(r.unit, 'vessel', h.vessel, t.vessel) as vessel,
            coalesce(case when r.hauls_take_trip_year then t.year end, h.year, t.year) as own_year,
            case
                when list_contains(divisions, 'gear') then coalesce(h.gear, t.gear)
                else inherited_value(r.unit, 'gear', h.gear, t.gear)
            end as gear,
            coalesce(h.sampled_fraction, t.sampled_fraction, 1) as sampled_fraction,
            r.unit_columns,
            h.cells as haul_cells,
            t.cells as trip_cells,
            h.amount as haul_amount,
            case r.per when 'trips' then 1 when 'hauls' then null else t.amount end as trip_amount,
            h.kept_kg as haul_kept_kg,
            t.kept_kg as trip_kept_kg
        from discard_unit_rows(of_study, of_rule, 'hauls') as h
        cross join discard_settings(of_study, of_rule) as r
        left join discard_unit_rows(of_study, of_rule, 'trips') as t on h.trip = t.trip
    ),

    placed as (
        select
            * exclude (own_year, divisions, unit_columns, haul_cells, trip_cells),
            own_year as year,
            [
                case
                    when unit_columns[i] = 'haul' then haul
                    when unit_columns[i] = 'year' then cast(own_year as varchar)
                    when list_contains(divisions, unit_columns[i])
                        then coalesce(haul_cells[i], trip_cells[i])
                    else inherited_value(unit, unit_columns[i], haul_cells[i], trip_cells[i])
                end
                for i in generate_series(1, len(unit_columns))
            ] as cells,
            case
                when per = 'trips' and len(divisions) > 0
                    then hash(
                            case when list_contains(divisions, 'year') then own_year end,
                            [
                                coalesce(haul_cells[i], trip_cells[i])
                                for i in generate_series(1, len(unit_columns))
                                if i <> len(strata) + 1
                                and list_contains(divisions, unit_columns[i])
                            ]
                        )
                else 0
            end as trip_part
        from paired
    ),

    by_part as (
        select
            p.trip,
            p.trip_part,
            count(*) as part_hauls,
            sum(count(*)) over same_trip as listed_hauls,
            listed_hauls + coalesce(min(o.hauls), 0) as hauls,
            sum(count(*) filter (where p.sampled_fraction > 0)) over same_trip as watched_hauls,
            min(min(nullif(p.sampled_fraction, 0))) over same_trip
            = max(max(p.sampled_fraction)) over same_trip as is_sampled_evenly,
            complete_sum(p.haul_amount) + min(
                case
                    when o.trip is null then 0 else fishing_amount(p.per, o.kept_kg, o.effort, null)
                end
            ) as amount,
            case
                when sum(count(*) - count(p.haul_kept_kg)) over same_trip = 0
                    then sum(sum(p.haul_kept_kg)) over same_trip
            end + min(case when o.trip is null then 0 else o.kept_kg end) as kept_kg
        from placed as p
        left join internal.unwatched_hauls as o on o.study = of_study and p.trip = o.trip
        group by p.trip, p.trip_part
        window same_trip as (partition by p.trip)
    )

    select
        p.* exclude (
            cells, unit_filters, haul_amount, trip_amount, haul_kept_kg, trip_kept_kg, trip_part
        ),
        cast(t.watched_hauls as bigint) as watched_hauls,
        t.is_sampled_evenly,
        list_slice(p.cells, 1, len(p.strata)) as levels,
        p.cells[len(p.strata) + 1] as cluster_name,
        case
            when p.per = 'trips' then coalesce(t.listed_hauls / t.hauls / t.part_hauls, 1)
            else haul_share(p.unit, p.haul_amount, p.trip_amount, t.amount, t.hauls)
        end as denominator,
        haul_share(p.unit, p.haul_kept_kg, p.trip_kept_kg, t.kept_kg, t.hauls) as kept_kg
    from placed as p
    left join by_part as t on p.trip = t.trip and p.trip_part = t.trip_part
    where meets_each(list_slice(p.cells, len(p.strata) + 2, -1), p.unit_filters);
