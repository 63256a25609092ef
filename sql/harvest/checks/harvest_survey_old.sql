-- A Tier 5 biomass that adds the last estimate of a survey which ended long before the others.
-- check: warns
-- for each: harvest
-- only if: biomass
with last_years as (
    select
        b.species,
        b.survey,
        max(b.year) as year
    from harvest_rules as r
    inner join internal.biomass_inputs as b on r.study = b.study and r.biomass_rule = b.rule
    semi join harvest_stocks as s on r.study = s.study and r.rule = s.rule and b.species = s.species
    where r.study = $study and r.rule = $rule and b.biomass_t > 0
    group by b.species, b.survey
)

select
    format(
        'The biomass of {} adds the survey {}, which last estimated it in {}, to one of {}',
        species,
        coalesce(survey, 'that has no name'),
        year,
        max(year) over (partition by species)
    ) as message,
    'If that survey has ended or been replaced, leave it out with `where` in the [[biomass]] rule'
        as remedy
from last_years
qualify year <= max(year) over (partition by species) - 6 -- two rounds of a triennial survey
order by message;
