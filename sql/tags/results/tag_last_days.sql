-- The depths around the stretch that decides each tag's fate, as in tag_depth_traces. They run from
-- two days before that stretch to a day after it, and for eight days at most.
-- days [days]: Time from release to the first row of the slice.
-- is_extremes [none]: Whether the slice holds daily extremes, and not readings.
create view tag_last_days as
with spans as (
    select
        study,
        rule,
        tag,
        released_at,
        least(ended_at, last_submerged_at, used_until) as from_at,
        date_trunc('day', from_at - interval 2 day) as first_at,
        least(coalesce(decided_until, from_at) + interval 1 day, first_at + interval 8 day)
            as last_at
    from tag_findings
)

select
    u.study,
    s.rule,
    u.tag,
    tag_days(s.released_at, min(u.time)) as days,
    u.is_extremes,
    min(u.min_depth_m) as min_depth_m,
    max(u.max_depth_m) as max_depth_m
from internal.tag_usable_depths as u
inner join spans as s using (study, tag)
where u.time between s.first_at and s.last_at
group by
    u.study, s.rule, u.tag, s.released_at, u.is_extremes,
    internal.tag_slice(u.time, s.first_at, s.last_at);
