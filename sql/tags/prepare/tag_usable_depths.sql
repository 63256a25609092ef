-- The depths that the maker did not flag. One row is a reading, or a day's extremes.
-- is_extremes [none]: Whether the row holds daily extremes, and not a reading.
create view internal.tag_usable_depths as
select
    study,
    tag,
    time,
    depth_m is null as is_extremes,
    coalesce(depth_m, min_depth_m, 0) as min_depth_m,
    coalesce(depth_m, max_depth_m) as max_depth_m
from main.depths
where coalesce(valid, true) and coalesce(depth_m, max_depth_m) is not null;
