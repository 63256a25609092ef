-- Each tag's depths, reduced to 600 slices of time for plotting. One row is a slice with readings,
-- or with daily extremes.
-- days [days]: Time from release to the first row of the slice; negative before release.
-- is_extremes [none]: Whether the slice holds daily extremes, and not readings.
create view tag_depth_traces as
with extents as (
    select
        study,
        tag,
        min(time) as first_at,
        max(time) as last_at
    from internal.tag_usable_depths
    group by study, tag
)

select
    u.study,
    f.rule,
    u.tag,
    tag_days(f.released_at, min(u.time)) as days,
    u.is_extremes,
    min(u.min_depth_m) as min_depth_m,
    max(u.max_depth_m) as max_depth_m
from internal.tag_usable_depths as u
inner join extents as e using (study, tag)
inner join tag_findings as f using (study, tag)
group by
    u.study, f.rule, u.tag, f.released_at, u.is_extremes,
    internal.tag_slice(u.time, e.first_at, e.last_at);
