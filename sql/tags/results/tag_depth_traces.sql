-- Each tag's depths, reduced to 600 slices of time for plotting. One row is a slice with readings,
-- or with daily extremes.
-- days [days]: Time from release to the first row of the slice; negative before release.
-- is_extremes [none]: Whether the slice holds daily extremes, and not readings.
create view tag_depth_traces as
with used as not materialized (
    select
        study,
        tag,
        time,
        depth_m is null as is_extremes,
        coalesce(depth_m, min_depth_m, 0) as min_depth_m,
        coalesce(depth_m, max_depth_m) as max_depth_m
    from depths
    where coalesce(valid, true) and coalesce(depth_m, max_depth_m) is not null
),

extents as (
    select
        study,
        tag,
        min(time) as first_at,
        greatest(tag_days(min(time), max(time)), 1e-5) / 600 as slice_days
    from used
    group by study, tag
),

slices as (
    select
        u.study,
        u.tag,
        u.is_extremes,
        min(u.time) as first_at,
        min(u.min_depth_m) as min_depth_m,
        max(u.max_depth_m) as max_depth_m
    from used as u
    inner join extents as e using (study, tag)
    group by u.study, u.tag, u.is_extremes, floor(tag_days(e.first_at, u.time) / e.slice_days)
)

select
    s.study,
    f.rule,
    s.tag,
    tag_days(f.released_at, s.first_at) as days,
    s.is_extremes,
    s.min_depth_m,
    s.max_depth_m
from slices as s
inner join tag_findings as f using (study, tag);
