-- One fleet counts a total, such as All gears, and another counts a part of it.
-- check: warns
-- for each: removals
-- only if: has_several_selections
with counted as materialized (
    select * from internal.removal_counted_rows
    where study = $study and rule = $rule and fleet_number > 0
),

totals as (
    select
        c.*,
        unnest(u.twins) as twin
    from counted as c
    inner join internal.uncounted_rows as u using (part_id, line, year, species)
),

twice as (
    select
        t.fleet_number as one,
        p.fleet_number as other,
        t.file,
        t.line
    from totals as t
    inner join counted as p using (taken_as, year, species)
    where t.fleet_number <> p.fleet_number and not t.twin['is_part']
        and [field(p.fields, name) for name in t.twin['label_columns']] = t.twin['labels']
        and passes(map_concat(t.fields, map(t.twin['label_columns'], t.twin['labels'])), p.filters)
),

fleets as (
    select * from removal_fleets
    where study = $study and rule = $rule
)

select
    'removal_doubtful_fleets' as code,
    format(
        'The fleets {} and {} count the same records twice: one has a total, and the other a part'
        || ' of it',
        a.fleet, b.fleet
    ) as message,
    'Give each fleet its own parts, or keep only the fleet that has the total' as remedy,
    min(t.file) as file,
    arg_min(t.line, (t.file, t.line)) as line
from twice as t
inner join fleets as a on least(t.one, t.other) = a.fleet_number
inner join fleets as b on greatest(t.one, t.other) = b.fleet_number
group by a.fleet, b.fleet
order by message;
