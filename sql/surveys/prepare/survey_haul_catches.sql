-- Catch with its zeros filled in, and groups summed within the haul. One row is a rule's haul and
-- species. A species that was counted on more hooks than the others is scaled to theirs.
-- number [animals]: Animals caught; NULL if some were not counted.
-- weight_kg [kg]: Weight caught; NULL if some was neither weighed nor imputed.
-- is_recorded [none]: False if the record is blank, or the year's files are of another species.
-- imputed_kg [kg]: The part of the weight that is a count times the survey's mean weight that year.
create view survey_haul_catches as
with by_file as (
    select
        study,
        survey,
        year,
        species,
        count(distinct species) over (partition by part_id) = 1
        and hooks_observed is not null as is_single_species
    from survey_catch_matches
),

-- A download of one species gives the hooks counted, and says nothing of other species.
single_species_years as (
    select
        study,
        survey,
        year,
        list(distinct species) as downloaded
    from by_file
    group by all
    having bool_and(is_single_species)
),

filled as (
    select
        h.*,
        w.species,
        coalesce(h.hooks_observed / nullif(c.hooks_observed, 0), 1) as to_counted,
        coalesce(list_contains(y.downloaded, w.member), true) as was_sought,
        case when c.species is not null then c.number when was_sought then 0 end as row_animals,
        case
            when r.imputes_weights and c.weight_kg is null and c.is_weighed_apart is not true
                then
                    c.number * sum(c.weight_kg) filter (where c.number > 0) over same_year
                    / sum(c.number) filter (where c.weight_kg > 0) over same_year
        end as row_imputed_kg,
        case
            when c.species is not null then coalesce(c.weight_kg, row_imputed_kg)
            when was_sought then 0
        end as row_kg
    from survey_hauls as h
    inner join survey_selections as r
        on h.study = r.study and h.section = r.section and h.rule = r.rule
    inner join survey_species as s
        on h.study = s.study and h.file = s.file and h.survey is not distinct from s.survey
    inner join survey_rule_species as w
        on h.study = w.study and h.section = w.section and h.rule = w.rule and s.species = w.member
    left join internal.survey_catch_records as c
        on h.station_part_id = c.station_part_id and h.line = c.station_line
            and w.member = c.species
    left join single_species_years as y
        on h.study = y.study and h.survey is not distinct from y.survey and h.year = y.year
    window same_year as (partition by h.study, h.section, h.rule, h.survey, h.year, w.member)
)

select
    study,
    section,
    rule,
    survey,
    design,
    year,
    haul,
    area,
    stratum,
    depth_m,
    swept_km2,
    hooks,
    hooks_observed,
    hooks_effective,
    hooks_assumed,
    lacks_hooks,
    target_number,
    target_kg,
    species,
    case when count(row_animals) = count(*) then sum(row_animals * to_counted) end as number,
    case when count(row_kg) = count(*) then sum(row_kg * to_counted) end as weight_kg,
    count(coalesce(row_animals, row_kg)) = count(*) as is_recorded,
    file,
    line,
    station_part_id,
    coalesce(sum(row_imputed_kg * to_counted), 0) as imputed_kg
from filled
group by all;
