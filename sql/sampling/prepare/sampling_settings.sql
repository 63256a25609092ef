-- The [planning] settings, with their defaults. One row is a study.
create view sampling_settings as
select
    s.study,
    coalesce(p.target_cvs, cast([0.2, 0.3, 0.5] as double[])) as target_cvs,
    coalesce(p.warn_coverage_below, 0.01) as warn_coverage_below,
    coalesce(p.warn_driver_share, 0.5) as warn_driver_share
from studies as s
left join planning_rules as p using (study);
