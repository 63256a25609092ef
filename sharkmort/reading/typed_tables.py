"""A Parquet file or a DataFrame as a table of text."""

from pathlib import Path
from typing import TYPE_CHECKING

import duckdb

from sharkmort.errors import Fault, InputError
from sharkmort.reading import layout
from sharkmort.reading.staging import literal_path, stage_typed
from sharkmort.reading.text_tables import SAMPLE_ROWS, TextTable
from sharkmort.store.queries import Connection, quoted

if TYPE_CHECKING:
    from pandas import DataFrame


class ParquetTable(TextTable):
    def __init__(self, path: Path) -> None:
        super().__init__()
        self.path = path
        relation = self._relation(duckdb.connect())
        self.headers = relation.columns
        first = relation.limit(SAMPLE_ROWS).project("coalesce(cast(columns(*) as varchar), '')")
        self.sample = list(map(list, first.fetchall()))
        layout.check_header((0, self.headers))

    def texts_with_points(self, index: int) -> set[str]:
        if index in self.joined:
            return super().texts_with_points(index)
        cells = self._relation(duckdb.connect()).project(f"{quoted(self.headers[index])} as cell")
        if cells.types[0].id != "varchar":
            return set()
        return {text.strip() for (text,) in cells.filter("cell like '%.%'").distinct().fetchall()}

    def _relation(self, con: Connection) -> duckdb.DuckDBPyRelation:
        try:
            return con.read_parquet(literal_path(self.path), hive_partitioning=False)
        except duckdb.Error:
            raise InputError(Fault("This Parquet file is damaged", "Write it again")) from None

    def stage(self, con: Connection, name: str) -> None:
        stage_typed(con, name, self._relation(con))


class FrameTable(TextTable):
    def __init__(self, frame: "DataFrame", day_numbers: str = "excel") -> None:
        super().__init__()
        self.day_numbers = day_numbers
        self.frame = frame.reset_index() if any(frame.index.names) else frame
        self.headers = [str(name) for name in self.frame.columns]
        first = self.frame.head(SAMPLE_ROWS).astype(object)
        self.sample = first.where(first.notna(), "").map(str).to_numpy().tolist()
        layout.check_header((0, self.headers))

    def texts_with_points(self, index: int) -> set[str]:
        if index in self.joined:
            return super().texts_with_points(index)
        cells = self.frame.iloc[:, index].unique()
        return {cell.strip() for cell in cells if isinstance(cell, str) and "." in cell}

    def stage(self, con: Connection, name: str) -> None:
        names = [f"c{index}" for index in range(self.frame.shape[1])]
        stage_typed(con, name, con.from_df(self.frame.set_axis(names, axis="columns")))
