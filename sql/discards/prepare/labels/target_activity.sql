-- Where each [[targets]] rule looks for a row's kept weights. One row is a rule and a row of
-- trips, hauls or fleet_totals.
-- landing [none]: The key of its weights in target_weights.
-- target_group [none]: For pseudo_blend, what it shares its target with: the by columns and week.
create view target_activity as
with activity as (
    select
        a.*,
        r.* exclude (study),
        len(r.match_columns) as matched,
        fishing_cells(
            r.match_columns || r.by_columns, a.trip, a.vessel, a.date, a.year, a.quarter, a.month,
            a.area, a.gear, a.target, a.kept_kg, a.effort, a.trips, a.hauls, a.attributes
        ) as cells,
        a.date - cast((isodow(a.date) + 7 - r.week_starts) % 7 as integer) as week
    from fishing_activity as a
    inner join target_rules as r on a.study = r.study
)

select
    study,
    rule,
    kind,
    part_id,
    file,
    line,
    trip,
    haul,
    vessel,
    year,
    kept_kg,
    case
        when kind = 'fleet_totals' or observed = 'landings' then ['landings'] || cells[:matched]
        when kind = 'trips' or (method = 'share' and trip is not null) then ['trip', trip]
        else ['haul', trip, haul]
    end as landing,
    case
        when method = 'pseudo_blend' and week is not null
            then list_append(cells[matched + 1:], cast(week as varchar))
    end as target_group
from activity;
