"""Looks up more headers for each row in other tables, as the key `join` says."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path

from sharkmort.errors import MAX_FAULTS_LISTED, Fault, InputError, raise_faults
from sharkmort.names import column_name
from sharkmort.reading import numbers
from sharkmort.reading.mapping import find_header
from sharkmort.reading.opening_tables import open_table
from sharkmort.reading.receipt import listed
from sharkmort.reading.staging import STAGED
from sharkmort.reading.sum_rows import is_labelled
from sharkmort.reading.text_tables import TextTable
from sharkmort.store.queries import Connection
from sharkmort.study.data_block import DataBlock

UNMATCHED = "left out by `unmatched`"
_LOOKED_UP = "joined_cells"


@dataclass
class Joined:
    name: str
    table: TextTable
    # Our index of each key with its index in this table; and theirs of each header that we gain.
    keys: dict[int, int]
    gained: dict[int, int]
    # Filled in as it is applied.
    rows: int = 0
    totals: int = 0


def open_joins(
    own: TextTable, block: DataBlock, paths: Sequence[Path], expected: set[str], scratch: Path
) -> list[Joined]:
    """Also adds to `own` the headers that it gains."""
    joins = []
    for number, (join, path) in enumerate(zip(block.join, paths, strict=True)):
        name = ":".join(str(part) for part in (join.file or block.file, join.sheet) if part)
        ours = [find_header(own.headers, header, "join") for header in join.pairs]
        keys = DataBlock(kind=block.kind, file=name, sheet=join.sheet, encoding=block.encoding)
        with _naming(name):
            wanted = expected | set(map(column_name, join.pairs.values()))
            table = open_table(path, keys, wanted, scratch.with_suffix(f".join{number}"))
            theirs = [find_header(table.headers, header, "join") for header in join.pairs.values()]
        had = set(map(column_name, own.headers))
        new = [
            i for i, header in enumerate(table.headers) if header and column_name(header) not in had
        ]
        gained = dict(enumerate(new, start=len(own.headers)))
        table.name = name
        own.gain(table, new)
        joins.append(Joined(name, table, dict(zip(ours, theirs, strict=True)), gained))
    return joins


def apply_joins(con: Connection, own: TextTable, joins: Sequence[Joined], *, drop: bool) -> None:
    """The staged rows gain the cells, and the line that each came from as `joined_N`."""
    for number, join in enumerate(joins):
        with _naming(join.name):
            join.table.stage(con, _LOOKED_UP)
        for remark in join.table.receipt.remarks:
            place = f"In {join.name}" + (f", line {remark['line']}" if remark["line"] else "")
            own.receipt.remarks.append(
                remark | {"message": f"{place}: {remark['message']}", "line": None}
            )
        on = " and ".join(f"{_key(f'a.c{i}')} = b.k{n}" for n, i in enumerate(join.keys))
        keys = [f"{_key(f'c{i}')} as k{n}" for n, i in enumerate(join.keys.values())]
        cells = [f"any_value(c{theirs}) as c{ours}" for ours, theirs in join.gained.items()]
        added = "".join(f", b.c{ours}" for ours in join.gained)
        con.execute(
            f"""create or replace temp table {STAGED} as
            select a.*{added}, b.lines[1] as joined_{number}, b.lines[2] as again_{number}
            from {STAGED} as a left join (
                select {", ".join([*keys, *cells])}, min(line, 2) as lines from {_LOOKED_UP}
                group by all
            ) as b on {on} order by a.ordinal"""
        )
        is_total = is_labelled([f"c{index}" for index in sorted({0, *join.keys.values()})])
        [(join.rows, join.totals)] = con.execute(
            f"select count(*), count(*) filter ({is_total} and line not in"
            f" (select joined_{number} from {STAGED} where joined_{number} is not null))"
            f" from {_LOOKED_UP}"
        ).fetchall()
        con.execute(f"drop table {_LOOKED_UP}")
        gained = listed([own.headers[index] for index in join.gained]) or "nothing"
        own.receipt.remark(f"From {join.name} (rows: {join.rows:,}), `join` looks up {gained}")
        if drop:
            con.execute(
                f"update {STAGED} set outcome = ? where joined_{number} is null", [UNMATCHED]
            )
        raise_faults(_faults(con, own, join, number))


def _key(cell: str) -> str:
    return numbers.without_idle_zeros(numbers.as_id(cell))


def _faults(con: Connection, own: TextTable, join: Joined, number: int) -> Iterator[Fault]:
    label = " ".join(own.headers[index] for index in join.keys)
    for line, value, first, again in con.execute(
        f"""select line, concat_ws(' ', {", ".join(f"c{index}" for index in join.keys)}),
            joined_{number}, again_{number}
        from {STAGED}
        where outcome is null and (joined_{number} is null or again_{number} is not null)
        order by line limit {MAX_FAULTS_LISTED + 1}"""
    ).fetchall():
        if first is None:
            message = f"`join` finds no row of {join.name} for this one"
            remedy = "Add it there, or mend the key: its case and leading zeros must be the same"
        else:
            message = f"`join` finds both line {first} and line {again} of {join.name} for this row"
            remedy = "List in `on` every header that tells them apart"
        yield Fault(message, remedy, line=line, column=label, value=value)


def doubt_joined_amounts(
    con: Connection, own: TextTable, joins: Sequence[Joined], amounts: set[int]
) -> None:
    """An amount that is looked up counts once for each row that finds it."""
    for number, join in enumerate(joins):
        if not (indexes := sorted(amounts & join.gained.keys())):
            continue
        [(rows, found, ever)] = con.execute(
            f"""select count(*) filter (outcome is null),
                count(distinct joined_{number}) filter (outcome is null),
                count(distinct joined_{number}) from {STAGED}"""
        ).fetchall()
        header = own.headers[indexes[0]]
        if (own.delimiter == ";") != (join.table.delimiter == ";"):
            _doubt_decimal_marks(con, own, join, indexes)
        if rows > found:
            message = f"Several rows look up one amount in {join.name}, and each counts all of it"
            remedy = f"If it is their total, give {join.name} a block of its own"
            own.receipt.doubt("joined_amounts", message, remedy, column=header)
        if left_out := join.rows - join.totals - ever:
            message = f"Amounts of {join.name} that no row looks up are left out"
            message += f" (rows: {left_out:,})"
            remedy = f"If they count too, give {join.name} a block of its own"
            own.receipt.doubt("joined_amounts", message, remedy, column=header)


def _doubt_decimal_marks(con: Connection, own: TextTable, join: Joined, indexes: list[int]) -> None:
    """Semicolons go with a decimal comma, so 1.500 may mean another number in the other file."""
    for index in indexes:
        shapes = con.execute(f"select distinct {numbers.shape(f'c{index}')} from {STAGED}")
        if numbers.marks_shown(shape for (shape,) in shapes.fetchall() if shape):
            continue
        unclear = f"regexp_full_match(c{index}, '-?[1-9][0-9]{{0,2}}[.,][0-9]{{3}}')"
        for (cell,) in con.execute(
            f"select c{index} from {STAGED} where {unclear} limit 1"
        ).fetchall():
            message = (
                f"{join.name} may use another decimal mark, and its {cell} is read by this file's"
            )
            remedy = "Save both files with the same separator and decimal mark"
            own.receipt.doubt("joined_amounts", message, remedy, column=own.headers[index])


@contextmanager
def _naming(file: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise InputError(*(replace(fault, file=file) for fault in error.faults)) from None
