-- The catch that each rule selects, placed in its sampling units. One row is a rule and a row of
-- catch.
-- trip_or_haul [none]: Id of the trip, or of a haul that names none.
-- is_undersized [none]: Whether the animals are under the rule's minimum length.
-- is_recorded [none]: Whether observers recorded the species in this year.
create view discard_placed_catch as
with places as (
    select
        *,
        trip as by_trip,
        haul as by_haul
    from discard_efforts
    union all
    select
        *,
        unnest(case when takes_trip_catch then [null, trip] else [null] end) as by_trip,
        unnest(case when takes_trip_catch then [haul, null] else [haul] end) as by_haul
    from discard_efforts
    where trip is not null and haul is not null
),

selected as (
    select
        c.*,
        s.rule,
        s.min_length_cm,
        s.recorded_from,
        s.mean_weight_kg,
        linked_trip(c.trip, c.haul, l) as by_trip,
        linked_haul(c.trip, c.haul, l) as by_haul
    from catch_sizes as c
    inner join discard_species as s on c.study = s.study and c.species = s.species
    inner join discard_plans as p on s.study = p.study and s.rule = p.rule
    inner join catch_links as l on s.study = l.study
    where case
            when len(p.catch_filters) = 0 then true
            else passes(
                    map_concat(
                        c.attributes,
                        map {
                            'trip': c.trip,
                            'haul': c.haul,
                            'sex': c.sex,
                            'status_at_haul': c.status_at_haul,
                            'weight_form': c.weight_form,
                            'number': cast(c.number as varchar),
                            'weight_kg': cast(c.weight_given_kg as varchar),
                            'fork_length_cm': cast(c.fork_length_cm as varchar),
                            'total_length_cm': cast(c.total_length_cm as varchar),
                            'precaudal_length_cm': cast(c.precaudal_length_cm as varchar)
                        }
                    ),
                    p.catch_filters
                )
        end
)

select
    c.study,
    c.rule,
    c.file,
    c.line,
    c.part_id,
    u.trip,
    c.haul,
    coalesce(u.trip, 'haul ' || u.haul) as trip_or_haul,
    u.unit_id,
    u.cluster_id,
    u.year,
    u.stratum,
    u.gear,
    u.vessel,
    u.sampled_fraction,
    c.species,
    c.sex,
    c.status_at_haul,
    c.fate,
    c.number,
    c.fork_length_cm,
    c.round_weight_kg,
    c.is_weight_converted,
    c.weight_from_length_kg,
    c.mean_weight_kg,
    coalesce(c.fork_length_cm < c.min_length_cm, false) as is_undersized,
    coalesce(u.year >= c.recorded_from, true) as is_recorded
from selected as c
inner join places as u
    on c.study = u.study and c.rule = u.rule
        and c.by_trip is not distinct from u.by_trip and c.by_haul is not distinct from u.by_haul;
