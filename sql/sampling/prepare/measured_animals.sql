-- The catch that has a fork length, measured or converted, whatever its fate. A study with no
-- [[lengths]] rule has one row for each such record, whose rule is NULL; else one for each rule
-- that selects it.
-- level [none]: The values of the rule's by columns, such as sex=female; all if it has none.
-- vessel [none]: Id of the vessel.
-- part_id [none]: The part that holds the row of catch.
create view measured_animals as
with settings as (
    select
        s.study,
        r.rule,
        coalesce(r.bin_cm, 5) as bin_cm,
        r.by_columns,
        coalesce(len(r.by_columns), 0) as by_count,
        r.filters,
        list_concat(r.by_columns, [wanted['column_name'] for wanted in r.filters]) as names
    from studies as s
    left join length_rules as r using (study)
),

fishing as (
    select
        a.study,
        s.rule,
        a.kind,
        a.trip,
        a.haul,
        a.year,
        a.vessel,
        fishing_cells(
            s.names, a.trip, a.vessel, a.date, a.year, a.quarter, a.month,
            a.area, a.gear, a.target, a.kept_kg, a.effort, a.trips, a.hauls,
            map_concat(a.attributes, coalesce(d.derived, map { }))
        ) as cells
    from fishing_activity as a
    inner join settings as s on a.study = s.study
    left join derived_attributes as d on a.part_id = d.part_id and a.line = d.line
    where a.kind <> 'fleet_totals'
),

places as (
    select
        *,
        unnest(case when kind = 'hauls' and trip is not null then [trip, null] else [trip] end)
            as by_trip
    from fishing
    union all
    -- A trip that is known only from its hauls is described by the first.
    select
        h.* replace (null as haul),
        h.trip as by_trip
    from fishing as h
    anti join trips as t on h.study = t.study and h.trip = t.trip
    where h.trip is not null
    qualify row_number() over (partition by h.study, h.rule, h.trip order by h.year, h.haul) = 1
),

animals as (
    select
        s.*,
        c.species,
        p.year,
        p.vessel,
        coalesce(c.number, 1) as number,
        c.fork_length_cm,
        c.part_id,
        c.line,
        [
            case s.names[place]
                when 'species' then c.species
                when 'fate' then c.fate
                when 'sex' then c.sex
                when 'status_at_haul' then c.status_at_haul
                when 'fork_length_cm' then cast(c.fork_length_cm as varchar)
                else coalesce(field(c.attributes, s.names[place]), p.cells[place])
            end
            for place in range(1, len(s.names) + 1)
        ] as cells
    from catch_sizes as c
    inner join catch_links as l on c.study = l.study
    inner join settings as s on c.study = s.study
    inner join places as p
        on c.study = p.study and s.rule is not distinct from p.rule
            and linked_trip(c.trip, c.haul, l) is not distinct from p.by_trip
            and linked_haul(c.trip, c.haul, l) is not distinct from p.haul
    where c.fork_length_cm is not null and coalesce(c.number, 1) > 0
)

select
    study,
    rule,
    species,
    year,
    stratum_label(by_columns, [coalesce(cell, 'unknown') for cell in cells]) as level,
    vessel,
    number,
    fork_length_cm,
    bin_cm,
    part_id,
    line
from animals
where filters is null or meets_each(cells[by_count + 1:], filters);
