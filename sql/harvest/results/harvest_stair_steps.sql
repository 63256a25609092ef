-- The total limits on every step of each stair-step. One row is a step.
-- step [none]: Number of the step; 0 is the foot.
-- is_taken [none]: Whether this is the step that the rule takes.
create view harvest_stair_steps as
with ends as (
    select
        r.study,
        r.rule,
        r.steps,
        r.step as taken,
        max(t.ofl_t) filter (where t.rule = r.from_rule) as from_ofl_t,
        max(t.ofl_t) filter (where t.rule = r.to_rule) as to_ofl_t,
        max(t.abc_t) filter (where t.rule = r.from_rule) as from_abc_t,
        max(t.abc_t) filter (where t.rule = r.to_rule) as to_abc_t,
        min(t.reason) as reason
    from harvest_rules as r
    inner join harvest_totals as t on r.study = t.study
    where t.rule in (r.from_rule, r.to_rule)
    group by r.study, r.rule, r.steps, r.step
),

stairs as (
    select
        *,
        cast(unnest(generate_series(0, steps)) as integer) as step
    from ends
)

select
    study,
    rule,
    step,
    step = taken as is_taken,
    from_ofl_t + (to_ofl_t - from_ofl_t) * step / steps as ofl_t,
    from_abc_t + (to_abc_t - from_abc_t) * step / steps as abc_t,
    reason
from stairs;
