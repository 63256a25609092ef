-- The first of the named columns whose value is empty, or NULL.
create macro first_empty(column_names, levels) as
case when list_count(levels) < len(levels) then column_names[list_position(levels, null)] end;
