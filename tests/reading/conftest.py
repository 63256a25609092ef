"""Reads a file straight into one open database, which is much quicker than a build."""

from contextlib import closing, contextmanager
from pathlib import Path

import openpyxl
import pytest

from sharkmort.errors import InputError
from sharkmort.pipeline.named_files import Source, tables_of
from sharkmort.pipeline.sources import add_sources
from sharkmort.reading import delimited_table, loader
from sharkmort.store.database import create_empty, open_database
from sharkmort.store.parts import Draft
from sharkmort.store.queries import fetch_rows
from sharkmort.study.data_block import DataBlock
from sharkmort.study.study_file import DataEntry


class Reader:
    def __init__(self, con, folder):
        self.con, self.folder = con, folder

    @contextmanager
    def loaded(self, content, kind, **keys):
        if isinstance(content, str | bytes):
            path = self.folder / "data.csv"
            path.write_bytes(content.encode() if isinstance(content, str) else content)
            content = path
        label = content.name if isinstance(content, Path) else "frame"
        self.con.begin()
        try:
            entry = DataEntry(DataBlock(kind=kind, file=label, **keys), self.folder)
            sources = list(tables_of(Source(entry.block, label, content), entry))
            add_sources(Draft(self.con, "test"), sources, "load")
            yield self.con
        finally:
            self.con.rollback()

    def __call__(self, content, kind="fleet_totals", *, lines=False, into=None, **keys):
        """The rows as they are stored, with their attributes and without their empty cells."""
        with self.loaded(content, kind, **keys) as con:
            rows = fetch_rows(con, f"from loaded_{into or kind} order by part_id, line")
            self.remarks = fetch_rows(con, "from file_remarks order by part_id, position")
            self.readings = fetch_rows(con, "from file_readings order by part_id, position")
            self.accounts = {
                (row["measure"], row["outcome"]): (row["rows"], row["amount"])
                for row in fetch_rows(con, "from file_accounts")
            }
        hidden = ("part_id", "attributes") if lines else ("part_id", "attributes", "line")
        return [
            {
                k: v
                for k, v in (row | row["attributes"]).items()
                if v is not None and k not in hidden
            }
            for row in rows
        ]

    @property
    def doubts(self):
        """The codes of the warnings that the last file would raise."""
        return [row["code"] for row in self.remarks if row["code"]]

    def column(self, name, *arguments, **keys):
        return [row.get(name) for row in self(*arguments, **keys)]

    def workbook(self, *rows, merge=(), **other_sheets):
        book = openpyxl.Workbook()
        for name, content in {"data": rows, **other_sheets}.items():
            sheet = book.active if name == "data" else book.create_sheet(name)
            for row in content:
                sheet.append(row)
        for cells in merge:
            book.active.merge_cells(cells)
        book.save(self.folder / "book.xlsx")
        return self.folder / "book.xlsx"

    def faults(self, *arguments, **keys):
        with pytest.raises(InputError) as caught:
            self(*arguments, **keys)
        return caught.value.faults

    def fault(self, *arguments, **keys):
        [fault] = self.faults(*arguments, **keys)
        return fault


@pytest.fixture
def as_if_large(monkeypatch):
    """Call it to send every file down the quick path of large files."""

    def patch():
        monkeypatch.setattr(delimited_table, "MIN_STREAMED_BYTES", 0)
        monkeypatch.setattr(loader, "MIN_ROWS_WITH_AMOUNTS", 0)

    return patch


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reading")
    create_empty(folder / "empty.duckdb")
    with closing(open_database(folder / "empty.duckdb", read_only=False)) as con:
        yield Reader(con, folder)
