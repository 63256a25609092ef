-- The rows of fleet totals and observer totals behind each stratum of a rule.
create macro discard_source_rows(of_study, of_rule) as table
    select
        'fleet_totals' as kind,
        year,
        stratum_label(strata, levels) as stratum,
        cast(null as varchar) as species,
        file,
        line
    from discard_fleet_rows(of_study, of_rule)
    union all
    select
        'observer_totals' as kind,
        year,
        stratum,
        species,
        file,
        line
    from discard_cells
    where study = of_study and rule = of_rule;
