-- The effective hauls that each rule on survey stations takes. One row is a rule's tow or set.
-- Where catch files give the hooks counted, a set that is in none of them caught nothing, and
-- takes the mean hooks of its survey and year unless the rule drops it.
-- hooks [hooks]: Hooks on the whole set.
-- hooks_observed [hooks]: Hooks on which the catch was counted.
-- hooks_effective [hooks]: Hooks counted, less the ineffective ones.
-- hooks_assumed [none]: Whether the hooks counted are the mean of the survey and year.
-- lacks_hooks [none]: Whether the set has no hook count, though others of its year do.
create view survey_hauls as
with from_catch as (
    select
        r.study,
        r.section,
        r.rule,
        m.station_part_id as part_id,
        m.station_line as line,
        max(m.hooks) as hooks,
        min(m.hooks_observed) as hooks_observed,
        sum(m.number) filter (list_contains(r.ineffective_codes, m.species)) as ineffective,
        max(m.hooks_observed) filter (list_contains(r.ineffective_codes, m.species)) as out_of
    from survey_selections as r
    inner join survey_catch_matches as m on r.study = m.study
    group by all
),

chosen as (
    select
        s.* exclude (hooks, hooks_observed),
        r.section,
        r.rule,
        r.assumes_hooks,
        c.ineffective,
        c.out_of,
        coalesce(s.hooks, c.hooks) as given_hooks,
        coalesce(s.hooks_observed, c.hooks_observed) as given_observed,
        avg(c.hooks) over same_year as mean_hooks,
        avg(c.hooks_observed) filter (s.hooks_observed is null) over same_year as mean_observed
    from survey_selections as r
    inner join survey_stations as s on r.study = s.study and passes(s.fields, r.filters)
    left join from_catch as c
        on r.study = c.study and r.section = c.section and r.rule = c.rule
            and s.part_id = c.part_id and s.line = c.line
    where coalesce(s.effective, true)
    window same_year as (partition by r.study, r.section, r.rule, s.survey, s.year)
),

counted as (
    select
        *,
        coalesce(
            given_observed,
            case when mean_observed is null then given_hooks end,
            case when assumes_hooks then coalesce(mean_observed, mean_hooks) end
        ) as hooks_observed
    from chosen
)

select
    study,
    section,
    rule,
    survey,
    design,
    year,
    haul,
    area,
    stratum,
    depth_m,
    swept_km2,
    coalesce(given_hooks, mean_hooks, hooks_observed) as hooks,
    hooks_observed,
    hooks_observed - coalesce(
        hooks_ineffective, ineffective * coalesce(hooks_observed / nullif(out_of, 0), 1), 0
    ) as hooks_effective,
    hooks_observed is not null and given_observed is null
    and (mean_observed is not null or given_hooks is null) as hooks_assumed,
    hooks_observed is null and coalesce(mean_observed, mean_hooks) is not null as lacks_hooks,
    target_number,
    target_kg,
    file,
    line,
    part_id,
    fields
from counted;
