-- The catch that has a fork length, measured or converted, whatever its fate. A study with no
-- [[lengths]] rule has one row for each such record, whose rule is NULL; else one for each rule
-- that selects it.
-- level [none]: The values of the rule's by columns, such as sex=female; all if it has none.
-- vessel [none]: Id of the vessel.
create view measured_animals as
with fishing as (
    select
        a.study,
        a.kind,
        a.haul,
        a.trip,
        a.year,
        a.vessel,
        map_concat(a.fields, coalesce(d.derived, map {})) as fields
    from fishing_activity as a
    left join derived_attributes as d using (study, part_id, line)
    where a.kind <> 'fleet_totals'
),

places as (
    select
        *,
        unnest(if(kind = 'hauls' and trip is not null, [trip, null], [trip])) as by_trip
    from fishing
    union all
    -- A trip that is known only from its hauls has the year and vessel of the first.
    select
        * replace (null as haul),
        trip as by_trip
    from fishing as h
    where kind = 'hauls' and trip is not null
        and not exists (from trips as t where t.study = h.study and t.trip = h.trip)
    qualify row_number() over (partition by study, trip order by year, haul) = 1
),

animals as (
    select
        c.study,
        c.species,
        p.year,
        p.vessel,
        coalesce(c.number, 1) as number,
        c.fork_length_cm,
        map_concat(
            p.fields,
            c.attributes,
            map {
                'species': c.species,
                'fate': c.fate,
                'sex': c.sex,
                'status_at_haul': c.status_at_haul,
                'fork_length_cm': cast(c.fork_length_cm as varchar)
            }
        ) as fields
    from catch_sizes as c
    inner join catch_links as l on c.study = l.study
    inner join places as p
        on c.study = p.study
            and linked_trip(c.trip, c.haul, l) is not distinct from p.by_trip
            and linked_haul(c.trip, c.haul, l) is not distinct from p.haul
    where c.fork_length_cm is not null and coalesce(c.number, 1) > 0
)

select
    a.study,
    r.rule,
    a.species,
    a.year,
    if(
        coalesce(len(r.by_columns), 0) = 0,
        'all',
        array_to_string(
            [name || '=' || coalesce(field(a.fields, name), 'unknown') for name in r.by_columns], ', '
        )
    ) as level,
    a.vessel,
    a.number,
    a.fork_length_cm,
    coalesce(r.bin_cm, 5) as bin_cm
from animals as a
left join length_rules as r using (study)
where r.rule is null or passes(a.fields, r.filters);
