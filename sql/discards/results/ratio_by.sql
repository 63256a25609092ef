-- What a [[discards]] rule with only these strata and this denominator would give, computed now from
-- the records. One row is a species, fate, measure and year.
create macro ratio_by(study, strata := ['year'], per := 'kept_kg') as table
    -- noqa: disable=ST03
    -- No rule has an empty name, so no stored result is taken for this one's.
    with asked as (
        select
            cast(study as varchar) as study,
            '' as rule
    ),

    discard_rules as (
        select *
        from internal.plain_rule(
                study,
                '',
                [internal.column_name(header) for header in strata],
                internal.column_name(per)
            )
    ),

    discard_plans as (select * from internal.plain_plan(study, '', internal.column_name(per))),

    discard_species as (select * from internal.plain_species(study, '')),

    -- DuckDB 1.1 works a materialized step out once only if it has parsed the query itself.
    years as (select * from query($ratio_now))

    select y.*
    from internal.bound_when_called(study), years as y
    order by y.species asc, y.measure asc, y.year asc, y.fate desc;
