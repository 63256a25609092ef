-- Areas, surveys and species are added up, so a total among them would be counted twice. So would
-- one that was renamed or misspelt, which shows by never sharing a year with its other self.
-- check: warns
-- for each: biomass
with observed as (
    select
        *,
        count(*) over (partition by survey, design, species, year) as areas_in_year,
        bool_or(is_sum_of_areas) over (partition by survey) as has_total
    from internal.biomass_inputs
    where study = $study and rule = $rule and biomass_t is not null
),

areas as (
    select
        survey,
        design,
        species,
        coalesce(area, 'without a name') as area,
        list(year) as years
    from observed
    where not is_sum_of_areas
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

select distinct
    format(
        'The area {} equals the sum of the other areas, {}',
        coalesce(area, 'without a name'),
        if(is_sum_of_areas, 'and was left out as their total', 'and was added to them')
    ) as message,
    'If it is their total, say so with where = { area = { not = "..." } }' as remedy,
    survey as value
from observed
where adds_up and (is_sum_of_areas or (areas_in_year > 2 and not has_total))
union all
select distinct
    format(
        'The area {} is named like a total, but is not the sum of the others, and was added to'
        || ' them',
        coalesce(area, 'without a name')
    ) as message,
    'If it is their total, say so with where = { area = { not = "..." } }' as remedy,
    survey as value
from observed
where not adds_up and areas_in_year > 1 and biomass_t > 0 and biomass_area_is_whole(area, survey)
union all
select
    format('The biomass of {} is always the sum of the other species', species) as message,
    if(
        is_group,
        'Tier 5 takes it as their group, and adds only its limit; choose with `where`',
        'If it is their total, Tier 5 counts it twice: leave it out with `where`'
    ) as remedy,
    species as value
from internal.biomass_species_sums
where study = $study and rule = $rule
union all
select distinct
    format(
        'The areas {} and {} are added together, but were never surveyed in the same year',
        a.area, b.area
    ) as message,
    'If they cover the same ground, give them one name with `values`, or two designs' as remedy,
    null as value
from areas as a
inner join areas as b
    on (a.survey, a.design, a.species) is not distinct from (b.survey, b.design, b.species)
where a.area < b.area and not list_has_any(a.years, b.years)
union all
select distinct
    format(
        'The survey {} ended before {} began, and its last biomass is added to the latest',
        a.survey, b.survey
    ) as message,
    'If one replaced the other, make them two designs of one survey, or use `where`' as remedy,
    null as value
from surveys as a
inner join surveys as b on a.species is not distinct from b.species and a.last_year < b.first_year
order by all;
