-- The cells of a map of estimated discards. Each stratum's estimate, live and dead, is shared out
-- over the fleet's rows by their part of its denominator.
-- stores: stored_map_cells
-- for each: map
-- only if: discards
with settings as (
    select * from map_rules
    where study = $study and rule = $rule
),

fleet as (
    select
        f.part_id,
        f.line,
        f.year,
        stratum_label(f.strata, f.levels) as stratum,
        -- A trip that is counted by its id is shared out over its rows.
        case
            when f.per = 'trips' and f.trips is null
                then 1 / count(*) over (partition by f.year, stratum, f.vessel, f.trip)
            else f.denominator
        end as denominator
    from discard_fleet_rows($study, (select discards_rule from settings)) as f
),

shares as (
    select
        p.latitude,
        p.longitude,
        p.area,
        f.year,
        f.stratum,
        sum(f.denominator) as denominator
    from internal.map_places as p
    inner join fleet as f on p.source_part_id = f.part_id and p.line = f.line and p.year = f.year
    where p.study = $study and p.rule = $rule and p.outcome = 'used'
    group by all
    having sum(f.denominator) > 0
),

strata as (
    select s.*
    from discard_strata as s
    inner join settings as m on s.study = m.study and s.rule = m.discards_rule
    where passes(map { 'species': s.species, 'fate': s.fate }, m.catch_filters)
    qualify s.measure = coalesce(m.measure, min(s.measure) over (partition by s.species))
),

estimated as (
    select
        s.species,
        s.measure,
        h.latitude,
        h.longitude,
        h.area,
        sum(s.estimate * quotient(h.denominator, s.denominator_fleet)) as value,
        count(s.estimate) < count(*) as is_partial
    from shares as h
    inner join strata as s using (year, stratum)
    group by all
)

select
    e.rule,
    c.* exclude (is_partial),
    e.unit_count as units,
    e.vessel_count as vessels,
    case
        when c.value is null then 'The fishing here has no estimate'
        when c.is_partial then 'Some of the fishing here has no estimate, and is left out'
    end as reason
from estimated as c
inner join internal.map_efforts as e
    on c.latitude is not distinct from e.latitude and c.longitude is not distinct from e.longitude
        and c.area is not distinct from e.area
where e.study = $study and e.rule = $rule
order by c.species, c.area, c.latitude, c.longitude;
