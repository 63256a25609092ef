-- What became of the catch under a [[discards]] rule, by file and measure. Amounts are as given.
create macro internal.catch_accounts(of_study, of_rule) as table
    with unmatched as (
        select distinct
            study,
            file,
            line
        from unmatched_catch
    ),

    placed as (
        select
            c.part_id,
            c.line,
            c.species,
            case c.dropped_by
                when 'unwatched' then 'on fishing that was not watched'
                when 'not_recorded' then 'before the species was recorded'
                when 'min_length' then 'under the minimum length'
                when 'suspect_trip' then 'on a suspect trip'
                else internal.stratum_outcome(d.denominator_fleet)
            end as outcome
        from discard_records as c
        left join discard_designs as d using (study, rule, year, stratum)
        where c.study = of_study and c.rule = of_rule and c.fate_given <> 'kept'
    ),

    by_outcome as (
        select
            c.file,
            case
                when c.fate = 'kept' then 'kept, not discarded'
                when p.outcome is not null then p.outcome
                when s.species is null then 'another species'
                when u.line is not null then 'on an unknown trip or haul'
                else 'not selected by `where`'
            end as outcome,
            count(*) as row_count,
            sum(c.number) as number,
            sum(c.weight_kg) as weight_kg
        from catch as c
        left join catch_twins as t
            on c.part_id = t.source_part_id and c.line = t.line and c.species = t.species
        left join placed as p
            on coalesce(t.weighed_part_id, c.part_id) = p.part_id
                and coalesce(t.weighed_line, c.line) = p.line and c.species = p.species
        left join discard_species as s
            on c.study = s.study and s.rule = of_rule and c.species = s.species
        left join unmatched as u on c.study = u.study and c.file = u.file and c.line = u.line
        where c.study = of_study
        group by all
    )

    select
        'catch' as kind,
        file,
        unnest(['number', 'weight_kg']) as measure,
        outcome,
        row_count,
        unnest([number, weight_kg]) as amount
    from by_outcome;
