-- The areas whose latest surveys did not enter the smoother. One row is a species in an area of the
-- latest design of a survey.
-- is_unknown [none]: Whether the area's biomass is unknown, and so that of the species.
-- is_doubtful [none]: False where the later years were merely not surveyed.
-- reason [none]: Which surveys were left out, and why.
create view internal.biomass_gaps as
with inputs as (
    select
        *,
        coalesce(
            arg_max(coalesce(design, ''), (year, design))
            filter (where biomass_t is not null or reason is not null)
                over (partition by study, rule, survey, species)
            = coalesce(design, ''),
            true
        ) as is_latest_design,
        count(biomass_t) over (partition by study, rule, species) as estimates_of_species,
        count(biomass_t) over same_area as estimates,
        max(year) filter (where biomass_t > 0) over same_area as last_caught
    from internal.biomass_inputs
    where not is_sum_of_areas
    window same_area as (partition by study, rule, survey, design, species, area)
),

later as (
    select
        study,
        rule,
        species,
        survey,
        area,
        last_caught,
        max(year) as year,
        last_caught is null and (count(reason) > 0 or estimates_of_species = 0) as is_unknown,
        count(coalesce(reason, cast(biomass_t as varchar))) > 0 or estimates = 0 as is_doubtful,
        concat_ws(
            ' ',
            'The survey of ' || string_agg(cast(year as varchar), ', ' order by year)
            filter (where biomass_t is null) || ' has no estimate.',
            min(reason),
            'The survey of ' || string_agg(cast(year as varchar), ', ' order by year)
            filter (where biomass_t = 0) || ' caught none, which the smoother takes as missing.'
        ) as what_happened
    from inputs
    where is_latest_design and year > coalesce(last_caught, 0)
    group by study, rule, species, survey, area, last_caught, estimates, estimates_of_species
    having last_caught is not null or count(reason) > 0 or estimates = 0
)

select
    study,
    rule,
    species,
    survey,
    area,
    year,
    is_unknown,
    is_doubtful,
    concat(
        nullif(concat_ws(', ', survey, area), '') || ': ',
        what_happened,
        case
            when last_caught is not null
                then ' The biomass rests on the surveys up to ' || last_caught || '.'
            when not is_unknown then ' The biomass leaves it out.'
        end
    ) as reason
from later;
