-- Lines of a file whose amounts are also on other lines. One row is a file and a finding.
create table internal.stored_uncounted_lines (
    part_id integer not null,
    position integer not null,
    source_part_id integer not null, -- [none] The file; see parts.
    lines integer[] not null, -- [none] The lines.
    counted_in integer[], -- [none] If they are totals of other rows, the files of those rows.
    measures varchar[] -- [none] If not, the amounts that they repeat from an earlier line.
);
