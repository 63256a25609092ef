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

sought as (
    select
        w.study,
        w.section,
        w.rule,
        s.file,
        s.survey,
        w.species,
        list(w.member) as members
    from survey_species as s
    inner join survey_rule_species as w on s.study = w.study and s.species = w.member
    group by all
),

records as (
    select
        h.study,
        h.section,
        h.rule,
        h.station_part_id,
        h.line,
        w.species,
        c.number,
        coalesce(h.hooks_observed / nullif(c.hooks_observed, 0), 1) as to_counted,
        case
            when r.imputes_weights and c.weight_kg is null and c.is_weighed_apart is not true
                then
                    c.number * sum(c.weight_kg) filter (where c.number > 0) over same_year
                    / sum(c.number) filter (where c.weight_kg > 0) over same_year
        end as imputed_kg,
        coalesce(c.weight_kg, imputed_kg) as kg
    from internal.survey_catch_records as c
    inner join survey_hauls as h
        on c.station_part_id = h.station_part_id and c.station_line = h.line
    inner join survey_selections as r
        on h.study = r.study and h.section = r.section and h.rule = r.rule
    inner join survey_rule_species as w
        on h.study = w.study and h.section = w.section and h.rule = w.rule and c.species = w.member
    window same_year as (partition by h.study, h.section, h.rule, h.survey, h.year, c.species)
),

caught as (
    select
        * exclude (number, to_counted, imputed_kg, kg),
        complete_sum(number * to_counted) as number,
        complete_sum(kg * to_counted) as weight_kg,
        count(coalesce(records.number, kg)) = count(*) as is_recorded,
        sum(imputed_kg * to_counted) as imputed_kg
    from records
    group by all
),

filled as (
    select
        h.*,
        s.species,
        coalesce(list_has_all(y.downloaded, s.members), true) as was_sought
    from survey_hauls as h
    inner join sought as s
        on h.study = s.study and h.section = s.section and h.rule = s.rule and h.file = s.file
            and h.survey is not distinct from s.survey
    left join single_species_years as y
        on h.study = y.study and h.survey is not distinct from y.survey and h.year = y.year
)

select
    h.* exclude (was_sought, file, line, station_part_id),
    case when not h.was_sought then null when c.line is null then 0 else c.number end as number,
    case when not h.was_sought then null when c.line is null then 0 else c.weight_kg end
        as weight_kg,
    h.was_sought and coalesce(c.is_recorded, true) as is_recorded,
    h.file,
    h.line,
    h.station_part_id,
    coalesce(c.imputed_kg, 0) as imputed_kg
from filled as h
left join caught as c using (study, section, rule, station_part_id, line, species);
