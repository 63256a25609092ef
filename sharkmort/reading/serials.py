"""Tells a column that numbers the rows from one that counts animals."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from sharkmort.names import column_name, word_set
from sharkmort.reading import header_units, numbers
from sharkmort.reading.columns import own_columns, unit_of
from sharkmort.reading.origins import Mapping
from sharkmort.reading.scales import HEADER
from sharkmort.reading.text_tables import TextTable
from sharkmort.study.kind import Kind

# These headers may mean either.
_EITHER = word_set("number no nr num n")
# Counts rise by one this many times by chance too seldom to matter.
_TELLING_STEPS = 4
_LONG_RUN = 8
# No series of counts rises or falls this many times on end.
_MANY = 50


def numbers_the_rows(table: TextTable, index: int) -> bool:
    """Whether a header such as `Number` is a serial number beyond reasonable doubt."""
    values = _values(table.cells(index))
    if not _may_mean_either(table.headers[index]) or len(values) < 3:
        return False
    is_first = not any(table.headers[:index])
    if is_first and values == list(range(1, len(values) + 1)):
        return True
    # A short table that is sorted by its counts may rise too. One who writes our name means it.
    may_be_short = is_first or (
        values[0] == 1 and max(values) < 2 * len(values) and table.headers[index] != "number"
    )
    if may_be_short and min(_rises(values), max(values) - 1) >= _TELLING_STEPS:
        return True
    is_shuffled = len(values) >= _LONG_RUN and sorted(values) == list(range(1, len(values) + 1))
    return is_shuffled or max(_rises(values), _rises(values[::-1])) >= _LONG_RUN


def may_number_the_rows(table: TextTable, index: int) -> bool:
    values = _values(table.cells(index))
    is_plain_run = values == list(range(1, len(values) + 1))
    if not _may_mean_either(table.headers[index]):
        return is_plain_run and len(values) > _TELLING_STEPS
    return (
        (is_plain_run and len(values) >= _TELLING_STEPS)
        or numbers_the_rows(table, index)
        or max(_rises(values), _rises(values[::-1])) >= _TELLING_STEPS
        or _never_repeats(values, is_first=not any(table.headers[:index]))
        or _starts_again_in_each_group(table, index)
    )


def doubt(
    kind: Kind, mapping: Mapping, table: TextTable, unread: Iterable[int], assumed: str | None
) -> None:
    """`assumed` says what stands in for a `number` that no column gives."""

    def warn(header: str, column: str, outcome: str) -> None:
        table.receipt.doubt(
            "serial_numbers",
            f"This column runs like a serial number, and {outcome}",
            f'If it numbers the rows, say ignore = ["{header}"].'
            f' If it is a count, say columns = {{ {column} = "{header}" }}',
            column=header,
        )

    for its_kind, column, origin in mapping.ours(kind):
        is_count = unit_of(its_kind, column) in ("animals", "trips", "hauls")
        if is_count and origin.decided_by == HEADER and may_number_the_rows(table, *origin.indexes):
            warn(origin.label, column, f"is read as the {column}")
    if "number" in own_columns(kind) and "number" not in mapping.columns and not mapping.wide:
        for index in unread:
            if column_name(table.headers[index]) == "number" and numbers_the_rows(table, index):
                outcome = ". ".join(filter(None, ["is not read as a count", assumed]))
                warn(table.headers[index], "number", outcome)


def _may_mean_either(header: str) -> bool:
    return _EITHER.issuperset(header_units.words(header))


def _values(cells: Sequence[str]) -> list[float]:
    return [value for value in map(numbers.value, cells) if value is not None]


def _rises(values: list[float]) -> int:
    """The steps of one, if nearly all are: rows may have been deleted, or a total added."""
    steps = [b - a for a, b in pairwise(values)]
    return steps.count(1) if steps.count(1) >= 0.75 * len(steps) else 0


def _never_repeats(values: list[float], *, is_first: bool) -> bool:
    """As when numbered rows were sorted by something else, or only some were kept."""
    count = len(values)
    if count < _LONG_RUN or len(set(values)) < count or not all(v.is_integer() for v in values):
        return False
    is_sorted = sorted(values) in (values, values[::-1])
    pairs_expected = count * (count - 1) / 2 / (max(values) - min(values) + 1)
    return pairs_expected > _TELLING_STEPS or (is_sorted and (is_first or count >= _MANY))


def _starts_again_in_each_group(table: TextTable, index: int) -> bool:
    """As when the animals of each haul are numbered from 1."""
    rows = [row for row in table.sample if index < len(row) and numbers.value(row[index])]
    values = _values([row[index] for row in rows])
    if max(values, default=0) < 3 or len(values) - values.count(1) < _TELLING_STEPS:
        return False
    for other in range(min(map(len, rows))):
        sizes = [len(list(run)) for _, run in groupby(row[other] for row in rows)]
        if values == [place for size in sizes for place in range(1, size + 1)]:
            return True
    return False
