"""Recognises tag makers' exports by their headers, and fills in the keys that read them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, TypeAlias

from sharkmort.errors import Fault, InputError, OtherFileError
from sharkmort.names import column_name
from sharkmort.reading.text_tables import first_rows
from sharkmort.reading.workbooks import is_workbook
from sharkmort.study.data_block import DataBlock
from sharkmort.text_files import CHUNK_BYTES, unpacked

Columns: TypeAlias = dict[str, list[str]]

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".gz", ".xls", ".xlsx", ".xlsm", ".ods", ".parquet")
_OPENING_ROWS = 30
_SHEET_ROWS = 5000
# Headers are compared without case, spaces or punctuation; the first that is there is taken.
_TAGS = ("tag", "ptt", "tagid", "deployid")
_DAYS = ("day", "date")
_TIMES = ("time", "times", "datetime", "timestamp", "dateandtime")
_PRESSURES = ("pressuredbar", "pressuredbars", "pressure")
_UNITS = "(m|cm|km|ft|feet|fm|fathoms)?"
_DEPTHS = {
    "depth_m": re.compile(f"depth{_UNITS}"),
    "min_depth_m": re.compile(f"mindepth{_UNITS}"),
    "max_depth_m": re.compile(f"maxdepth{_UNITS}"),
    "elevation_m": re.compile("elevationm"),
}
_FLAGS = {"valid": ("validity", "validflag"), "max_depth_error_m": ("maxaccuracy",)}
_SUMMARY = {"released_at": "deploydate", "popped_at": "releasedate", "release_type": "releasetype"}
# Status, SeriesRange, PDTs and LightLoc: they name depths, and hold no trace of their own.
_SIDE_FILE_MARKS = {"received", "start", "numbins", "solarlongitude"}

_CLEAR_FORMATS = (
    *("%d-%b-%Y %H:%M:%S", "%H:%M:%S %d-%b-%Y"),
    *("%Y-%m-%d %H:%M:%S", "%Y-%m-%d %H:%M", "%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M:%SZ"),
)
_MONTH_FIRST_FORMATS = ("%m/%d/%Y %H:%M:%S", "%m/%d/%Y %H:%M", "%m/%d/%Y")
_DAY_FIRST = re.compile(rb"(?:1[3-9]|2\d|3[01])/\d\d?/\d{4}")
_ID_IN_NAME = re.compile(
    r"LAT\d+_(\d+)_.*|LTD\d+[A-Z](\d+)_.*"
    r"|(.*?)[-_ ]*(?:(?:PSAT[_ ]?)?(?:Dive|Regular|Basic|Day)[_ ]?Log|Series|Archive|DailyData)",
    re.IGNORECASE,
)
_FORMATTED_PTT = re.compile(r"\d+[.,]0|\d{1,3}(?:[.,\s]\d{3})+")
_XTAG_TEXT = re.compile(r"(\d+)(?:p|t|e|o|a|rp|rt)\.txt", re.IGNORECASE)
_XTAG_ROW = re.compile(r"\d\d?/\d\d?/\d{4} \d\d?:\d\d")


@dataclass(frozen=True)
class _Table:
    sheet: str
    headers: list[str]
    rows: list[list[str]]
    is_first_row: bool

    @property
    def names(self) -> list[str]:
        return [_plain(header) for header in self.headers]

    def find(self, names: Iterable[str]) -> list[str]:
        """The first of these headers, in a list that is empty if there is none."""
        own = self.names
        return [self.headers[own.index(name)] for name in names if name in own][:1]

    def cells(self, headers: list[str]) -> list[str]:
        places = [self.headers.index(header) for header in headers]
        rows = [row for row in self.rows if len(row) > max(places)]
        return list(filter(None, (" ".join(row[i] for i in places).strip() for row in rows)))


def adapt_summary(path: Path, block: DataBlock) -> DataBlock:
    """A Wildlife Computers Summary file goes to `tag_deployments`, whichever kind names it."""
    return _summary_block(_tables(path, block), block) or block


def adapt_depths(path: Path, block: DataBlock) -> DataBlock | None:
    """None for the other files of a maker's folder. The user's own keys always win."""
    is_named = Path(block.file).name == path.name
    if not is_named and path.suffix.lower() not in _TABLE_SUFFIXES and "*." not in block.file:
        return None
    tables = _tables(path, block)
    if not tables:
        return block  # Parquet, or a fault that the reader will name
    if _is_xtag_text(path, tables):
        if not is_named and _has_workbook_beside(path):
            return None
        message = "This X-Tag text file holds sensor counts, not metres"
        raise InputError(Fault(message, "Load the workbook from Microwave Telemetry's report"))
    if summary := _summary_block(tables, block):
        return summary
    for table in tables:
        if _is_side_file(table):
            if is_named and not block.columns:
                message = "This Wildlife Computers file holds no depth trace"
                raise OtherFileError(
                    Fault(message, "Name its Series or MinMaxDepth file, or folder")
                )
            return block if is_named else None
        if columns := _trace_columns(table, block):
            return _trace_block(path, table, columns, block)
    if is_named and block.columns:
        return block
    is_like_trace = any(map(_resembles_trace, tables))
    if is_named or is_like_trace:
        message = "No header row names a time and a depth"
        error = InputError if is_like_trace else OtherFileError
        raise error(Fault(message, 'Name them: columns = { time = "A", depth_m = "B" }'))
    return None


def _plain(header: str) -> str:
    return column_name(header).replace("_", "")


def _tables(path: Path, block: DataBlock) -> list[_Table]:
    """Each opening row taken as the header. An X-Tag workbook's depths come first."""
    with path.open("rb") as file:
        if file.read(4) == b"PAR1":
            return []
    count = _SHEET_ROWS if is_workbook(path) else _OPENING_ROWS + (block.header_line or 0)
    sheets = first_rows(path, count)
    if block.sheet is not None and "" not in sheets:
        wanted = str(block.sheet).casefold()
        sheets = {name: rows for name, rows in sheets.items() if name.casefold() == wanted}
    return [
        _Table(name, sheets[name][start], sheets[name][start + 1 :], start == 0)
        for name in sorted(sheets, key=lambda name: _plain(name) != "pressdata")
        for start in range(min(len(sheets[name]), _OPENING_ROWS + (block.header_line or 0)))
    ]


