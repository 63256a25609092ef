-- What became of the discards in observer totals under a [[discards]] rule, by file and measure.
create macro internal.observer_total_accounts(of_study, of_rule) as table
    with placed as (
        select
            c.file,
            c.line,
            c.species,
            any_value(internal.stratum_outcome(d.denominator_fleet)) as outcome
        from discard_cells as c
        left join discard_designs as d using (study, rule, year, stratum)
        where c.study = of_study and c.rule = of_rule
        group by c.file, c.line, c.species
    ),

    by_outcome as (
        select
            o.file,
            case
                when s.species is null then 'another species'
                when o.year < s.recorded_from then 'before the species was recorded'
                when p.outcome is not null then p.outcome
                when coalesce(greatest(o.trips, o.hauls, o.kept_kg, o.effort), 0) = 0
                    then 'no fishing was observed'
                when u.twins is not null and passes(o.fields, r.totals_filters)
                    then internal.why_given_way(u.twins)
                else 'not selected by `where`'
            end as outcome,
            count(*) as row_count,
            sum(o.number) as number,
            sum(o.weight_kg) as weight_kg
        from observer_totals as o
        inner join discard_plans as r on o.study = r.study and r.rule = of_rule
        left join internal.uncounted_rows as u
            on o.part_id = u.part_id and o.line = u.line and o.year = u.year
        left join placed as p on o.file = p.file and o.line = p.line and o.species = p.species
        left join discard_species as s
            on o.study = s.study and s.rule = of_rule and o.species = s.species
        where o.study = of_study
        group by all
    )

    select
        'observer_totals' as kind,
        file,
        unnest(['number', 'weight_kg']) as measure,
        outcome,
        row_count,
        unnest([number, weight_kg]) as amount
    from by_outcome;
