-- Where each [[targets]] rule looks for a row's kept weights. One row is a rule and a row of
-- trips, hauls or fleet_totals.
-- landing [none]: The key of its weights in target_weights.
-- target_group [none]: For pseudo_blend, what it shares its target with: the by columns and week.
create view target_activity as
select
    a.study,
    r.rule,
    a.kind,
    a.part_id,
    a.file,
    a.line,
    a.trip,
    a.haul,
    a.vessel,
    a.year,
    a.kept_kg,
    case
        when a.kind = 'fleet_totals' or r.observed = 'landings'
            then list_concat(['landings'], [activity_field(a, name) for name in r.match_columns])
        when a.kind = 'trips' or (r.method = 'share' and a.trip is not null) then ['trip', a.trip]
        else ['haul', a.trip, a.haul]
    end as landing,
    case
        when r.method = 'pseudo_blend' and a.date is not null
            then
                list_append(
                    [activity_field(a, name) for name in r.by_columns],
                    cast(a.date - cast((isodow(a.date) + 7 - r.week_starts) % 7 as integer) as varchar)
                )
    end as target_group
from fishing_activity as a
inner join target_rules as r using (study);
