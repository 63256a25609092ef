-- The rows of discard_species for a rule with no record rules.
create macro internal.plain_species(of_study, of_rule) as table
    select * from main.discard_species
    where false
    union all by name
    select
        s.study,
        of_rule as rule,
        s.species,
        case when s.has_number then ['number'] else [] end
        || case when s.has_weight or s.has_weighable_length then ['weight_kg'] else [] end
            as measures
    from observed_species as s
    where s.study = of_study;
