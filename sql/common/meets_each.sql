-- Whether each cell meets the condition in the same place of a list.
create macro meets_each(cells, filters) as
case
    when len(filters) = 0 then true
    else list_bool_and([meets(cells[i], filters[i]) for i in generate_series(1, len(filters))])
end;
