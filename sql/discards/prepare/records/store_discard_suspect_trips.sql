-- Finds the trips that report so many undersized animals of a species, kept or not, that the
-- species was likely mistaken for another.
-- stores: stored_discard_suspect_trips
-- for each: discards
-- only if: suspect_trip_undersized
select
    c.species,
    c.trip_or_haul as trip,
    sum(c.number) as undersized
from discard_placed_catch as c
inner join discard_rules as r on c.study = r.study and c.rule = r.rule
where c.study = $study and c.rule = $rule and c.is_undersized
group by c.species, c.trip_or_haul, r.suspect_trip_undersized
having sum(c.number) >= r.suspect_trip_undersized;
