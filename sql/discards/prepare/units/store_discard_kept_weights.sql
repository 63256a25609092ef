-- Sums the kept catch of each trip and haul as round weight. With none, the sum is 0.
-- stores: stored_discard_kept_weights
-- for each: discards
-- only if: kept_from_catch
with kept as (
    select
        linked_trip(c.trip, c.haul, l) as trip,
        linked_haul(c.trip, c.haul, l) as haul,
        coalesce(c.round_weight_kg, if(r.fill_weights, c.weight_from_length_kg, null)) as kept_kg
    from catch_sizes as c
    inner join catch_links as l on c.study = l.study
    inner join discard_rules as r on c.study = r.study
    where c.study = $study and r.rule = $rule and c.fate = 'kept'
),

own_hauls as (
    select
        trip,
        haul,
        part_id,
        line
    from hauls
    where study = $study
),

placed as (
    select
        coalesce(k.trip, h.trip) as trip,
        k.haul,
        k.kept_kg
    from kept as k
    left join own_hauls as h on if(k.trip is null, k.haul, null) = h.haul
),

by_trip as (
    select
        trip,
        complete_sum(kept_kg) as kept_kg,
        bool_and(haul is not null) as is_by_haul
    from placed
    group by trip
)

select
    t.part_id as source_part_id,
    t.line,
    if(k.trip is null, 0, k.kept_kg) as kept_kg
from trips as t
left join by_trip as k on t.trip = k.trip
where t.study = $study
union all
-- Where some of a trip's kept catch names no haul, no haul's own is known.
select
    h.part_id as source_part_id,
    h.line,
    case
        when bool_and(k.is_by_haul is not false)
            then complete_sum(if(p.haul is null, 0, p.kept_kg))
    end as kept_kg
from own_hauls as h
left join placed as p on h.trip is not distinct from p.trip and h.haul = p.haul
left join by_trip as k on h.trip = k.trip
group by h.part_id, h.line;
