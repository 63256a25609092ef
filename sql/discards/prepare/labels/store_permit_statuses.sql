-- Says whether each row's vessel held a permit on the row's date. A row with only a month, quarter
-- or year is known if one permit spans all of that, or none touches it.
-- stores: stored_permit_statuses
-- for each: permit_status
with spells as (
    select
        p.vessel,
        p.valid_from,
        coalesce(p.valid_to, date '9999-12-31') as valid_to
    from permits as p
    inner join permit_rules as r using (study)
    where p.study = $study and r.rule = $rule and passes(p.fields, r.filters)
),

activity as (
    select
        kind,
        part_id,
        line,
        trip,
        haul,
        year,
        vessel,
        coalesce(date, make_date(year, coalesce(month, 3 * quarter - 2, 1), 1)) as first_day,
        coalesce(date, last_day(make_date(year, coalesce(month, 3 * quarter, 12), 1))) as final_day
    from fishing_activity
    where study = $study
)

select
    a.kind,
    a.part_id as source_part_id,
    a.line,
    a.trip,
    a.haul,
    a.year,
    case
        when bool_or(s.valid_from <= a.first_day and s.valid_to >= a.final_day) then 'yes'
        when count(s.vessel) > 0 or a.vessel is null or a.first_day is null then 'unknown'
        else 'no'
    end as held
from activity as a
left join spells as s
    on a.vessel = s.vessel and a.final_day >= s.valid_from and a.first_day <= s.valid_to
group by a.kind, a.part_id, a.line, a.trip, a.haul, a.year, a.vessel, a.first_day
order by a.part_id, a.line;
