-- A study's trips, or its hauls, as a rule reads them: the cells that it names, which may be
-- derived attributes, and the amount of its denominator. Nothing is inherited yet.
create macro discard_unit_rows(of_study, of_rule, fishing) as table
    with given as (
        select * exclude (fields) from trips
        where fishing = 'trips'
        union all by name
        select * exclude (fields) from hauls
        where fishing = 'hauls'
    ),

    kept as (
        select * from discard_kept_weights
        where rule = of_rule
    ),

    completed as (
        select
            u.* exclude (attributes, kept_kg),
            case when k.line is null then u.kept_kg else k.kept_kg end as kept_kg,
            case
                when d.derived is null then u.attributes else map_concat(u.attributes, d.derived)
            end as attributes
        from given as u
        left join derived_attributes as d on u.part_id = d.part_id and u.line = d.line
        left join kept as k on u.part_id = k.source_part_id and u.line = k.line
        where u.study = of_study
    )

    select
        u.*,
        (cast(u.part_id as bigint) << 32) + u.line as row_id,
        fishing_cells(
            r.unit_columns, u.trip, u.vessel, u.date, u.year, u.quarter, u.month, u.area, u.gear,
            u.target, u.kept_kg, u.effort, null, null, u.attributes
        ) as cells,
        case
            when r.per = fishing then 1 else
                fishing_amount(r.per, u.kept_kg, u.effort, u.attributes)
        end as amount
    from completed as u
    cross join discard_settings(of_study, of_rule) as r;
