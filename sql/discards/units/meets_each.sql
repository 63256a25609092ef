-- Whether each cell meets the condition in the same place of a list.
create macro meets_each(cells, filters) as
coalesce(list_bool_and(list_transform(cells, lambda cell, i: meets(cell, filters[i]))), true);
