-- The catch of each map of catch rates or of discards seen. One row is a map, a row of catch, and a
-- cell that it may have come from: catch that names only its trip may have come from several.
-- raising [ratio]: 1 over the share watched; NULL if the cell that it came from is not known.
-- is_first [none]: Whether this is the first of its cells.
create view internal.map_catch as
with maps as (
    select * from main.map_rules
    where shows in ('catch_rate', 'discards') and discards_rule is null
),

units as (
    select
        p.*,
        unnest(
            case
                when p.trip is null or p.haul is null then [{ 'trip': p.trip, 'haul': p.haul }]
                else [
                        { 'trip': p.trip, 'haul': p.haul },
                        { 'trip': p.trip, 'haul': null },
                        { 'trip': null, 'haul': p.haul }
                    ]
            end
        ) as link
    from internal.map_places as p
    semi join maps as m on p.study = m.study and p.rule = m.rule
),

cells as (
    select
        study,
        rule,
        link,
        latitude,
        longitude,
        area,
        outcome,
        case
            when count(*) over alike = 1 then quotient(1, avg(sampled_fraction))
        end as raising,
        row_number() over (alike order by outcome <> 'used', latitude, longitude, area) = 1
            as is_first
    from units
    where outcome <> 'not watched' or link['haul'] is not distinct from haul
    group by study, rule, link, latitude, longitude, area, outcome
    window alike as (partition by study, rule, link)
)

select
    c.study,
    m.rule,
    c.part_id,
    c.file,
    c.line,
    c.species,
    c.fate,
    c.number,
    coalesce(c.round_weight_kg, c.weight_from_length_kg) as round_weight_kg,
    u.latitude,
    u.longitude,
    u.area,
    u.raising,
    coalesce(u.is_first, true) as is_first,
    case
        when m.shows = 'discards' and c.fate = 'kept' then 'kept'
        when not passes(
                map {
                    'species': c.species,
                    'fate': c.fate,
                    'sex': c.sex,
                    'status_at_haul': c.status_at_haul,
                    'weight_form': c.weight_form,
                    'number': cast(c.number as varchar),
                    'weight_kg': cast(c.weight_given_kg as varchar),
                    'fork_length_cm': cast(c.fork_length_cm as varchar),
                    'total_length_cm': cast(c.total_length_cm as varchar),
                    'precaudal_length_cm': cast(c.precaudal_length_cm as varchar)
                },
                m.catch_filters
            ) then 'not selected by where'
        else coalesce(u.outcome, 'no watched trip or haul')
    end as outcome
from main.catch_sizes as c
inner join maps as m on c.study = m.study
inner join main.catch_links as l on c.study = l.study
left join cells as u
    on c.study = u.study and m.rule = u.rule
        and main.linked_trip(c.trip, c.haul, l) is not distinct from u.link['trip']
        and main.linked_haul(c.trip, c.haul, l) is not distinct from u.link['haul'];
