-- What became of the landings under a [[targets]] rule.
-- stores: stored_rule_accounts
-- for each: targets
-- needs: trip_landings
with fishing as (
    select distinct landing from target_activity
    where study = $study and rule = $rule
),

selected as (
    select
        w.part_id,
        w.line,
        w.species,
        bool_or(a.landing is not null) as is_matched
    from target_weights as w
    left join fishing as a on w.landing = a.landing
    where w.study = $study and w.rule = $rule and w.part_id is not null
    group by w.part_id, w.line, w.species
)

select
    'targets' as section,
    'trip_landings' as kind,
    l.file,
    'weight_kg' as measure,
    case
        when s.is_matched then 'used'
        when not s.is_matched then 'matches no trip'
        else 'not selected by `where`, or empty in a column of `match`'
    end as outcome,
    count(*) as rows, -- noqa: RF04
    sum(l.weight_kg) as amount
from trip_landings as l
left join selected as s on l.part_id = s.part_id and l.line = s.line and l.species = s.species
where l.study = $study
group by all
order by all;
