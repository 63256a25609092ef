-- A [[targets]] rule needs weights, and landings that belong to the trips that they are matched to.
-- check: blocks
-- for each: targets
with weights as (
    select distinct
        study,
        rule,
        landing,
        vessel
    from target_weights
    where study = $study and rule = $rule
),

matched as (
    select
        a.file,
        a.line,
        a.vessel,
        w.vessel as landed_by
    from target_activity as a
    inner join weights as w using (study, rule, landing)
)

select
    'No weights match any trip, so no target can be found' as message,
    'Load trip_landings, and check `match` and `where`; or set observed = "kept_catch"' as remedy,
    null as file,
    null as line,
    null as value
where not exists (from matched)
union all
select distinct
    format('The landings matched to this row are of another vessel, {}', landed_by) as message,
    'If the files number trips apart, set match = ["vessel", "date"]' as remedy,
    file,
    line,
    vessel as value
from matched
where vessel <> landed_by
order by file, line;
