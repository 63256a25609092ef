-- What became of the observed hauls under a [[discards]] rule, by file and measure.
create macro internal.haul_accounts(of_study, of_rule, of_per) as table
    with by_outcome as (
        select
            h.file,
            coalesce(e.outcome, 'not selected by `where`') as outcome,
            count(*) as row_count,
            sum(fishing_amount(of_per, h.kept_kg, h.effort, h.attributes)) as amount
        from hauls as h
        left join internal.effort_outcomes(of_study, of_rule) as e
            on h.trip is not distinct from e.trip and h.haul = e.haul
        where h.study = of_study
        group by h.file, e.outcome
    )

    select
        'hauls' as kind,
        file,
        unnest(['hauls', nullif(of_per, 'hauls')]) as measure,
        outcome,
        row_count,
        unnest([row_count, amount]) as amount
    from by_outcome;