def _is_xtag_text(path: Path, tables: list[_Table]) -> bool:
    first = tables[0].headers if tables else []
    marked = not {"srmin", "popreason"}.isdisjoint(map(_plain, first))
    has_no_header = bool(first and _XTAG_ROW.fullmatch(first[0]))
    return not is_workbook(path) and (marked or (has_no_header and path.suffix.lower() == ".txt"))


def _has_workbook_beside(path: Path) -> bool:
    named = _XTAG_TEXT.fullmatch(path.name)
    return bool(named and any(path.parent.glob(f"{named[1]}*.[xX][lL][sS]*")))


def _is_side_file(table: _Table) -> bool:
    """Of a Wildlife Computers folder. Its SST file has a Date and a Depth, all near the surface."""
    names = set(table.names)
    if {"ptt", "mostlikelylatitude"} <= names:
        return True
    has_series = table.find(_TIMES) and table.find(filter(_DEPTHS["depth_m"].fullmatch, names))
    is_trace = has_series or {"date", "mindepth", "maxdepth"} <= names
    return {"ptt", "instr"} <= names and not (is_trace and names.isdisjoint(_SIDE_FILE_MARKS))


def _resembles_trace(table: _Table) -> bool:
    """A table that is probably meant must not be passed over in silence."""
    names = [name for name in table.names if len(name) < 20]
    return any(re.search("depth|press", name) for name in names) and any(
        re.search("time|date", name) for name in names
    )


def _summary_block(tables: list[_Table], block: DataBlock) -> DataBlock | None:
    table = next(filter(_is_summary, tables), None)
    if table is None:
        return None
    if block.kind == "depths":  # its other keys describe the folder's depth files

        def of_the_animal(keys: dict[str, Any]) -> dict[str, Any]:
            return {ours: keys[ours] for ours in ("tag", "species") if ours in keys}

        kept = {key: of_the_animal(getattr(block, key)) for key in ("columns", "set", "values")}
        block = DataBlock.model_validate({"kind": block.kind, "file": block.file, **kept})
    found = {ours: table.find([name]) for ours, name in _SUMMARY.items()}
    found["tag"] = _tag_header(table) or table.find(["ptt"])
    columns = {ours: theirs for ours, theirs in found.items() if theirs and ours not in block.set}
    keys = {"kind": "tag_deployments", "columns": columns | block.columns}
    return block.model_copy(update=keys | {"values": _with_bare_ptts(table, columns, block)})


def _is_summary(table: _Table) -> bool:
    return {"ptt", "instr"} <= set(table.names) and bool(table.find(["deploydate", "releasedate"]))


def _with_bare_ptts(table: _Table, columns: Columns, block: DataBlock) -> dict[str, dict[str, Any]]:
    """A Ptt is a whole number. Saved again as 1001.0 or 1,001, it would make a second animal."""
    if "tag" in block.columns or columns.get("tag") != table.find(["ptt"]) or "tag" not in columns:
        return block.values
    given = block.values.get("tag", {})
    spelled = filter(_FORMATTED_PTT.fullmatch, set(table.cells(columns["tag"])))
    bare = {cell: re.sub(r"[.,]0$|\D", "", cell) for cell in spelled}
    mended = {cell: given.get(ptt, ptt) for cell, ptt in bare.items()}
    return block.values | {"tag": mended | given} if mended else block.values


