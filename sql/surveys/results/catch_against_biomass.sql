-- Catch as a share of smoothed survey biomass, summed over the surveys of a [[biomass]] rule. One
-- row is a species and a year of its catch.
-- catch_t [t]: Catch, from the latest vintage of the catch history.
-- biomass_t [t]: Smoothed survey biomass, not corrected for catchability.
-- share [ratio]: Catch divided by biomass.
-- reason [none]: Why there is no share, or what the catch leaves out.
create view catch_against_biomass as
select
    c.study,
    c.rule,
    c.species,
    c.year,
    c.catch_t,
    c.partial_year,
    b.biomass_t,
    quotient(c.catch_t, b.biomass_t) as share,
    case
        when c.catch_t is null then c.reason
        when b.biomass_t is null then 'Not every survey has a trend for this year'
        else 'The catch leaves out ' || c.shortfall
    end as reason
from internal.biomass_catch as c
left join internal.biomass_years as b
    on c.study = b.study and c.rule = b.rule and c.species is not distinct from b.species
        and c.year = b.year;
