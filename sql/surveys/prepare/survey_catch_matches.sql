-- Survey catch joined to its stations, by haul, and by survey and year where both files give them.
-- One row is a catch row and a station that it fits, or a catch row that fits none.
-- station_part_id [none]: The part that holds the station; NULL if none fits.
-- station_line [none]: The station's line in its file.
create view survey_catch_matches as
select
    c.study,
    s.survey,
    s.year,
    c.haul,
    s.part_id as station_part_id,
    s.line as station_line,
    c.species,
    c.number,
    c.weight_kg,
    c.hooks,
    c.hooks_observed,
    c.file,
    c.line,
    c.part_id
from survey_catch as c
left join survey_stations as s
    on c.study = s.study
        and c.haul = s.haul
        and coalesce(c.survey = s.survey, true)
        and coalesce(c.year = s.year, true);
