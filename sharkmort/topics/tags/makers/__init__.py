"""Recognises tag makers' exports by their headers, and fills in the keys that read them."""

import re
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeAlias

from sharkmort.errors import Fault, InputError, OtherFileError
from sharkmort.reading.workbooks import is_workbook
from sharkmort.study.data_block import DataBlock
from sharkmort.topics.tags.makers.date_order import date_format
from sharkmort.topics.tags.makers.tables import Table, opening_tables, plain
from sharkmort.topics.tags.makers.tag_ids import tag_header, tag_values, tag_without_header

Columns: TypeAlias = dict[str, list[str]]

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".gz", ".xls", ".xlsx", ".xlsm", ".ods", ".parquet")
# Of the headers that match a pattern, the first is taken.
_DAY = re.compile("(day|(mission)?date)(utc|gmt)?")
_TIME = re.compile("(times?|datetime|timestamp|dateandtime)(utc|gmt)?")
_PRESSURE_UNITS = "dbars?|decibars?|psi|bar|kpa"
_UNITS = f"(m|cm|km|ft|feet|fm|fathoms|{_PRESSURE_UNITS})?"
_DEPTHS = {
    "depth_m": re.compile(f"depth{_UNITS}"),
    "min_depth_m": re.compile(f"mindepth{_UNITS}"),
    "max_depth_m": re.compile(f"maxdepth{_UNITS}"),
    "elevation_m": re.compile("elevationm"),
}
_PRESSURES = {
    "depth_m": re.compile(f"(ext)?press(ure)?({_PRESSURE_UNITS})|(ext)?pressure"),
    "min_depth_m": re.compile(f"min(imum)?press(ure)?({_PRESSURE_UNITS})?"),
    "max_depth_m": re.compile(f"max(imum)?press(ure)?({_PRESSURE_UNITS})?"),
}
_FLAGS = {
    "valid": ("validity", "validflag"),
    "max_depth_error_m": ("maxaccuracy",),
    "depth_error_m": ("drange",),
}
_SUMMARY = {"released_at": "deploydate", "popped_at": "releasedate", "release_type": "releasetype"}
# The keys of a block of depths that say how any of its files is written.
_KEYS_OF_TEXT = {"date_format", "decimal", "delimiter", "encoding", "missing"}
# Status, SeriesRange, PDTs and LightLoc: they name depths, and hold no trace of their own.
_SIDE_FILE_MARKS = {"received", "start", "numbins", "solarlongitude"}
_DAY_LOG = re.compile("day[_ ]?log", re.IGNORECASE)
_XTAG_TEXT = re.compile(r"(\d+)(?:p|t|e|o|a|rp|rt)\.txt", re.IGNORECASE)
_XTAG_ROW = re.compile(r"\d\d?/\d\d?/\d{4} \d\d?:\d\d")


def adapt_summary(path: Path, block: DataBlock) -> DataBlock:
    """A Wildlife Computers Summary file goes to `tag_deployments`, whichever kind names it."""
    return _summary_block(path, opening_tables(path, block), block) or block


def adapt_depths(path: Path, block: DataBlock) -> DataBlock | None:
    """None for the other files of a maker's folder. The user's own keys always win."""
    is_named = Path(block.file).name == path.name
    if not is_named and path.suffix.lower() not in _TABLE_SUFFIXES and "*." not in block.file:
        return None
    tables = opening_tables(path, block)
    if not tables:
        return block  # Parquet, or a fault that the reader will name
    if _is_xtag_text(path, tables):
        if not is_named and _has_workbook_beside(path):
            return None
        message = "This X-Tag text file holds sensor counts, not metres"
        raise InputError(Fault(message, "Load the workbook from Microwave Telemetry's report"))
    if summary := _summary_block(path, tables, block):
        return summary
    for table in tables:
        if _is_side_file(table):
            if is_named and not block.columns:
                message = "This Wildlife Computers file holds no depth trace"
                raise OtherFileError(
                    Fault(message, "Name its Series or MinMaxDepth file, or folder")
                )
            return block if is_named else None
        own = block if is_named else _keys_for(table, block)
        if columns := _trace_columns(table, own):
            return _trace_block(path, table, columns, own)
    if is_named and block.columns:
        return block
    is_like_trace = any(map(_resembles_trace, tables)) and not _DAY_LOG.search(path.name)
    if is_named or is_like_trace:
        message = "No header row names a time and a depth"
        error = InputError if is_like_trace else OtherFileError
        raise error(Fault(message, 'Name them: columns = { time = "A", depth_m = "B" }'))
    return None


