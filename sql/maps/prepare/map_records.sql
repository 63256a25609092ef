-- The records that each map could show, with the cells that it reads. Observed fishing is its
-- hauls, and the trips that list none. A haul with no effort of its own has an even share of its trip's.
-- part of: store_map_places
with maps as (
    select * from internal.map_settings
    where study = $study
),

observed as (
    select
        h.part_id,
        h.line,
        'hauls' as kind,
        coalesce(h.sampled_fraction, t.sampled_fraction, 1) as sampled_fraction,
        m.rule,
        case m.effort_unit
            when 'hauls' then 1
            else coalesce(
                    fishing_amount(m.effort_unit, h.kept_kg, h.effort, h.attributes),
                    fishing_amount(m.effort_unit, t.kept_kg, t.effort, t.attributes)
                    / count(*) over (partition by m.rule, h.trip)
                )
        end as amount
    from hauls as h
    inner join maps as m on h.study = m.study and list_contains(m.sides, 'observed')
    left join trips as t on h.study = t.study and h.trip = t.trip
    union all
    select
        t.part_id,
        t.line,
        'trips' as kind,
        case when m.effort_unit = 'hauls' then 0 else coalesce(t.sampled_fraction, 1) end,
        m.rule,
        fishing_amount(m.effort_unit, t.kept_kg, t.effort, t.attributes) as amount
    from trips as t
    inner join maps as m on t.study = m.study and list_contains(m.sides, 'observed')
    anti join hauls as h on t.study = h.study and t.trip = h.trip
    union all
    select
        f.part_id,
        f.line,
        'fleet_totals' as kind,
        null as sampled_fraction,
        m.rule,
        case m.effort_unit
            when 'hauls' then f.hauls
            else fishing_amount(m.effort_unit, f.kept_kg, f.effort, f.attributes)
        end as amount
    from fleet_totals as f
    inner join maps as m on f.study = m.study and list_contains(m.sides, 'fleet')
),

research as (
    select
        'survey' as side,
        'survey_stations' as kind,
        study,
        part_id,
        file,
        line,
        null as species,
        fields
    from survey_stations
    union all
    select
        'tags' as side,
        'tags' as kind,
        study,
        part_id,
        file,
        line,
        species,
        fields
    from tags
)

select
    o.*,
    case when o.kind = 'fleet_totals' then 'fleet' else 'observed' end as side,
    a.file,
    a.trip,
    a.haul,
    a.vessel,
    f.vessels,
    case
        when o.kind = 'fleet_totals'
            then case
                    when m.effort_unit = 'hauls' then a.hauls
                    when m.effort_unit = 'trips' or a.trip is not null then a.trips
                    else coalesce(a.trips, a.hauls)
                end
        when m.effort_unit <> 'trips' then 1
    end as units,
    fishing_cells(
        m.wanted, a.trip, a.vessel, a.date, a.year, a.quarter, a.month, a.area, a.gear, a.target,
        a.kept_kg, a.effort, a.trips, a.hauls,
        case when d.derived is null then a.attributes else map_concat(a.attributes, d.derived) end
    ) as cells
from observed as o
inner join maps as m on o.rule = m.rule
inner join fishing_activity as a on o.part_id = a.part_id and o.line = a.line and o.kind = a.kind
left join fleet_totals as f on o.part_id = f.part_id and o.line = f.line
left join derived_attributes as d on o.part_id = d.part_id and o.line = d.line
union all by name
select
    r.* exclude (study, fields),
    m.rule,
    field(r.fields, 'vessel') as vessel,
    1 as units,
    1 as amount,
    [field(r.fields, name) for name in m.wanted] as cells
from research as r
inner join maps as m on r.study = m.study and list_contains(m.sides, r.side);
