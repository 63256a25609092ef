-- What became of the stations and their catch under one rule. The step that includes this query
-- gives `asked` (study, section, rule) and `entered`: the outcome of each haul for each species.
-- part of: the accounts of the rules on survey stations
with hauls as (
    select
        station_part_id,
        line,
        arg_min(outcome, (outcome <> 'used', outcome)) as outcome
    from entered
    group by all
),

stations as (
    select
        s.part_id,
        s.line,
        s.file,
        if(a.section = 'swept_area', 'swept_km2', 'hooks') as measure,
        if(a.section = 'swept_area', s.swept_km2, s.hooks) as amount,
        case
            when not s.effective then 'the gear did not fish properly'
            when t.line is null then 'not selected by where'
        end as why_not_taken,
        coalesce(why_not_taken, h.outcome, 'the species were not looked for') as outcome
    from asked as a
    inner join survey_stations as s on a.study = s.study
    left join survey_hauls as t
        on a.study = t.study and a.section = t.section and a.rule = t.rule
            and s.part_id = t.station_part_id and s.line = t.line
    left join hauls as h on s.part_id = h.station_part_id and s.line = h.line
),

-- A species may be estimated on its own, and in groups too.
members as (
    select
        e.station_part_id,
        e.line,
        w.member,
        arg_min(e.outcome, (e.outcome <> 'used', e.outcome)) as outcome
    from entered as e
    inner join survey_rule_species as w on e.species = w.species
    semi join asked as a on w.study = a.study and w.section = a.section and w.rule = a.rule
    group by all
),

records as (
    select
        'survey_stations' as kind,
        file,
        measure,
        amount,
        outcome
    from stations
    union all
    select
        'survey_catch' as kind,
        c.file,
        unnest(['number', 'weight_kg']) as measure,
        unnest([c.number, c.weight_kg]) as amount,
        case
            when s.line is null then 'fits no haul of the survey'
            else coalesce(s.why_not_taken, m.outcome, 'not a species of the rule')
        end as outcome
    from survey_catch_matches as c
    semi join asked as a on c.study = a.study
    left join stations as s on c.station_part_id = s.part_id and c.station_line = s.line
    left join members as m
        on c.station_part_id = m.station_part_id and c.station_line = m.line
            and c.species = m.member
)

select * from records;
