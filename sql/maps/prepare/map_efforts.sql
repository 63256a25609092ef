-- The records in each cell of a map. One row is a map, side and cell, and for tags a species.
-- unit_count [units]: Their hauls, trips, stations or tags.
-- vessel_count [vessels]: Their vessels, at least; NULL if unknown.
-- effort [per]: Their effort; NULL if one of them gives none.
create view internal.map_efforts as
select
    study,
    rule,
    side,
    species,
    latitude,
    longitude,
    area,
    per,
    case
        when bool_and(p.units is not null or trip is not null)
            then coalesce(sum(p.units), 0)
                + count(distinct concat(case when side = 'fleet' then vessel end, '|', trip))
                filter (where p.units is null)
    end as unit_count,
    nullif(greatest(
        count(distinct regexp_replace(lower(vessel), '\s', '', 'g')), max(p.vessels)
    ), 0) as vessel_count,
    case when per = 'trips' then unit_count else main.complete_sum(amount) end as effort
from internal.map_places as p
where outcome = 'used'
group by study, rule, side, species, latitude, longitude, area, per;
