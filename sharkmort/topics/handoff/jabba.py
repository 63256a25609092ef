"""Writes a catch series, its errors and its indices as JABBA's `build_jabba` takes them."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from sharkmort.exports.model_format import Written
from sharkmort.names import column_name
from sharkmort.topics.handoff.amounts import (
    KG_PER_T,
    Amount,
    assumed_errors,
    cvs,
    log_se,
    written,
)
from sharkmort.topics.handoff.catch_series import CatchSeries
from sharkmort.topics.handoff.choices import JabbaChoices
from sharkmort.topics.handoff.indices import Index


def jabba_files(
    series: CatchSeries, indices: list[Index], choices: JabbaChoices, out: Path
) -> Written:
    """A file for each argument, as JABBA would add any further column to the catch."""
    by_weight = series.measure == "weight_kg"
    catch = {a.year: written(a, KG_PER_T if by_weight else 1) for a in series.totals}
    notes = [f"The catch is in {'tonnes' if by_weight else 'animals'}."]
    tables = {}
    if choices.catch_cv:
        tables["catch.cv"] = {"CV": _errors(series.totals, choices.min_se)}
        notes += [*series.error_notes, *assumed_errors(series.totals, "catch")]
    if named := _by_header(indices):
        tables["cpue"] = {h: {a.year: written(a, 1) for a in i.amounts} for h, i in named.items()}
        tables["se"] = {h: _errors(index.amounts, choices.min_se) for h, index in named.items()}
    files = {out: _table(series.years, {"Catch": catch})}
    for argument, columns in tables.items():
        path = out.with_stem(f"{out.stem}_{argument.removeprefix('catch.')}")
        files[path] = _table(series.years, columns)
        notes.append(f"{path.name} is the argument {argument} of build_jabba.")
    return files, notes


def _by_header(indices: list[Index]) -> dict[str, Index]:
    """Headers that R keeps as they are, and that no spreadsheet takes for a formula."""
    named: dict[str, Index] = {}
    for index in indices:
        header = column_name(index.title)
        header = header if header[:1].isalpha() else f"index_{header}"
        while header in named:
            header += "_2"
        named[header] = index
    return named


def _errors(amounts: Sequence[Amount], floor: float) -> dict[int, str]:
    pairs = zip(amounts, cvs(amounts), strict=True)
    return {amount.year: f"{max(log_se(cv), floor):.8g}" for amount, cv in pairs}


def _table(years: list[int], columns: Mapping[str, Mapping[int, str]]) -> str:
    """JABBA wants the same years in every table."""
    rows = [[str(year), *(cells.get(year, "NA") for cells in columns.values())] for year in years]
    return "".join(",".join(row) + "\n" for row in [["Year", *columns], *rows])
