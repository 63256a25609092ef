-- For a row that fails a where: whether it might have passed, had none of its cells been empty.
create macro internal.why_not_selected(cells, filters) as
case
    when
        list_bool_and([
            (cells[i] is null and not filters[i]['negated']) or meets(cells[i], filters[i])
            for i in generate_series(1, len(filters))
        ])
        then 'empty in a column of `where`'
    else 'not selected by `where`'
end;
