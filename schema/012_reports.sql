-- The settings of the working paper. One row is a study that has a [report] table.
create table declared_report_settings (
    part_id integer not null,
    position integer not null,
    weight_unit varchar, -- [none] Unit in which weights are shown: kg, lb or t; NULL leaves each in its own.
    page_size varchar not null, -- [none] letter or a4.
    language varchar not null, -- [none] Language tag of the document, such as en-US.
    tables_at_end boolean not null, -- [none] Whether tables and figures follow the text.
    document_number varchar, -- [none] Number of the paper in its series.
    affiliation varchar, -- [none] Where the authors work.
    date varchar, -- [none] Date on the title page, as typed.
    keywords varchar[] not null -- [none] Keywords, shown under the summary.
);
