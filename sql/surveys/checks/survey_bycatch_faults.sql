-- The sets and logbooks have what the rule's method needs, and its other keys select something.
-- check: blocks
-- for each: survey_bycatch
with settings as (
    select
        *,
        len(depth_breaks_m) > 0 as has_bins
    from survey_bycatch_rules
    where study = $study and rule = $rule
),

fleet as (
    select * from internal.survey_bycatch_fleet_rows
    where study = $study and rule = $rule and why_left_out is null
),

logbooks as (
    select * from fleet
    where kind = 'longline_logbooks'
),

tickets as (
    select count(*) > 0 as has_tickets from fleet
    where kind = 'longline_tickets'
),

sets as (
    select * from survey_hauls
    where study = $study and section = 'survey_bycatch' and rule = $rule
),

lacking as (
    select
        s.file,
        s.line,
        case
            when r.has_bins and s.depth_m is null then 'depth_m'
            when r.method = 'weight_ratio' and s.target_kg is null then 'target_kg'
            when r.stations = 'top_third' and coalesce(s.target_kg, s.target_number) is null
                then 'target_kg or target_number'
            when r.method = 'hooks' and count(s.hooks_effective) over () = 0 then 'hooks'
        end as needed
    from sets as s
    cross join settings as r
    union all
    select
        l.file,
        l.line,
        case
            when r.has_bins and l.depth_m is null then 'depth_m'
            -- No effort is unknown effort, if it landed something.
            when r.method = 'hooks' and coalesce(l.hooks, l.skates, 0) = 0
                and (l.landed_kg > 0 or coalesce(l.hooks, l.skates) is null)
                then 'skates or hooks'
            when l.landed_kg is null and (t.has_tickets or r.method <> 'hooks') then 'landed_kg'
        end as needed
    from logbooks as l
    cross join settings as r
    cross join tickets as t
)

select
    format('The rule needs {} on this row, and {} more lack it', needed, count(*) - 1) as message,
    'Fill it in, name its header in `columns`, or leave the rows out with `where`' as remedy,
    file,
    min(line) as line,
    null as value
from lacking
where needed is not null
group by file, needed
union all
select
    'This rule selects no longline_logbooks' as message,
    'Add them, or check `fleet_where`' as remedy,
    null as file,
    null as line,
    null as value
from settings as r
cross join tickets as t
where (select count(*) from logbooks) = 0
    and (r.method = 'hooks' or r.has_bins or not t.has_tickets)
union all
select
    '`accounted` selects no row of catch_history for the species of this rule' as message,
    'Check its values, and that both files spell the species alike' as remedy,
    null as file,
    null as line,
    null as value
from settings as r
where r.accounted_filters is not null and not exists (
        select 1
        from catch_history as c
        inner join survey_rule_species as s on c.study = s.study and c.species = s.member
        where s.study = $study and s.section = 'survey_bycatch' and s.rule = $rule
            and passes(c.fields, r.accounted_filters)
    )
union all
select distinct
    '`mean_weight_kg` names a species that the rule does not estimate' as message,
    'Spell it as the catch file or `groups` does' as remedy,
    null as file,
    null as line,
    w.species as value
from survey_mean_weights as w
anti join survey_rule_species using (study, rule, species)
where w.study = $study and w.rule = $rule;
