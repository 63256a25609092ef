-- The cells of a map of catch rates, or of discards seen. A rate is a cell's catch over its effort.
-- stores: stored_map_cells
-- for each: map
-- only if: shows_catch_seen
with selected as materialized (
    select * from internal.map_catch
    where study = $study and rule = $rule and outcome = 'used'
),

series as (
    select
        c.species,
        m.shows,
        coalesce(m.measure, case when count(c.number) > 0 then 'number' else 'weight_kg' end)
            as measure
    from selected as c
    inner join map_rules as m using (study, rule)
    group by c.species, m.shows, m.measure
),

caught as (
    select
        c.species,
        c.latitude,
        c.longitude,
        c.area,
        bool_or(c.raising is null) as is_unplaced,
        complete_sum(
            c.raising * case when s.measure = 'number' then c.number else c.round_weight_kg end
        ) as amount
    from selected as c
    inner join series as s on c.species = s.species
    group by all
)

select
    e.rule,
    s.species,
    e.latitude,
    e.longitude,
    e.area,
    e.unit_count as units,
    e.vessel_count as vessels,
    quotient(
        case when c.species is null then 0 else c.amount end,
        case when s.shows = 'catch_rate' then e.effort else 1 end
    ) as value,
    s.measure,
    e.per,
    case
        when c.is_unplaced then 'Catch names only its trip, which fished in other places too'
        when c.species is not null and c.amount is null
            then 'Catch here has no ' || if(s.measure = 'number', 'number', 'weight')
        when value is null then 'The effort here is 0 or not known'
    end as reason
from internal.map_efforts as e
cross join series as s
left join caught as c
    on s.species = c.species and e.latitude is not distinct from c.latitude
        and e.longitude is not distinct from c.longitude and e.area is not distinct from c.area
where e.study = $study and e.rule = $rule
order by s.species, e.area, e.latitude, e.longitude;
