-- How each input reaches each measure: as it is, or through mean weights. Numbers become weights;
-- weights become numbers only where the source has none. One row is an input and a measure.
-- source_measure [none]: The measure that the source gave.
-- dead_factor [ratio]: What turns the source's dead discards into this measure.
-- live_factor [ratio]: What turns the source's live discards into this measure.
-- weight_rows [none]: The rows of mean_weights that were used, each as part:line:species.
create view removal_conversions as
with weights as (
    select
        study,
        rule,
        fleet_number,
        species,
        null as year,
        null as gear,
        null as fate,
        mean_weight_kg,
        null as place
    from removal_given_weights
    union all
    select
        f.study,
        f.rule,
        f.fleet_number,
        w.species,
        w.year,
        w.gear,
        w.fate,
        w.mean_weight_kg,
        concat_ws(':', w.part_id, w.line, w.species) as place
    from removal_fleets as f
    inner join mean_weights as w on f.study = w.study
    where f.weight_filters is not null and passes(w.fields, f.weight_filters)
),

-- The row that names the year wins, then the gear, then the fate.
weighed as (
    select
        i.study,
        i.rule,
        i.fleet_number,
        i.gear,
        i.species,
        i.measure,
        i.year,
        i.reason,
        count(w.mean_weight_kg) > 0 as converts,
        i.dead_discards = 0 and i.dead_above = 0 as has_no_dead,
        i.live_discards = 0 and i.live_above = 0 as has_no_live,
        arg_min(w, [w.year is null, w.gear is null, w.fate is null]) filter (
            where coalesce(w.year, i.year) = i.year and coalesce(w.fate, 'dead') = 'dead'
        ) as dead,
        arg_min(w, [w.year is null, w.gear is null, w.fate is null]) filter (
            where coalesce(w.year, i.year) = i.year and coalesce(w.fate, 'live') = 'live'
        ) as live
    from removal_inputs as i
    left join weights as w
        on
            i.study = w.study and i.rule = w.rule and i.fleet_number = w.fleet_number
            and coalesce(w.species, i.species) = i.species
            and (w.gear is null or i.gear = w.gear)
    group by all
),

kept as (
    select *
    from weighed
    qualify
        not converts
        or measure = min(measure) over (partition by study, rule, fleet_number, gear, species, year)
),

converted as (
    select
        *,
        case when measure = 'number' then 1 else -1 end as power,
        coalesce(pow(dead['mean_weight_kg'], power), case when has_no_dead then 0 end)
            as dead_factor,
        coalesce(pow(live['mean_weight_kg'], power), case when has_no_live then 0 end)
            as live_factor
    from kept
    where converts
)

select
    study,
    rule,
    fleet_number,
    gear,
    species,
    year,
    measure,
    measure as source_measure,
    1 as dead_factor,
    1 as live_factor,
    reason,
    cast(null as varchar[]) as weight_rows
from kept
union all
select
    study,
    rule,
    fleet_number,
    gear,
    species,
    year,
    case when measure = 'number' then 'weight_kg' else 'number' end as measure,
    measure as source_measure,
    dead_factor,
    live_factor,
    case
        when dead_factor + live_factor is null then 'It has no mean weight for this year.'
        else reason
    end as reason,
    list_distinct([
        case when not has_no_dead then dead['place'] end,
        case when not has_no_live then live['place'] end
    ]) as weight_rows
from converted;
