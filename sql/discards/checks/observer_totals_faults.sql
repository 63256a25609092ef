-- Observer totals repeat a stratum's fishing on each of its rows, so those rows must agree, and
-- must not count the same fishing or discards twice.
-- check: blocks
-- needs: observer_totals
with cells as (
    select
        *,
        first_value('line ' || line || ' of ' || file) over same_cell as first_place,
        first_value([coalesce(units, 0), denominator]) over same_cell
        <> [coalesce(units, 0), denominator] as disagrees,
        row_number() over (
            partition by rule, year, stratum, cell, species, fate order by file, line
        ) > 1 as is_repeat,
        -- A row for the whole year, say, beside rows for its quarters.
        first_value([level is null for level in cell]) over same_stratum
        <> [level is null for level in cell] as is_other_grain
    from discard_cells
    where study = $study
    window
        same_cell as (partition by rule, year, stratum, cell order by file, line),
        same_stratum as (partition by rule, year, stratum order by file, line)
),

found as (
    select
        c.rule,
        c.file,
        c.line,
        c.empty_column as column_name,
        case
            when c.empty_column is not null
                then [
                        'The rule needs this cell, and it is empty',
                        'Fill it in, or leave the row out with `where`'
                    ]
            when c.is_repeat
                then [
                        'This stratum, species and fate has a row already; see ' || c.first_place,
                        'Remove one, or name what tells them apart in `strata`, in `where` or as'
                        || ' part of the area: columns = { area = ["A", "B"] }'
                    ]
            when c.disagrees
                then [
                        'The observed fishing of this stratum differs from that on '
                        || c.first_place,
                        'Repeat its trips, hauls, kept weight and effort on each of its rows, or'
                        || ' make what tells them apart part of the area, with `columns`'
                    ]
            when c.is_other_grain
                then [
                        'This row may overlap others of its stratum, which fill other columns',
                        'Fill in quarter, month, area, gear and target alike on all of them'
                    ]
            when d.year is not null
                then [
                        'This stratum has observed trips or hauls too, which would count twice',
                        'Leave out the totals or the records, with `where` in their data block'
                    ]
        end as fault
    from cells as c
    left join discard_designs as d
        on c.study = d.study and c.rule = d.rule and c.year = d.year and c.stratum = d.stratum
            and d.source = 'records'
)

select
    rule,
    fault[1] as message,
    fault[2] as remedy,
    file,
    line,
    column_name
from found
where fault is not null
order by rule, file, line;
