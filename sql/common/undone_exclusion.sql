-- Where a `where` leaves something out with `not`, and yet selects a row for the whole of that
-- column, such as `All gears`: the column and its label, in words. Else NULL.
create macro internal.undone_exclusion(fields, filters) as
[
    format('{} is "{}"', wanted['column_name'], field(fields, wanted['column_name']))
    for wanted in filters
    if wanted['negated'] and internal.names_whole(field(fields, wanted['column_name']))
    and not coalesce(list_bool_and([internal.names_whole(name) for name in wanted['texts']]), false)
][1];
