-- The catch that each rule selects, after its record rules. Amounts are as seen, not yet raised
-- by sampled_fraction. One row is a rule and a row of catch.
-- fate_given [none]: The fate in the file: kept, live, dead or unknown.
-- fate [none]: kept, live or dead. By default an unknown fate is live if alive at haulback.
-- number [animals]: Number of animals; NULL if it is missing and cannot be filled in.
-- weight_kg [kg]: Their round weight; NULL if it is missing and cannot be filled in.
-- is_number_filled [none]: Whether the number comes from the weight and the rule's mean weight.
-- weight_filled_by [none]: conversion, length or mean_weight; NULL if the weight is as given.
-- dropped_by [none]: unwatched, not_recorded, min_length or suspect_trip; NULL if the row counts.
create view discard_records as
select
    c.study,
    c.rule,
    c.file,
    c.line,
    c.part_id,
    c.trip,
    c.haul,
    c.unit_id,
    c.cluster_id,
    c.year,
    c.stratum,
    c.gear,
    c.vessel,
    c.species,
    c.sex,
    c.status_at_haul,
    c.fate as fate_given,
    case
        when c.fate <> 'unknown' then c.fate
        when r.unknown_fate <> 'by_status' then r.unknown_fate
        when c.status_at_haul = 'alive' then 'live'
        else 'dead'
    end as fate,
    coalesce(
        c.number, c.round_weight_kg / c.mean_weight_kg, case when c.round_weight_kg = 0 then 0 end
    ) as number,
    coalesce(
        c.round_weight_kg,
        case when r.fill_weights then c.weight_from_length_kg end,
        c.number * c.mean_weight_kg,
        case when c.number = 0 then 0 end
    ) as weight_kg,
    c.fork_length_cm,
    c.sampled_fraction,
    c.number is null and c.round_weight_kg / c.mean_weight_kg is not null as is_number_filled,
    case
        when
            c.round_weight_kg is not null
            then case when c.is_weight_converted then 'conversion' end
        when r.fill_weights and c.weight_from_length_kg is not null then 'length'
        when c.number * c.mean_weight_kg is not null then 'mean_weight'
    end as weight_filled_by,
    case
        when c.sampled_fraction = 0 then 'unwatched'
        when not c.is_recorded then 'not_recorded'
        when c.is_undersized then 'min_length'
        when s.trip is not null then 'suspect_trip'
    end as dropped_by
from discard_placed_catch as c
inner join discard_rules as r on c.study = r.study and c.rule = r.rule
left join discard_suspect_trips as s
    on c.study = s.study and c.rule = s.rule and c.species = s.species and c.trip_or_haul = s.trip;
