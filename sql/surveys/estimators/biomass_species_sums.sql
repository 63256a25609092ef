-- The published species that are always the sum of two or more others, as a complex would be. One
-- row is such a species in a [[biomass]] rule.
-- members [none]: The other species.
-- is_group [none]: Whether it is so in three or more estimates, which is taken not to be chance.
create view internal.biomass_species_sums as
with beside_others as (
    select
        *,
        sum(biomass_t) over same_place - biomass_t as others_t,
        count(*) over same_place as species_caught,
        list(species) over same_place as caught
    from internal.biomass_inputs
    where biomass_t > 0 and file is not null
    window same_place as (partition by study, rule, survey, design, area, year)
)

select
    study,
    rule,
    species,
    [other for other in list_distinct(flatten(list(caught))) if other <> species] as members,
    count(*) >= 3 as is_group
from beside_others
group by study, rule, species
having max(species_caught) > 2 and bool_and(abs(others_t - biomass_t) <= 0.01 * biomass_t);
