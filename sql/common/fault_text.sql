-- A fault as one sentence: its place, what is wrong, and the remedy.
create macro internal.fault_text(file, line, column_name, message, remedy) as
concat_ws(
    ': ', nullif(concat_ws(', ', file, 'line ' || line, 'column ' || column_name), ''), message
) || '. ' || remedy || '.';
