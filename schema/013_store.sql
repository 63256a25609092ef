-- Working views and tables, which no promise covers.
create schema if not exists internal;

-- The views that an analyst needs, under the names that they have in main.
create schema if not exists results;

-- What became of the rows that a rule could use. One row is a rule, file, measure and outcome.
create table internal.stored_rule_accounts (
    part_id integer not null,
    position integer not null,
    section varchar not null, -- [none] The section of the rule, such as discards.
    kind varchar not null, -- [none] The kind of data.
    file varchar,
    measure varchar not null, -- [none] The amount, such as number, weight_kg, kept_kg or effort.
    outcome varchar not null, -- [none] used, or in words why not.
    rows bigint not null, -- [rows] Rows with this outcome.
    amount double -- [measure] Their sum, over the rows that give one; NULL if none does.
);
