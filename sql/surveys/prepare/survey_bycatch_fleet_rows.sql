-- The logbooks and tickets as each [[survey_bycatch]] rule sees them. One row is a rule and a record.
-- kind [none]: longline_logbooks or longline_tickets.
-- depth_bin [none]: Number of a logbook's depth bin, from 0; NULL for a ticket.
-- why_left_out [none]: Why the rule does not count the record; NULL if it does.
-- repeated [none]: The amounts that the rule has already counted on the row of another species.
create view internal.survey_bycatch_fleet_rows as
with records as (
    select
        'longline_logbooks' as kind,
        * exclude (attributes)
    from main.longline_logbooks
    union all by name
    select
        'longline_tickets' as kind,
        * exclude (attributes)
    from main.longline_tickets
),

marked as (
    select
        r.rule,
        l.* exclude (fields),
        case
            when l.kind = 'longline_logbooks' then survey_depth_bin(l.depth_m, r.depth_breaks_m)
        end as depth_bin,
        case
            when not passes(l.fields, r.fleet_filters) then 'not selected by fleet_where'
            when u.counted_in is not null then 'a total of other rows'
            when internal.gives_way(u.twins, r.fleet_filters, ['area'], null)
                then internal.why_given_way(u.twins)
        end as why_left_out,
        u.repeated
    from main.survey_bycatch_rules as r
    inner join records as l on r.study = l.study
    left join internal.uncounted_rows as u
        on l.part_id = u.part_id and l.line = u.line and l.year = u.year
)

select
    * exclude (repeated),
    -- If fleet_where drops the species that stood first, the next one carries the effort.
    case
        when bool_or(repeated is null and why_left_out is null) over fishing
            or row_number() over (fishing order by why_left_out nulls first, line)
            > count(*) filter (where repeated is null) over fishing
            then repeated
    end as repeated
from marked
window fishing as (partition by rule, part_id, year, date, area, depth_m, vessel, skates, hooks);
