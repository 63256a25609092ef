-- Whether a cell's text meets one condition of a where. A range compares numbers as numbers,
-- and anything else, such as ISO dates, as text. An empty cell meets only a negated condition.
create macro meets(cell, wanted) as
wanted['negated'] <> coalesce(
    case
        when wanted['low'] is null and wanted['high'] is null
            then
                list_contains(wanted['texts'], coalesce(cell, ''))
                or list_contains(wanted['numbers'], try_cast(cell as double))
        when try_cast(coalesce(wanted['low'], wanted['high']) as double) is not null
            then
                try_cast(cell as double)
                between coalesce(try_cast(wanted['low'] as double), cast('-infinity' as double))
                and coalesce(try_cast(wanted['high'] as double), cast('infinity' as double))
        else
            cell >= coalesce(wanted['low'], cell)
            and left(cell, length(coalesce(wanted['high'], cell))) <= coalesce(wanted['high'], cell)
    end,
    false
);
