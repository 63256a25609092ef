-- Fleets that count the same records.
-- check: warns
-- for each: removals
-- only if: has_several_fleets
with fleets as materialized (
    select * from removal_fleets
    where study = $study and rule = $rule
),

cells as materialized (
    select * from removal_cells
    where study = $study and rule = $rule
),

counted as (
    select distinct
        f.fleet_number,
        f.fleet,
        concat_ws(' ', f.source_kind, f.source_rule, c.species, c.year) as record
    from cells as c
    inner join fleets as f on c.fleet_number = f.fleet_number
    where f.source_rule is not null and c.source_measure is not null
    union
    select
        fleet_number,
        fleet,
        concat_ws(' ', part_id, line, species, year) as record
    from removal_release_rows
    where study = $study and rule = $rule
    union
    select
        f.fleet_number,
        f.fleet,
        concat_ws(' ', h.source_part_id, h.line, h.species, h.year) as record
    from internal.removal_history_rows as h
    inner join fleets as f using (study, rule, fleet_number)
    where h.taken_as = 'discards' and h.outcome in ('used', 'part of a total that is also given')
)

select distinct
    'removal_doubtful_fleets' as code,
    format('The fleets {} and {} count the same records twice', a.fleet, b.fleet) as message,
    'Remove one, or keep them apart with `species`, `years` or their filters' as remedy
from counted as a
inner join counted as b on a.record = b.record and a.fleet_number < b.fleet_number
order by message;
