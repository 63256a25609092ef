"""Prints rows as a table to read, or as CSV or JSON with every digit."""

import csv
import json
import math
import sys
from collections.abc import Iterable, Sequence
from decimal import Decimal
from enum import StrEnum
from typing import Annotated, Any, TypeAlias

import typer

TABLE_DIGITS = 7


class Format(StrEnum):
    table = "table"
    csv = "csv"
    json = "json"


FormatOption: TypeAlias = Annotated[
    Format, typer.Option("--format", help="table rounds for reading; csv and json do not.")
]


def print_rows(names: Sequence[str], rows: Iterable[Sequence[Any]], form: Format) -> None:
    if form is Format.csv:
        writer = csv.writer(sys.stdout, lineterminator="\n")
        writer.writerow(names)
        writer.writerows([_csv_cell(value) for value in row] for row in rows)
    elif form is Format.json:
        keys = [n if n not in names[:i] else f"{n}_{i + 1}" for i, n in enumerate(names)]
        records = (_json(dict(zip(keys, row, strict=True))) for row in rows)
        print("[" + ",\n ".join(records) + "]")
    else:
        _print_table(names, list(rows))


def _print_table(names: Sequence[str], rows: Sequence[Sequence[Any]]) -> None:
    texts = [list(names), *([_table_cell(value) for value in row] for row in rows)]
    widths = [max(len(row[index]) for row in texts) for index in range(len(names))]
    numeric = [any(_is_number(row[index]) for row in rows) for index in range(len(names))]
    texts.insert(1, ["-" * width for width in widths])
    for row in texts:
        cells = zip(row, widths, numeric, strict=True)
        print("  ".join(c.rjust(w) if right else c.ljust(w) for c, w, right in cells).rstrip())


def _is_number(value: Any) -> bool:
    return isinstance(value, int | float | Decimal) and not isinstance(value, bool)


def _table_cell(value: Any) -> str:
    if value is None:
        return "NULL"
    if isinstance(value, float):
        return f"{value:.0f}" if 1e6 <= abs(value) < 1e15 else f"{value:.{TABLE_DIGITS}g}"
    return "".join(letter if letter.isprintable() else " " for letter in str(_csv_cell(value)))


def _csv_cell(value: Any) -> Any:
    return _json(value) if isinstance(value, bool | list | dict) else value


def _json(value: Any) -> str:
    return json.dumps(_jsonable(value), ensure_ascii=False, default=str)


def _jsonable(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(key): _jsonable(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_jsonable(item) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    return float(value) if isinstance(value, Decimal) else value
