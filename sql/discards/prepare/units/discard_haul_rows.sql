-- The hauls that a rule selects, each with what it inherits from its trip. Where the unit is the
-- trip, the trip's values come before all but the haul's date, and its amounts are shared out.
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
            inherited_value(r.unit, 'vessel', h.vessel, t.vessel) as vessel,
            inherited_value(r.unit, 'year', h.year, t.year) as year,
            inherited_value(r.unit, 'gear', h.gear, t.gear) as gear,
            coalesce(h.sampled_fraction, t.sampled_fraction, 1) as sampled_fraction,
            [
                case
                    when r.unit_columns[i] = 'haul' then h.haul else
                        inherited_value(r.unit, r.unit_columns[i], h.cells[i], t.cells[i])
                end
                for i in generate_series(1, len(r.unit_columns))
            ] as cells,
            h.amount as haul_amount,
            case r.per when 'trips' then 1 when 'hauls' then null else t.amount end as trip_amount,
            h.kept_kg as haul_kept_kg,
            t.kept_kg as trip_kept_kg
        from discard_unit_rows(of_study, of_rule, 'hauls') as h
        cross join discard_settings(of_study, of_rule) as r
        left join discard_unit_rows(of_study, of_rule, 'trips') as t on h.trip = t.trip
    ),

    by_trip as (
        select
            trip,
            count(*) as hauls,
            count(*) filter (where sampled_fraction > 0) as watched_hauls,
            min(nullif(sampled_fraction, 0)) = max(sampled_fraction) as is_sampled_evenly,
            complete_sum(haul_amount) as amount,
            complete_sum(haul_kept_kg) as kept_kg
        from paired
        group by trip
    )

    select
        p.* exclude (cells, unit_filters, haul_amount, trip_amount, haul_kept_kg, trip_kept_kg),
        t.watched_hauls,
        t.is_sampled_evenly,
        list_slice(p.cells, 1, len(p.strata)) as levels,
        p.cells[len(p.strata) + 1] as cluster_name,
        haul_share(p.unit, p.haul_amount, p.trip_amount, t.amount, t.hauls) as denominator,
        haul_share(p.unit, p.haul_kept_kg, p.trip_kept_kg, t.kept_kg, t.hauls) as kept_kg
    from paired as p
    left join by_trip as t on p.trip = t.trip
    where meets_each(list_slice(p.cells, len(p.strata) + 2, -1), p.unit_filters);
