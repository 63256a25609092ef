-- The ledger of migrations. One row is a migration that has been applied.
create table schema_migrations (
    version integer primary key, -- [none] Number of the migration; the greatest is the file's format.
    name varchar not null, -- [none] Name of the migration.
    applied_at timestamp not null, -- [UTC] When it was applied.
    sharkmort_version varchar not null -- [none] Version of sharkmort that did this.
);

-- The views and macros that sharkmort put in this file, and replaces on an upgrade.
create table installed_definitions (
    name varchar not null, -- [none] Name of the view or macro.
    form varchar not null, -- [none] view, macro or table macro.
    checksum varchar not null, -- [none] SHA-256 of the set of definitions.
    sharkmort_version varchar not null -- [none] Version of sharkmort that did this.
);

-- The history of the file. One row is a command that changed a study.
create table revisions (
    revision integer primary key, -- [none] Number of the revision, counted over all studies.
    study varchar not null,
    made_at timestamp not null, -- [UTC] When the revision was made.
    action varchar not null, -- [none] build, load, unload, undo, restore or migrate.
    detail varchar not null, -- [none] The files that were named, or the revision that was undone.
    sharkmort_version varchar not null -- [none] Version of sharkmort that did this.
);

-- What the file holds. One row is a file as read, a rule, or a stored result; none is ever changed.
create table parts (
    part_id integer not null,
    study varchar not null,
    role varchar not null, -- [none] source, rule or result.
    kind varchar not null, -- [none] The kind of data, or the section of the rule.
    name varchar, -- [none] The file as the study names it, or the rule's name.
    fingerprint varchar not null, -- [none] SHA-256 of all that went into the part.
    definition varchar, -- [none] The keys of the data block or rule, as JSON.
    step varchar, -- [none] The build step that computed a result.
    origin varchar, -- [none] Whether a source came from build or load.
    path varchar, -- [none] Where a source was read from.
    file_sha256 varchar, -- [none] SHA-256 of the source file.
    file_stamp varchar, -- [none] Size and times of the file, by which a build skips an unchanged one.
    drops_unmatched boolean not null, -- [none] Whether rows that match no trip or haul are left out.
    column_names varchar[], -- [none] The columns and attributes that a source gave.
    table_names varchar[], -- [none] The tables that hold the part's rows.
    inputs struct(part_id integer, checksum ubigint)[], -- [none] The parts that a result came from.
    row_count bigint not null, -- [rows] Rows in the part.
    checksum ubigint not null, -- [none] Checksum of the part's rows.
    hash_probe ubigint -- [none] Identifies the hash function behind checksum; NULL for md5.
);

-- Which parts belong to which revisions. One row is an unbroken run of revisions of a part.
create table part_spans (
    part_id integer not null,
    study varchar not null,
    name varchar, -- [none] The file as the study names it, or the rule's name.
    added_in integer not null, -- [none] First revision of the run.
    removed_in integer -- [none] First revision after the run; NULL while the part is current.
);

-- The studies in this file. One row is a study.
create table declared_studies (
    part_id integer not null,
    position integer not null,
    title varchar not null, -- [none] Title of the study and its paper.
    description varchar, -- [none] What the study is about.
    authors varchar[], -- [none] Authors of the working paper.
    citations varchar[], -- [none] Works that the data come from.
    rule_order varchar[], -- [none] Each rule as section.name, in the order of the study file.
    simulated boolean not null -- [none] Whether the data are simulated.
);

-- What the checks found that does not stop a build. One row is a warning.
create table stored_warnings (
    part_id integer not null,
    position integer not null,
    rule varchar,
    code varchar not null, -- [none] Name of the check.
    message varchar not null, -- [none] What was found.
    remedy varchar, -- [none] What to do about it.
    file varchar,
    line integer,
    column_name varchar, -- [none] The column concerned.
    value varchar -- [none] The value concerned.
);

-- The species that wide headers declare, even if every cell is 0. One row is a species and measure.
create table loaded_wide_species (
    part_id integer not null,
    line integer not null,
    kind varchar not null, -- [none] The kind of data that the cells became.
    species varchar not null,
    measure varchar not null -- [none] The column that the cells fill, such as number or weight_kg.
);
