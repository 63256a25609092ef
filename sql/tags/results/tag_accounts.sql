-- What became of each row of depths under a fates rule.
-- stores: stored_rule_accounts
-- for each: fates
select
    'fates' as section,
    'depths' as kind,
    d.file,
    'readings' as measure,
    case
        when not coalesce(f.rule = $rule, false) then 'of a tag that the rule does not select'
        when not d.valid then 'flagged as invalid by the maker'
        when coalesce(d.depth_m, d.max_depth_m) is null then 'has no depth'
        when d.time < f.released_at
            and (d.depth_m is not null or tag_days(d.time, f.released_at) >= 1)
            then 'from before release'
        when not coalesce(d.time <= greatest(f.used_until, f.released_at), false)
            then 'from after the pop-up or recapture'
        else 'used'
    end as outcome,
    count(*) as rows,
    count(*) as amount
from depths as d
inner join tag_findings as f using (study, tag)
where d.study = $study
group by all
order by all;
