"""Writes a catch series as Stock Synthesis 3.30 and JABBA read it."""

import math
import textwrap
from collections.abc import Iterable, Sequence

from sharkmort.display.wording import runs as year_spans
from sharkmort.exports.catch_series import CatchSeries
from sharkmort.exports.catch_sources import Amount
from sharkmort.exports.choices import SynthesisChoices

DISCARD_ERROR_TYPES = {"lognormal": -2, "normal": 0}

_TERMINATOR = "-9999 0 0 0 0"
_SEASON, _MID_YEAR_MONTH = 1, 7
# By measure: its name in thousands, and Stock Synthesis's codes for catch and for discards.
_UNITS = {"weight_kg": ("tonnes", 1, 1), "number": ("thousands of animals", 2, 3)}
_NOT_BOTH = (
    "The catch block already counts the discards that die. Use the discard block only for a fleet"
    " whose discards the model predicts, and then give that fleet its landings as its catch."
)


def jabba_text(series: CatchSeries) -> tuple[str, list[str]]:
    """The file, and its notes. JABBA would add any further column to the catch."""
    by_weight = series.measure == "weight_kg"
    rows = [f"{a.year},{_number(a, 1000 if by_weight else 1)}\n" for a in series.totals]
    return "".join(["Year,Catch\n", *rows]), [
        f"The catch is in {'tonnes' if by_weight else 'animals'}."
    ]


def synthesis_text(
    series: CatchSeries, choices: SynthesisChoices, heading: Sequence[str]
) -> tuple[str, list[str]]:
    """The catch and discard blocks of a data file, and their notes, which it also holds."""
    unit, catch_code, discard_code = _UNITS[series.measure]
    error_type = DISCARD_ERROR_TYPES[choices.discard_error]
    notes = [f"The catch is in {unit}, so give these fleets the catch units {catch_code}."]
    catch: list[str] = []
    discards: list[str] = []
    discarding: list[str] = []
    for number, fleet in enumerate(series.fleets, start=choices.first_fleet):
        deaths, released = (
            [amount for amount in amounts if amount.fleet in (fleet, None)]
            for amounts in (series.deaths, series.discards)
        )
        if not deaths:
            continue
        notes.append(f"Fleet {number} is {fleet}.")
        catch += _rows(deaths, f"{_SEASON} {number}", choices.min_se, log_scale=True)
        notes += _assumed_errors(deaths, f"catch of fleet {number}")
        if seen := [amount for amount in released if amount.value]:
            discarding.append(f"{number} {discard_code} {error_type}")
            place = f"{_MID_YEAR_MONTH} {number}"
            discards += _rows(seen, place, choices.min_se, log_scale=error_type == -2)
            notes += _assumed_errors(seen, f"discards of fleet {number}")
            if unseen := [amount.year for amount in released if not amount.value]:
                notes.append(
                    f"The discards of fleet {number} are 0 or unknown in {year_spans(unseen)},"
                    " which the model cannot fit, so they have no row."
                )
    lines = ["#_catch", "#_year season fleet catch se", *catch, _TERMINATOR, "#", "#_discards"]
    lines.append(f"{len(discarding)} #_N_fleets_with_discard")
    if discarding:
        notes.append(_NOT_BOTH)
        lines += ["#_fleet units errtype", *discarding, "#_year month fleet obs error"]
        lines += [*discards, _TERMINATOR]
    return "\n".join([*_comments([*heading, *notes]), "#", *lines, ""]), notes


def _rows(amounts: list[Amount], place: str, floor: float, *, log_scale: bool) -> Iterable[str]:
    """An amount with no variance is given the fleet's largest error, so as to claim no more."""
    largest = max(amount.cv or 0 for amount in amounts)
    for amount in amounts:
        cv = largest if amount.cv is None and amount.value else amount.cv or 0
        error = math.sqrt(math.log1p(cv**2)) if log_scale else cv
        yield f"{amount.year} {place} {_number(amount, 1000)} {max(error, floor):.8g}"


def _assumed_errors(amounts: list[Amount], what: str) -> list[str]:
    years = [amount.year for amount in amounts if amount.cv is None and amount.value]
    taken = "the largest of its other years" if any(a.cv for a in amounts) else "only the floor"
    note = f"There is no variance for the {what} in {year_spans(years)}: its error is {taken}."
    return [note] if years else []


def _number(amount: Amount, per: float) -> str:
    if amount.value is None:
        raise ValueError(f"a fleet's part of the known total of {amount.year} is unknown")
    return f"{amount.value / per:.12g}"


def _comments(sentences: Iterable[str]) -> Iterable[str]:
    """A line break in a name must not start a line of data."""
    for sentence in sentences:
        for line in textwrap.wrap(" ".join(sentence.split()), 98):
            yield f"# {line}"
