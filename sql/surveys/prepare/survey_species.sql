-- The species that were looked for at a file's stations, so that no record of one is a zero: those
-- of the file's own columns, and those of any separate catch file that has hauls of the survey.
-- One row is a species in a survey and file of stations.
create view survey_species as
with listed as (
    select
        study,
        file,
        species
    from survey_catch
    union
    select
        study,
        file,
        species
    from wide_species
    where kind = 'survey_catch'
),

station_files as (
    select distinct
        study,
        survey,
        file
    from survey_stations
),

separate_files as (
    select distinct
        m.study,
        m.survey,
        m.file
    from survey_catch_matches as m
    anti join station_files as f on m.study = f.study and m.file = f.file
    where m.station_line is not null
)

select
    f.study,
    f.survey,
    f.file,
    l.species
from station_files as f
inner join listed as l on f.study = l.study and f.file = l.file
union
select
    f.study,
    f.survey,
    f.file,
    l.species
from station_files as f
inner join separate_files as c on f.study = c.study and f.survey is not distinct from c.survey
inner join listed as l on c.study = l.study and c.file = l.file;
