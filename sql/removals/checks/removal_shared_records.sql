-- Fleets whose different discards rules count the same observed units, or the same fleet totals.
-- check: warns
-- for each: removals
-- only if: has_several_discards
with fleets as (
    select * from removal_fleets
    where study = $study and rule = $rule and source_kind = 'discards'
),

records as materialized (
    select
        f.fleet_number,
        u.year,
        u.file,
        u.line
    from fleets as f
    inner join discard_units as u on f.study = u.study and f.source_rule = u.rule
    union all
    select
        f.fleet_number,
        t.year,
        t.file,
        t.line
    from fleets as f
    cross join discard_fleet_rows(f.study, f.source_rule) as t
),

-- The years in which two fleets add to the same species.
meetings as (
    select distinct
        a.fleet_number as one,
        b.fleet_number as other,
        a.year
    from removal_cells as a
    inner join removal_cells as b using (study, rule, species, year)
    where a.study = $study and a.rule = $rule and a.fleet_number < b.fleet_number
)

select
    format('The fleets {} and {} count the same records twice', fa.fleet, fb.fleet) as message,
    'Keep them apart with the `where` of their discards rules, or with `species` or `years`'
        as remedy,
    min(a.file) as file,
    arg_min(a.line, (a.file, a.line)) as line
from meetings as m
inner join fleets as fa on m.one = fa.fleet_number
inner join fleets as fb on m.other = fb.fleet_number
inner join records as a on m.one = a.fleet_number and m.year = a.year
inner join records as b on m.other = b.fleet_number and a.file = b.file and a.line = b.line
where fa.source_rule <> fb.source_rule
group by fa.fleet, fb.fleet
order by message;
