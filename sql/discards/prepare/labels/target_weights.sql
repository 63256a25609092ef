-- The weights from which a [[targets]] rule finds targets. One row is a species landed by a trip,
-- or recorded as kept on an observed trip or haul.
-- landing [none]: landings and the matched columns; trip and its id; or haul and its ids.
-- vessel [none]: Id of the vessel, where the landings give it.
-- weight_kg [kg]: Weight kept.
-- part_id [none]: The part that holds the row of landings; NULL for kept catch.
create view target_weights as
with landed as (
    select
        l.study,
        r.rule,
        l.vessel,
        l.species,
        l.weight_kg,
        l.part_id,
        l.line,
        r.filters,
        len(r.match_columns) as matched,
        [
            case column_name
                when 'trip' then l.trip
                when 'vessel' then l.vessel
                when 'date' then cast(l.date as varchar)
                when 'species' then l.species
                when 'weight_kg' then cast(l.weight_kg as varchar)
                else field(l.attributes, column_name)
            end
            for column_name in r.match_columns || [wanted['column_name'] for wanted in r.filters]
        ] as cells
    from trip_landings as l
    inner join target_rules as r on l.study = r.study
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
    left join hauls as h on c.study = h.study and h.haul = case when c.trip is null then c.haul end
    where c.fate = 'kept'
)

select
    study,
    rule,
    ['landings'] || cells[:matched] as landing,
    vessel,
    species,
    weight_kg,
    part_id,
    line
from landed
where list_count(cells[:matched]) = matched and meets_each(cells[matched + 1:], filters)
union all
select
    study,
    rule,
    unnest([['trip', trip], ['haul', trip, haul]]) as landing,
    null as vessel,
    species,
    weight_kg,
    null as part_id,
    null as line
from kept;
