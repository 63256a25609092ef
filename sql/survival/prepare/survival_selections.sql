-- The animals that each survival rule selects, whatever is known of them. One row is a rule and an
-- animal.
-- level [none]: Level of the rule's by; NULL without one, or where the animal has none.
-- in_curves [none]: False if the rule has a by of which the animal has no level.
-- is_censored_unknown [none]: Whether its fate is unknown, and the rule censors it when last seen.
-- left_out [none]: Why the rule cannot use it; NULL if it can.
create view internal.survival_selections as
with selected as (
    select
        r.rule,
        t.*,
        r.by_column,
        case when r.by_column is not null then survival_cell(t.fields, r.by_column) end as cell,
        r.merged_levels,
        r.missing_values,
        t.died is null and t.last_alive_days is not null
        and coalesce(r.unknown_fates = 'censor', false) as is_censored_unknown
    from main.survival_rules as r
    inner join main.tag_outcomes as t on r.study = t.study
    where passes(t.fields, r.filters)
)

select
    * exclude (by_column, cell, merged_levels, missing_values),
    survival_value(cell, by_column, merged_levels, missing_values) as level,
    by_column is null or level is not null as in_curves,
    case
        when is_censored_unknown then null
        when died is null then 'its fate is unknown'
        when days is null then 'its time is unknown'
    end as left_out
from selected;