def _tag_header(table: _Table) -> list[str]:
    """A recovered tag's export may leave Ptt empty."""
    headers = [table.find([name]) for name in _TAGS]
    return next((found for found in headers if found and table.cells(found)), [])


def _trace_columns(table: _Table, block: DataBlock) -> Columns:
    """The headers of the time and depths, as named or recognised; nothing unless both are there."""
    named = {
        _ours(ours): [theirs] if isinstance(theirs, str) else theirs
        for ours, theirs in block.columns.items()
    }
    days, times = table.find(_DAYS), table.find(_TIMES)
    has_own_date = times and any(len(cell) > 15 for cell in table.cells(times))
    columns = {"time": times if has_own_date else days + times}
    if named.keys().isdisjoint(_DEPTHS):
        for ours, pattern in _DEPTHS.items():
            columns[ours] = table.find(filter(pattern.fullmatch, table.names))
        columns["depth_m"] = columns["depth_m"] or table.find(_PRESSURES)
    columns |= {ours: table.find(map(_plain, headers)) for ours, headers in named.items()}
    if not (columns["time"] and any(columns.get(ours) for ours in _DEPTHS)):
        return {}
    columns |= {ours: table.find(names) for ours, names in _FLAGS.items()}
    columns["tag"] = _tag_header(table)
    taken = {*named, *map(_ours, block.set)}
    ignored = set(map(_plain, block.ignore))
    return {
        ours: [] if ours in taken or ignored & set(map(_plain, headers)) else headers
        for ours, headers in columns.items()
    }


def _ours(key: str) -> str:
    """The column that a key of `columns` or `set` fills, as `depth_ft` does depth_m."""
    name = _plain(key)
    return next((ours for ours, pattern in _DEPTHS.items() if pattern.fullmatch(name)), name)


def _trace_block(path: Path, table: _Table, found: Columns, block: DataBlock) -> DataBlock:
    columns = {ours: headers for ours, headers in found.items() if headers}
    is_xtag = _plain(table.sheet) == "pressdata"
    is_wildlife = "instr" in table.names
    is_lotek = bool(table.find(_PRESSURES))
    if is_xtag and "depth_m" in columns and _is_negative(table.cells(columns["depth_m"])):
        columns["elevation_m"] = columns.pop("depth_m")
    keys: dict[str, Any] = {"columns": columns | block.columns}
    keys["values"] = _with_bare_ptts(table, columns, block)
    if "tag" not in map(_ours, [*keys["columns"], *block.set]):
        keys["set"] = block.set | {"tag": _tag_in_name(path, is_xtag=is_xtag)}
        # An empty id column would otherwise be kept as an attribute.
        keys["ignore"] = [*block.ignore, *table.find(["tag"])]
    if table.is_first_row and not table.sheet:  # spares the reader its search, file after file
        keys["header_line"] = block.header_line or 1
    if is_xtag and block.sheet is None:
        keys["sheet"] = table.sheet
    if is_xtag or is_wildlife or is_lotek:
        keys["attributes"] = block.attributes or []
    if "time" in columns and not block.date_format:
        is_month_first = is_xtag or is_lotek or (is_wildlife and "mintemp" in table.names)
        keys["date_format"] = _date_format(path, table.cells(columns["time"]), is_month_first)
    return block.model_copy(update=keys)


def _is_negative(cells: list[str]) -> bool:
    total = 0.0
    for cell in cells:
        with suppress(ValueError):
            total += float(cell)
    return total < 0


def _tag_in_name(path: Path, *, is_xtag: bool) -> str:
    stem = Path(path.name.removesuffix(".gz")).stem
    found = re.match(r"(\d{5,6})(?!\d)", stem) if is_xtag else _ID_IN_NAME.fullmatch(stem)
    return (found[found.lastindex or 0] if found else stem) or path.resolve().parent.name


def _date_format(path: Path, cells: list[str], is_month_first: bool) -> str | None:
    """The format that the opening rows keep to, which is quicker than trying several on each."""
    for date_format in (*_CLEAR_FORMATS, *(_MONTH_FIRST_FORMATS if is_month_first else ())):
        with suppress(ValueError):
            if [datetime.strptime(cell, date_format) for cell in cells[:_OPENING_ROWS]]:
                return None if "/" in date_format and _shows_day_first(path) else date_format
    return None


def _shows_day_first(path: Path) -> bool:
    """A spreadsheet may have saved the file again in its own order."""
    with unpacked(path) as file:
        return any(map(_DAY_FIRST.search, iter(lambda: file.read(CHUNK_BYTES), b"")))
