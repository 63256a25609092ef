-- The catch with fork lengths and round weights worked out by the study's relations. One row is a
-- row of catch, or a pair of catch_twins.
-- fork_length_cm [cm]: Fork length, as measured or from another length.
-- weight_given_kg [kg]: Weight of the animals in the row, in the form in which they were weighed.
-- round_weight_kg [kg]: That weight as round weight; NULL if its form has no conversion factor,
--   or if it is 0 and the row has animals.
-- is_weight_converted [none]: Whether a conversion factor gave the round weight.
-- weight_from_length_kg [kg]: Round weight of the animals in the row, by their length.
create view catch_sizes as
select
    c.study,
    c.trip,
    c.haul,
    c.species,
    c.fate,
    c.status_at_haul,
    c.sex,
    coalesce(internal.unless_contradicted(c.number, c.weight_kg), t.number) as number,
    coalesce(
        c.fork_length_cm,
        length_from_any(
            null, c.total_length_cm, c.precaudal_length_cm, r.fork_intercepts_cm, r.fork_slopes
        )
    ) as fork_length_cm,
    c.total_length_cm,
    c.precaudal_length_cm,
    c.weight_form,
    c.weight_kg as weight_given_kg,
    case
        when internal.unless_contradicted(c.weight_kg, coalesce(c.number, t.number)) is null
            then null
        when c.weight_form is null then c.weight_kg
        when lower(c.weight_form) in ('round', 'whole') then c.weight_kg
        else c.weight_kg * f.factor
    end as round_weight_kg,
    f.factor is not null as is_weight_converted,
    case
        when r.a is not null
            then c.number * weight_at_length(
                    coalesce(
                        case r.length_type
                            when 'fork' then c.fork_length_cm
                            when 'total' then c.total_length_cm
                            else c.precaudal_length_cm
                        end,
                        length_from_any(
                            c.fork_length_cm,
                            c.total_length_cm,
                            c.precaudal_length_cm,
                            r.weighed_intercepts_cm,
                            r.weighed_slopes
                        )
                    ),
                    r.a,
                    r.b
                )
    end as weight_from_length_kg,
    c.attributes,
    c.file,
    c.line,
    c.part_id
from catch as c
left join catch_relations as r
    on c.study = r.study and c.species = r.species and coalesce(c.sex, 'unknown') = r.sex
left join weight_conversions as f
    on c.study = f.study and c.species = f.species and lower(c.weight_form) = lower(f.weight_form)
left join catch_twins as t
    on c.part_id = t.source_part_id and c.line = t.line and c.species = t.species
where t.is_weighed is not false;
