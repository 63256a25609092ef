-- A record that is left off a map is named, and so is a map that has nothing to show.
-- check: warns
-- needs: map
with faults (outcome, message, remedy) as (
    values
    (
        'impossible position',
        'This position cannot be right, and is left off the map',
        'Give degrees of latitude from -90 to 90 and of longitude from -180 to 360;'
        || ' for 5430 meaning 54°30'', add format = "degrees_minutes" to `position`'
    ),
    (
        'wrong sign',
        'This position lies far from the others, and among them with its sign changed,'
        || ' so it is left off the map',
        'Mend the sign; if it is right, give the map an `extent` that holds it'
    ),
    (
        'in none of the areas',
        'Records in none of the areas of the area file are left off the map',
        'Check `code` and `column` of `areas`, or leave them out with `where`'
    ),
    (
        'no position',
        'Records with no position are left off the map',
        'Fill it in, or leave them out with `where`'
    ),
    (
        'the trip lists no hauls',
        'Trips that list no hauls are left off a map that counts hauls',
        'Load their hauls, or say per = "trips"'
    ),
    (
        'no area',
        'Records with no area are left off the map',
        'Fill it in, or leave them out with `where`'
    )
),

left_off as (
    select
        p.rule,
        f.message,
        f.remedy,
        p.file,
        min(p.line) as line,
        arg_min_null(p.given, p.line) as value,
        count(*) as records
    from internal.map_places as p
    inner join faults as f on p.outcome = f.outcome
    where p.study = $study
    group by
        p.rule, f.message, f.remedy, p.file,
        case when p.outcome in ('impossible position', 'wrong sign') then p.line end
)

select
    rule,
    message || if(records > 1, ': this one and ' || (records - 1) || ' more', '') as message,
    remedy,
    file,
    line,
    value
from left_off
union all
select
    rule,
    'This map has no records to show' as message,
    'Check `show`, `where` and `position`; observer totals cannot be mapped' as remedy,
    null as file,
    null as line,
    null as value
from map_rules
anti join map_cells using (study, rule)
where study = $study and shows <> 'areas'
order by line nulls first, rule, file;
