-- Daily dive variance during and after recovery, until the end of follow-up.
-- One row is a tag and a day on which it has readings.
-- period [none]: recovery or after; NULL if the tag has no recovery time.
create view tag_dive_days as
select
    d.study,
    f.rule,
    d.tag,
    d.day,
    d.bins,
    d.dive_variance_m2,
    d.max_depth_m,
    case when d.day <= f.recovery_days then 'recovery' when d.day > f.recovery_days then 'after' end
        as period
from tag_dives as d
inner join tag_fates as f using (study, tag)
where f.days is null or d.day - 1 <= f.days;
