-- The animals that each survival rule selects, whose fate and time are known. One row is a rule
-- and an animal.
-- level [none]: Level of the rule's by; NULL without one, or where the animal has none.
-- in_curves [none]: False if the rule has a by of which the animal has no level.
create view survival_animals as
with selected as (
    select
        r.study,
        r.rule,
        t.tag,
        t.species,
        r.by_column,
        case when r.by_column is not null then survival_cell(t.fields, r.by_column) end as cell,
        r.merged_levels,
        r.missing_values,
        t.days,
        t.died,
        t.cause,
        t.left_censored,
        t.recovery_days,
        t.fork_length_cm,
        t.fields,
        t.file,
        t.line
    from survival_rules as r
    inner join tag_outcomes as t on r.study = t.study
    where passes(t.fields, r.filters) and t.died is not null and t.days is not null
)

select
    study,
    rule,
    tag,
    species,
    survival_value(cell, by_column, merged_levels, missing_values) as level,
    by_column is null or level is not null as in_curves,
    days,
    died,
    cause,
    left_censored,
    recovery_days,
    fork_length_cm,
    fields,
    file,
    line
from selected;
