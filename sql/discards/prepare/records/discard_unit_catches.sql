-- The discards of each sampling unit, after the record rules. One row is a rule, unit, species,
-- measure and fate whose amount is above 0; a unit with no row has none, or a missing value.
-- fate [none]: live or dead.
-- measure [none]: number or weight_kg.
-- amount [measure]: d, the unit's discards, raised by sampled_fraction.
create view discard_unit_catches as
with by_unit as (
    select
        study,
        rule,
        unit_id,
        cluster_id,
        year,
        stratum,
        species,
        fate,
        complete_sum(number / sampled_fraction) as number,
        complete_sum(weight_kg / sampled_fraction) as weight_kg
    from discard_records
    where dropped_by is null and fate_given <> 'kept'
    group by study, rule, unit_id, cluster_id, year, stratum, species, fate
),

by_measure as (
    select
        *,
        unnest(['number', 'weight_kg']) as measure,
        unnest([number, weight_kg]) as amount
    from by_unit
)

select
    study,
    rule,
    unit_id,
    cluster_id,
    year,
    stratum,
    species,
    measure,
    fate,
    amount
from by_measure
where amount > 0;