def _matching(table: Table, pattern: re.Pattern[str]) -> list[str]:
    return table.find(filter(pattern.fullmatch, table.names))


def _is_xtag_text(path: Path, tables: list[Table]) -> bool:
    first = tables[0].headers if tables else []
    marked = not {"srmin", "popreason"}.isdisjoint(map(plain, first))
    has_no_header = bool(first and _XTAG_ROW.fullmatch(first[0]))
    return not is_workbook(path) and (marked or (has_no_header and path.suffix.lower() == ".txt"))


def _has_workbook_beside(path: Path) -> bool:
    named = _XTAG_TEXT.fullmatch(path.name)
    return bool(named and any(path.parent.glob(f"{named[1]}*.[xX][lL][sS]*")))


def _is_side_file(table: Table) -> bool:
    """Of a Wildlife Computers folder. Its SST file has a Date and a Depth, all near the surface."""
    names = set(table.names)
    if {"ptt", "mostlikelylatitude"} <= names:
        return True
    has_series = _matching(table, _TIME) and _matching(table, _DEPTHS["depth_m"])
    is_trace = has_series or {"date", "mindepth", "maxdepth"} <= names
    return table.is_wildlife and not (is_trace and names.isdisjoint(_SIDE_FILE_MARKS))


def _resembles_trace(table: Table) -> bool:
    """A table that is probably meant must not be passed over in silence."""
    names = [name for name in table.names if len(name) < 20]
    return any(re.search("depth|press", name) for name in names) and any(
        re.search("time|date", name) for name in names
    )


def _summary_block(path: Path, tables: list[Table], block: DataBlock) -> DataBlock | None:
    table = next((table for table in tables if table.is_summary), None)
    if table is None:
        return None
    if block.kind == "depths":  # its other keys describe the folder's depth files

        def of_the_animal(keys: dict[str, Any]) -> dict[str, Any]:
            return {ours: keys[ours] for ours in ("tag", "species") if ours in keys}

        kept = block.model_dump(include={"kind", "file", *_KEYS_OF_TEXT})
        kept |= {key: of_the_animal(getattr(block, key)) for key in ("columns", "set", "values")}
        kept["where"] = {name: v for name, v in block.where.items() if plain(name) in table.names}
        block = DataBlock.model_validate(kept)
    found = {ours: table.find([name]) for ours, name in _SUMMARY.items()}
    found["tag"] = tag_header(table) or table.find(["ptt"])
    columns = {ours: theirs for ours, theirs in found.items() if theirs and ours not in block.set}
    keys: dict[str, Any] = {"kind": "tag_deployments", "columns": columns | block.columns}
    keys["values"] = tag_values(path, table, found["tag"], block)
    if block.date_format:
        times = table.cells(found["released_at"]) + table.cells(found["popped_at"])
        keys["date_format"] = date_format(path, times, block.date_format, None)
    return block.model_copy(update=keys)


def _keys_for(table: Table, block: DataBlock) -> DataBlock:
    """A folder holds series and daily extremes, and a header that one has the other may lack."""

    def has(headers: str | list[str]) -> bool:
        return all(
            plain(h) in table.names for h in ([headers] if isinstance(headers, str) else headers)
        )

    keys: dict[str, Any] = {"ignore": list(filter(has, block.ignore))}
    if block.attributes:
        keys["attributes"] = [
            h for h in block.attributes if has(h) or h in (*block.set, *block.columns)
        ]
    is_daily = _matching(table, _DEPTHS["max_depth_m"]) or _matching(
        table, _PRESSURES["max_depth_m"]
    )
    other = ("time", "depth_m") if is_daily else ("min_depth_m", "max_depth_m")
    keys["columns"] = {k: v for k, v in block.columns.items() if has(v) or _ours(k) not in other}
    return block.model_copy(update=keys)


