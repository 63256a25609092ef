-- The weights from which a [[targets]] rule finds targets. One row is a species landed by a trip,
-- or recorded as kept on an observed trip or haul.
-- landing [none]: landings and the matched columns; trip and its id; or haul and its ids.
-- vessel [none]: Id of the vessel, where the landings give it.
-- weight_kg [kg]: Weight kept.
create view target_weights as
with landed as (
    select
        l.study,
        r.rule,
        [landing_field(l, name) for name in r.match_columns] as matched,
        l.vessel,
        l.species,
        l.weight_kg
    from (select * exclude (fields) from trip_landings) as l
    inner join target_rules as r using (study)
    where len(r.filters) = 0
        or meets_each([landing_field(l, wanted['column_name']) for wanted in r.filters], r.filters)
),

kept as (
    select
        c.study,
        r.rule,
        coalesce(c.trip, h.trip) as trip,
        c.haul,
        c.species,
        c.weight_kg
    from catch as c
    inner join target_rules as r on c.study = r.study and r.observed = 'kept_catch'
    left join hauls as h on c.study = h.study and h.haul = if(c.trip is null, c.haul, null)
    where c.fate = 'kept'
)

select
    study,
    rule,
    list_concat(['landings'], matched) as landing,
    vessel,
    species,
    weight_kg
from landed
where list_count(matched) = len(matched)
union all
select
    study,
    rule,
    unnest([['trip', trip], ['haul', trip, haul]]) as landing,
    null as vessel,
    species,
    weight_kg
from kept;
