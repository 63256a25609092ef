-- The records that each map could show, with the cells that it reads. Observed fishing is its
-- hauls, and the trips that list none. A haul with no effort of its own has an even share of its trip's.
-- part of: store_map_places

-- noqa: disable=AM07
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
        coalesce(t.sampled_fraction, 1) as sampled_fraction,
        m.rule,
        fishing_amount(m.effort_unit, t.kept_kg, t.effort, t.attributes) as amount
    from trips as t
    inner join maps as m on t.study = m.study and list_contains(m.sides, 'observed')
    anti join hauls as h on t.study = h.study and t.trip = h.trip
),

fishing as (
    select
        a.*,
        'observed' as side,
        o.rule,
        o.sampled_fraction,
        o.amount,
        case when m.effort_unit <> 'trips' then 1 end as units
    from observed as o
    inner join maps as m on o.rule = m.rule
    inner join
        fishing_activity as a
        on o.part_id = a.part_id and o.line = a.line and o.kind = a.kind
    union all by name
    select
        f.* exclude (fields),
        'fleet_totals' as kind,
        'fleet' as side,
        m.rule,
        u.counted_in is not null or internal.gives_way(u.twins, m.filters, [], null) as is_total,
        case
            when list_contains(u.repeated, m.effort_unit) then 0
            when m.effort_unit = 'hauls' then f.hauls
            else fishing_amount(m.effort_unit, f.kept_kg, f.effort, f.attributes)
        end as amount,
        case
            when m.effort_unit = 'hauls'
                or (f.trip is null and f.trips is null and m.effort_unit <> 'trips')
                then case when list_contains(u.repeated, 'hauls') then 0 else f.hauls end
            when list_contains(u.repeated, 'trips') then 0
            else f.trips
        end as units
    from fleet_totals as f
    inner join maps as m on f.study = m.study and list_contains(m.sides, 'fleet')
    left join internal.uncounted_rows as u
        on f.part_id = u.part_id and f.line = u.line and f.year = u.year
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
    a.* exclude (study, date, quarter, month, area, gear, target, kept_kg, effort, attributes),
    fishing_cells(
        m.wanted, a.trip, a.vessel, a.date, a.year, a.quarter, a.month, a.area, a.gear, a.target,
        a.kept_kg, a.effort, a.trips, a.hauls,
        case when d.derived is null then a.attributes else map_concat(a.attributes, d.derived) end
    ) as cells
from fishing as a
inner join maps as m on a.rule = m.rule
left join derived_attributes as d on a.part_id = d.part_id and a.line = d.line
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
