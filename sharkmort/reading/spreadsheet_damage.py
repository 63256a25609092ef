"""Undoes, or doubts, what a spreadsheet does to dates and amounts."""

from collections.abc import Collection

from sharkmort.reading import dates, numbers
from sharkmort.reading.conventions import Conventions
from sharkmort.reading.shaping import Staged
from sharkmort.reading.staging import STAGED

# Of all days, this share could be taken for a month.
_EARLY_DAYS = 12 / 30.4
_BEYOND_CHANCE = 0.001
# Read as Excel's, any day number of SAS or R up to 2040 falls before this one, in 1980.
_EARLY_DAY_NUMBER = 29221


def unmerge_amounts(staged: Staged, amounts: Collection[int]) -> None:
    """A label holds for every row of its merged cell, and an amount is one amount."""
    for index, lines in staged.table.merged.items():
        if index >= len(staged.table.headers):
            continue
        header = staged.table.headers[index]
        if index not in amounts:
            staged.table.receipt.remark(f"Merged cells of {header!r} hold for each of their rows")
            continue
        listed = staged.bindings.bind(lines)
        [(count,)] = staged.rows(
            f"update {STAGED} set c{index} = null where list_contains({listed}, line)"
        )
        if count:
            staged.table.receipt.doubt(
                "merged_amounts",
                "An amount in a merged cell is counted on its first row, and the others have none",
                "Unmerge it, and give each row its own amount",
                line=min(lines),
                column=header,
            )


def ungroup_texts(staged: Staged, indexes: Collection[int]) -> None:
    """Beside decimal commas, the text 15.000 is fifteen thousand. A true number is left alone."""
    for index in sorted(indexes):
        texts = staged.table.texts_with_points(index)
        marks = {text: numbers.decimal_marks(text) for text in texts if "," not in text}
        grouped = sorted(text for text, fitting in marks.items() if "," in fitting)
        if not grouped:
            continue
        header, receipt = staged.table.headers[index], staged.table.receipt
        if "." in marks.values():
            message = "This text has a decimal point or a thousands mark, and is read as decimal"
            remedy = "Store the column as numbers: its other cells have both decimal marks"
            receipt.doubt("unit_doubtful", message, remedy, column=header, value=grouped[0])
            continue
        staged.rows(
            f"update {STAGED} set c{index} = replace(c{index}, '.', '')"
            f" where c{index} in (select unnest({staged.bindings.bind(grouped)}))"
        )
        receipt.remark(f"In {header!r}, the point of a text such as {grouped[0]} marks thousands")


def mend_half_converted(staged: Staged, index: int) -> None:
    """Excel makes 03/06/2022 a date in its own order, and leaves 15/06/2022 as text."""
    cell = f"c{index}"
    first, second = (
        f"try_cast(regexp_extract({cell}, '{dates.NUMERIC_DATE}', {n}) as integer)" for n in (1, 2)
    )
    is_date = f"regexp_matches({cell}, '^[0-9]{{4}}-[0-9]{{2}}-[0-9]{{2}}')"
    month, day = f"substr({cell}, 6, 2)", f"substr({cell}, 9, 2)"
    [(converted, swappable, moved, texts, unconvertible, line)] = staged.rows(
        f"""select count(distinct {cell}) filter ({is_date}),
            count(distinct {cell}) filter ({is_date} and {day} <= '12'),
            count(*) filter ({is_date} and {day} <> {month}),
            count(distinct {cell}) filter ({first} is not null),
            count(distinct {cell}) filter (greatest({first}, {second}) > 12),
            min(line) filter ({is_date} and {day} <> {month})
        from {STAGED}"""
    )
    if not (moved and texts and converted == swappable and texts == unconvertible):
        return
    message = "A spreadsheet seems to have swapped the day and month of the dates that it converted"
    if _EARLY_DAYS**converted * (1 - _EARLY_DAYS) ** texts < _BEYOND_CHANCE:
        swapped = f"left({cell}, 5) || {day} || '-' || {month} || substr({cell}, 11)"
        staged.rows(f"update {STAGED} set {cell} = {swapped} where {is_date}")
        message += f", and they are swapped back (rows: {moved:,}; this is the first)"
    else:
        message += f", as it left the others as text (rows: {moved:,}; this is the first)"
    remedy = "Name the original CSV file, or write every date as 2022-06-03"
    header = staged.table.headers[index]
    staged.table.receipt.doubt("dates_half_converted", message, remedy, line=line, column=header)


def doubt_day_numbers(
    staged: Staged, header: str, cells: list[str], conventions: Conventions
) -> None:
    days = [
        int(cell[:5])
        for cell in cells
        if cell.partition(".")[0].isdigit() and len(cell.partition(".")[0]) == 5
    ]
    if days and max(days) < _EARLY_DAY_NUMBER and conventions.day_numbers == "excel":
        staged.table.receipt.doubt(
            "day_numbers",
            "These are read as Excel's day numbers, which puts every date before 1980",
            'If they count from 1960 or 1970, say date_format = "SAS" or "R"; otherwise "Excel"',
            column=header,
            value=str(days[0]),
        )
