-- What the record rules dropped or filled in among the discards. One row is a rule, species, year
-- and effect. A record can have several effects, but a dropped one has only that.
-- species [none]: Species, as given; NULL for unwatched fishing, which concerns all.
-- effect [none]: unwatched_effort; dropped_ and the rule that did it; unknown_as_live or
--   unknown_as_dead; weight_from_ and its source; number_from_mean_weight; raised_for_sampling;
--   number_missing or weight_missing, where it could not be filled in.
-- records [rows]: Rows of catch; for unwatched_effort, hauls or trips.
-- number [animals]: Animals in those rows, where known.
-- weight_kg [kg]: Their round weight, where known.
create view discard_record_effects as
with effects as (
    select
        c.study,
        c.rule,
        c.species,
        c.year,
        c.number,
        c.weight_kg,
        unnest(
            case
                when c.dropped_by is not null then ['dropped_' || c.dropped_by]
                else [
                        case when c.fate_given = 'unknown' then 'unknown_as_' || c.fate end,
                        'weight_from_' || c.weight_filled_by,
                        case when c.is_number_filled then 'number_from_mean_weight' end,
                        case when c.sampled_fraction < 1 then 'raised_for_sampling' end,
                        case
                            when
                                c.number is null and list_contains(s.measures, 'number')
                                then 'number_missing'
                        end,
                        case
                            when
                                c.weight_kg is null and list_contains(s.measures, 'weight_kg')
                                then 'weight_missing'
                        end
                    ]
            end
        ) as effect
    from discard_records as c
    inner join discard_species as s
        on c.study = s.study and c.rule = s.rule and c.species = s.species
    where c.fate <> 'kept'
    union all by name
    select
        study,
        rule,
        year,
        'unwatched_effort' as effect
    from discard_efforts
    where sampled_fraction = 0
)

select
    study,
    rule,
    species,
    year,
    effect,
    count(*) as records,
    sum(number) as number,
    sum(weight_kg) as weight_kg
from effects
where effect is not null
group by study, rule, species, year, effect;
