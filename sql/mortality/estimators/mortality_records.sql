-- All evidence in one shape, for a mortality rule to filter. One row is a published rate, or one
-- metric of a tank treatment or of scored animals.
-- evidence [none]: literature, tank_trials or condition_scores.
-- weight [none]: Weight in the mean of its source: equal for treatments, the count for animals.
-- published_at [none]: The file and line of a published rate, which is never averaged with another.
create view mortality_records as
with metrics as (
    select unnest(['at_vessel', 'delayed']) as metric
),

records as (
    select
        study,
        'literature' as evidence,
        source,
        species,
        gear,
        metric,
        setting,
        rate,
        deaths,
        n,
        ci_low,
        ci_high,
        1 as weight,
        concat(part_id, ':', line) as published_at,
        file,
        line,
        fields
    from literature
    union all by name
    select
        t.study,
        'tank_trials' as evidence,
        t.source,
        t.species,
        t.gear,
        m.metric,
        coalesce(field(t.fields, 'setting'), 'captive') as setting,
        case when m.metric = 'delayed' then t.delayed else t.at_vessel end as rate,
        case
            when
                m.metric = 'delayed'
                then coalesce(t.alive_after_capture, cast(t.n * t.acute_survival as integer))
            else t.n
        end as n,
        1 as weight,
        t.file,
        t.line,
        t.fields
    from tank_trial_results as t
    cross join metrics as m
    union all by name
    select
        c.study,
        'condition_scores' as evidence,
        c.source,
        c.species,
        c.gear,
        m.metric,
        field(c.fields, 'setting') as setting,
        case
            when m.metric = 'delayed' then 1 - c.delayed_survival
            when c.status_at_haul = 'dead' then 1
            else 0
        end as rate,
        c.number as n,
        c.number as weight,
        c.file,
        c.line,
        c.fields
    from condition_results as c
    cross join metrics as m
)

select
    study,
    evidence,
    source,
    species,
    gear,
    metric,
    setting,
    rate,
    deaths,
    n,
    ci_low,
    ci_high,
    weight,
    published_at,
    file,
    line,
    map_concat(fields, map { 'evidence': evidence, 'metric': metric, 'setting': setting }) as fields
from records
where rate is not null and weight > 0;
