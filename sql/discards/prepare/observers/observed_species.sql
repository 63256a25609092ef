-- The species that observers' files name, and what they give of each. One row is a species.
-- has_number [none]: Whether it is given in numbers.
-- has_weight [none]: Whether it is given in weight.
-- has_weighable_length [none]: Whether it has a length from which a relation gives a weight.
-- lacks_fork_length [none]: Whether it has a length that no relation turns into fork length.
create view observed_species as
with named as (
    select
        study,
        species,
        count(number) > 0 as has_number,
        count(weight_given_kg) > 0 as has_weight,
        count(weight_from_length_kg) > 0 as has_weighable_length,
        count(coalesce(fork_length_cm, total_length_cm, precaudal_length_cm))
        > count(fork_length_cm) as lacks_fork_length
    from catch_sizes
    group by study, species
    union all by name
    select
        study,
        species,
        number is not null as has_number,
        weight_kg is not null as has_weight
    from observer_totals
    union all by name
    select
        study,
        species,
        measure = 'number' as has_number,
        measure = 'weight_kg' as has_weight
    from wide_species
    where kind in ('catch', 'observer_totals')
)

select
    study,
    species,
    bool_or(has_number) as has_number,
    bool_or(has_weight) as has_weight,
    coalesce(bool_or(has_weighable_length), false) as has_weighable_length,
    coalesce(bool_or(lacks_fork_length), false) as lacks_fork_length
from named
group by study, species;