def _trace_columns(table: Table, block: DataBlock) -> Columns:
    """The headers of the time and depths, as named or recognised; nothing unless both are there."""
    named = {
        _ours(ours): [theirs] if isinstance(theirs, str) else theirs
        for ours, theirs in block.columns.items()
    }
    days, times = _matching(table, _DAY), _matching(table, _TIME)
    has_own_date = any(len(cell) > 15 for cell in table.cells(times))
    columns = {"time": times if has_own_date else days + times}
    if named.keys().isdisjoint(_DEPTHS):
        columns |= {ours: _matching(table, pattern) for ours, pattern in _DEPTHS.items()}
        for ours, pattern in _PRESSURES.items():
            columns[ours] = columns[ours] or _matching(table, pattern)
        # The maker has taken the sensor's drift out of this column.
        corrected = [h for h in table.find(["correcteddepth"]) if h not in block.ignore]
        if table.cells(corrected) or not table.cells(columns["depth_m"]):
            columns["depth_m"] = corrected or columns["depth_m"]
    columns |= {ours: table.find(map(plain, headers)) for ours, headers in named.items()}
    if not (columns["time"] and any(columns.get(ours) for ours in _DEPTHS)):
        return {}
    columns |= {ours: table.find(names) for ours, names in _FLAGS.items()}
    columns["tag"] = tag_header(table)
    taken = {*named, *map(_ours, block.set)}
    ignored = set(map(plain, block.ignore))
    return {
        ours: [] if ours in taken or ignored & set(map(plain, headers)) else headers
        for ours, headers in columns.items()
    }


def _ours(key: str) -> str:
    """The column that a key of `columns` or `set` fills, as `depth_ft` does depth_m."""
    name = plain(key)
    return next((ours for ours, pattern in _DEPTHS.items() if pattern.fullmatch(name)), name)


def _trace_block(path: Path, table: Table, found: Columns, block: DataBlock) -> DataBlock:
    columns = {ours: headers for ours, headers in found.items() if headers}
    is_xtag = plain(table.sheet) == "pressdata"
    is_lotek = any(_matching(table, pattern) for pattern in _PRESSURES.values())
    if is_xtag and "depth_m" in columns and _is_negative(table.cells(columns["depth_m"])):
        columns["elevation_m"] = columns.pop("depth_m")
    keys: dict[str, Any] = {"columns": columns | block.columns}
    keys["units"] = _units(keys["columns"], block)
    keys["values"] = tag_values(path, table, found["tag"], block)
    if "tag" not in map(_ours, [*keys["columns"], *block.set]):
        tag = tag_without_header(path, block, is_xtag=is_xtag)
        keys["set"] = block.set | {"tag": block.values.get("tag", {}).get(tag, tag)}
        keys["values"] = {ours: said for ours, said in block.values.items() if ours != "tag"}
        # An empty id column would otherwise be kept as an attribute.
        keys["ignore"] = [*block.ignore, *table.find(["tag", "ptt"])]
    if table.is_first_row and not table.sheet:  # spares the reader its search, file after file
        keys["header_line"] = block.header_line or 1
    if is_xtag and block.sheet is None:
        keys["sheet"] = table.sheet
    if is_xtag or is_lotek or {"instr", "lightlevel"} & set(table.names):
        keys["attributes"] = block.attributes or []
    named = keys["columns"].get("time", [])
    times = [
        h
        for name in ([named] if isinstance(named, str) else named)
        for h in table.find([plain(name)])
    ]
    usual = None
    if path.name.upper().startswith("LTD"):
        usual = "day"
    elif is_xtag or is_lotek or (table.is_wildlife and "mintemp" in table.names):
        usual = "month"
    keys["date_format"] = date_format(path, table.cells(times), block.date_format, usual)
    return block.model_copy(update=keys)


def _units(columns: dict[str, Any], block: DataBlock) -> dict[str, str]:
    """A unit that is given for one depth holds for each, and for its margin of error."""
    depths = {*_DEPTHS, "depth_error_m", "max_depth_error_m"}
    given = {_ours(name): unit for name, unit in block.units.items() if _ours(name) in depths}
    units = {name: unit for name, unit in block.units.items() if _ours(name) not in depths}
    for name in columns if given else ():
        if (ours := name if name in depths else _ours(name)) in depths:
            units[ours] = given.get(ours, next(iter(given.values())))
    return units


def _is_negative(cells: list[str]) -> bool:
    total = 0.0
    for cell in cells:
        with suppress(ValueError):
            total += float(cell)
    return total < 0
