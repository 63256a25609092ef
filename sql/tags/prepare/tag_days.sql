-- The days from one time to another.
create macro tag_days(earlier, later) as (epoch(later) - epoch(earlier)) / 86400;
