-- A rule's strata as each step of its pool sees them. Strata with the same `centre` reach the same
-- others, and only strata with the same `exact` can reach each other.
create macro internal.pool_strata(of_study, of_rule) as table
    with strata as (
        select
            d.year,
            d.stratum,
            d.units_observed,
            d.denominator_fleet,
            r.pool_min_units,
            coalesce(d.year between r.backcalculate_from and r.backcalculate_to, false) as is_past,
            [cast(d.year as varchar)] || map_values(d.keys) as levels,
            generate_subscripts(r.pool_reaches, 1) as step,
            unnest(r.pool_reaches) as reaches
        from discard_designs as d
        inner join discard_rules as r on d.study = r.study and d.rule = r.rule
        where d.study = of_study and d.rule = of_rule
    )

    select
        *,
        [case when reaches[i] >= 0 then levels[i] end for i in generate_series(1, len(levels))]
            as centre,
        [case when reaches[i] = 0 then levels[i] end for i in generate_series(1, len(levels))]
            as exact
    from strata;
