-- Areas, and the surveys behind biomass_latest, are added up. One that was renamed or misspelt
-- would be counted twice; it shows by never sharing a year with its other self.
-- check: warns
-- for each: biomass
with observed as (
    select * from biomass_observations
    where study = $study and rule = $rule and biomass_t is not null and not is_sum_of_areas
),

areas as (
    select
        survey,
        design,
        species,
        coalesce(area, 'without a name') as area,
        list(year) as years
    from observed
    group by all
),

surveys as (
    select
        species,
        coalesce(survey, 'without a name') as survey,
        min(year) as first_year,
        max(year) as last_year
    from observed
    group by all
)

select
    format(
        'The areas {} and {} are added together, but were never surveyed in the same year',
        a.area, b.area
    ) as message,
    'If they cover the same ground, give them one name with `values`, or two designs' as remedy
from areas as a
inner join areas as b
    on (a.survey, a.design, a.species) is not distinct from (b.survey, b.design, b.species)
where a.area < b.area and not list_has_any(a.years, b.years)
union
select
    format(
        'The survey {} ended before {} began, and its last biomass is added to the latest',
        a.survey, b.survey
    ) as message,
    'If one replaced the other, make them two designs of one survey, or use `where`' as remedy
from surveys as a
inner join surveys as b on a.species is not distinct from b.species and a.last_year < b.first_year
order by all;
