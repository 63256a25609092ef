-- The hauls of each [[swept_area]] rule, joined to their strata by name, and by survey, design and
-- year where both files give them. One row is a haul and a stratum that it fits, or fits none.
-- area [none]: The stratum's area of the survey, or else the haul's.
-- stratum_file [none]: The file that gives the stratum.
-- stratum_line [none]: The stratum's line in that file.
create view swept_area_hauls as
select
    h.study,
    h.rule,
    h.survey,
    coalesce(h.design, s.design) as design,
    h.year,
    h.stratum,
    coalesce(s.area, h.area) as area,
    s.area_km2,
    h.haul,
    h.swept_km2,
    h.file,
    h.line,
    h.station_part_id,
    s.file as stratum_file,
    s.line as stratum_line
from survey_hauls as h
left join survey_strata as s
    on h.study = s.study
        and h.stratum = s.stratum
        and coalesce(h.survey = s.survey, true)
        and coalesce(h.design = s.design, true)
        and coalesce(h.year = s.year, true)
where h.section = 'swept_area';
