-- Whether each cell meets the condition in the same place of a list.
create macro meets_each(cells, filters) as
case
    when len(filters) = 0 then true
    else list_bool_and(list_transform(cells, lambda cell, i: meets(cell, filters[i])))
end;
