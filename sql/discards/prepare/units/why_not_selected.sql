-- Why a row fails a where; NULL if it passes. It might have passed if only empty cells fail.
create macro internal.why_not_selected(cells, filters) as
case
    when len(filters) > 0
        then list_max([
                case
                    when meets(cells[i], filters[i]) then null
                    when cells[i] is null and not filters[i]['negated']
                        then 'empty in a column of `where`'
                    else 'not selected by `where`'
                end
                for i in generate_series(1, len(filters))
            ])
end;
