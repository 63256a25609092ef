-- The author's own files for the working paper. One row is a file that [report] names, or a
-- picture that one of its sections shows.
create table declared_report_files (
    part_id integer not null,
    position integer not null,
    file varchar not null, -- [none] The file as the study names it.
    file_sha256 varchar not null, -- [none] SHA-256 of the file.
    content_base64 varchar not null -- [none] The file's bytes, in Base64.
);
