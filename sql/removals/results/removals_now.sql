-- Runs the views of removals on other rates. Each named step stands in for the view of that name,
-- so removals_at has no formula of its own.
create macro internal.removals_now(of_study, of_rule, of_rate) as table
    with own_cells as (
        select * from main.removal_cells
        where study = of_study and rule = of_rule
    ),

    removal_cells as materialized ( -- noqa: ST03
        select * replace (of_rate as low, of_rate as base, of_rate as high, 0.0 as se)
        from own_cells
    ),

    removal_terms as materialized (select * from $removal_terms),

    removal_between_gears as (select * from $removal_between_gears),

    removals_by_fleet as (select * from $removals_by_fleet),

    faults as (
        select 'The rate is a proportion: give one from 0 to 1.' as message
        where (of_rate between 0 and 1) is not true
        union all
        select 'There is no such study and [[removals]] rule: see removal_rules.' as message
        where not exists (
                select 1 from removal_rules as r
                where r.study = of_study and r.rule = of_rule
            )
    )

    select
        species,
        measure,
        year,
        total,
        variance,
        reason
    from $total_removals
    where study = of_study and rule = of_rule and scenario = 'base'
        and (select internal.stop_if(min(message)) from faults);
