-- Mean catch as a share of mean survey biomass over a period, without smoothing, as in Tribuzio et
-- al. (2009). Each area of each survey is averaged over its own years, zeros included, and the means
-- are added. One row is a [[biomass]] rule and species.
-- catch_years [years]: Whole years of the period that have a catch.
-- mean_catch_t [t]: Mean catch of those years.
-- mean_biomass_t [t]: Sum of the areas' mean biomass; NULL if one has no estimate in the period.
-- share [ratio]: Mean catch divided by mean biomass.
create macro catch_share_of_biomass(from_year, to_year) as table
    select
        study,
        rule,
        c.species,
        c.catch_years,
        c.mean_catch_t,
        b.mean_biomass_t,
        quotient(c.mean_catch_t, b.mean_biomass_t) as share
    from (
        select
            study,
            rule,
            species,
            count(catch_t) as catch_years,
            avg(catch_t) as mean_catch_t
        from internal.biomass_catch
        where year between from_year and to_year and not partial_year
        group by all
    ) as c
    inner join ( -- noqa: ST05
        select
            study,
            rule,
            species,
            complete_sum(mean_t) as mean_biomass_t
        from (
            select
                study,
                rule,
                species,
                avg(biomass_t) filter (where year between from_year and to_year) as mean_t
            from internal.biomass_inputs
            where not is_sum_of_areas
            group by study, rule, species, survey, area
        ) as areas
        group by study, rule, species
    ) as b using (study, rule)
    where c.species is not distinct from b.species;
