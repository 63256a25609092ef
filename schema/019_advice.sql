-- Indices of abundance, in any unit. One row is a survey's index of a species in a year.
create table loaded_survey_index (
    part_id integer not null,
    line integer not null,
    survey varchar, -- [none] Name of the survey, or of the index.
    species varchar,
    year integer not null,
    value double, -- [index] The index; NULL if the year was not surveyed.
    cv double, -- [ratio] Coefficient of variation of the index.
    se double, -- [index] Standard error of the index.
    attributes map (varchar, varchar)
);
