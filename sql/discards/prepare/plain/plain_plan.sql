-- The row of discard_plans for a rule with no `where`. It takes the fleet's files that have its
-- denominator; a logbook that lists its trips by id needs no count of them.
create macro internal.plain_plan(of_study, of_rule, of_per) as table
    select * from main.discard_plans
    where false
    union all by name
    select
        of_study as study,
        of_rule as rule,
        [] as unit_filters,
        [] as catch_filters,
        [] as totals_filters,
        [] as fleet_filters,
        coalesce(list(s.part_id), []) as fleet_parts,
        any_value(c.hauls_take_trip_year) as hauls_take_trip_year,
        any_value(c.logbook_divisions) as logbook_divisions,
        any_value(c.cell_attributes) as cell_attributes
    from sources as s
    left join internal.fishing_conventions as c on s.study = c.study
    where s.study = of_study and s.kind = 'fleet_totals' and (
            list_contains(s.column_names, of_per)
            or of_per = 'trips' and list_contains(s.column_names, 'trip')
        );
