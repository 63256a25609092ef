"""What a table's columns hold, as far as a draft needs to know."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sharkmort.drafting.vocabulary import KNOWN_HEADERS
from sharkmort.errors import Fault, InputError
from sharkmort.reading import header_units, members, numbers, serials
from sharkmort.reading.opening_tables import open_table
from sharkmort.store.queries import Connection
from sharkmort.study.data_block import DataBlock

MAX_LEVELS = 2000


@dataclass(frozen=True)
class Column:
    header: str
    cell: str  # its name in the staged table
    words: tuple[str, ...]
    distinct: int
    # Its commonest values, each with the number of rows that have it.
    levels: dict[str, int]
    is_serial: bool = False

    @property
    def name(self) -> str:
        return "_".join(self.words)

    @property
    def amounts(self) -> dict[float, int]:
        """Empty unless nearly all its cells are numbers, and it does not number the rows."""
        filled = {t: n for t, n in self.levels.items() if t.lower() not in numbers.MISSING_MARKS}
        found = {v: n for text, n in filled.items() if (v := numbers.value(text)) is not None}
        is_numeric = sum(numbers.value(text) is not None for text in filled) >= 0.75 * len(filled)
        return found if is_numeric and not self.is_serial else {}


@dataclass(frozen=True)
class Profile:
    con: Connection
    staged: str
    file: str  # from the study's folder
    sheet: str | None
    rows: int
    columns: list[Column]
    delimiter: str | None

    @property
    def name_words(self) -> set[str]:
        return set(header_units.words(self.sheet or "") or header_units.words(Path(self.file).stem))

    def is_key(self, columns: Sequence[Column]) -> bool:
        cells = ", ".join(column.cell for column in columns)
        query = f"select count(distinct row({cells})) from {self.staged}"
        return bool(columns) and self.con.execute(query).fetchall() == [(self.rows,)]


def profiles(con: Connection, files: Sequence[Path], home: Path, scratch: Path) -> list[Profile]:
    """One for each table, of which a workbook, archive or R file may hold several."""
    found: list[Profile] = []
    for path in (one for file in files for one in _files(file.expanduser())):
        try:
            names: Sequence[str | None] = members.table_names(path)
            for sheet in names if len(names) > 1 else [None]:
                name = f"table_{len(found)}"
                if profile := _profile(con, name, path, sheet, home, scratch / name):
                    found.append(profile)
        except InputError as error:
            raise InputError(*(replace(fault, file=str(path)) for fault in error.faults)) from None
    if not found:
        raise InputError(Fault("None of these files holds a table with rows", "Name others"))
    return found


def _files(path: Path) -> Iterator[Path]:
    if path.is_dir():
        names = sorted(p.name for p in path.iterdir() if p.is_file() and members.is_table(p.name))
        yield from (path / name for name in names)
    elif path.is_file():
        yield path
    else:
        raise InputError(Fault(f"There is no file {path}", "Check the path"))


def _profile(
    con: Connection, name: str, path: Path, sheet: str | None, home: Path, scratch: Path
) -> Profile | None:
    block = DataBlock(kind="", file=path.name, sheet=sheet)
    try:
        table = open_table(path, block, KNOWN_HEADERS, scratch)
    except InputError as error:
        if sheet and error.faults[0].message == "This file holds no table":
            return None
        raise
    table.stage(con, name)
    columns = []
    for index, header in enumerate(table.headers):
        levels = con.execute(
            f"select c{index}, count(*) as n, count(*) over () from {name}"
            f" where c{index} is not null group by 1 order by n desc, 1 limit {MAX_LEVELS}"
        ).fetchall()
        if header and levels:
            words = tuple(word for word in header_units.words(header) if word not in "()[]")
            counts = {text: count for text, count, _ in levels}
            is_serial = serials.numbers_the_rows(table, index)
            columns.append(Column(header, f"c{index}", words, levels[0][2], counts, is_serial))
    [(rows,)] = con.execute(f"select count(*) from {name}").fetchall()
    if not rows or (sheet and len(columns) < 2):
        return None
    return Profile(con, name, _from(home, path), sheet, rows, columns, table.delimiter)


def _from(home: Path, path: Path) -> str:
    """Relative if it is near, so that the folders can be moved together."""
    path, home = path.resolve(), home.resolve()
    is_near = any(
        path.is_relative_to(folder) for folder in (home, *home.parents[:2]) if folder.name
    )
    return (Path(os.path.relpath(path, home)) if is_near else path).as_posix()
