"""Writes the catch, index and discard blocks of a Stock Synthesis 3.30 data file."""

import textwrap
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from sharkmort.display.wording import runs as year_spans
from sharkmort.errors import SharkmortError
from sharkmort.topics.handoff.amounts import (
    Amount,
    assumed_errors,
    cvs,
    log_se,
    written,
    yearly_sums,
)
from sharkmort.topics.handoff.catch_series import CatchSeries
from sharkmort.topics.handoff.catch_sources import Fleet
from sharkmort.topics.handoff.choices import DISCARD_ERROR_TYPES, SynthesisChoices, settled
from sharkmort.topics.handoff.indices import Index

_TERMINATOR = "-9999 0 0 0 0"
_SEASON, _MID_YEAR_MONTH = 1, 7
_THOUSAND = 1000
_NOT_BOTH = (
    "The catch block already counts the discards that die. Use the discard block only for a fleet"
    " whose discards the model predicts, and then give that fleet its landings as its catch."
)
_NO_ROW = {
    "lognormal": "0 or unknown in {}, which the model cannot fit, so they have no row.",
    "normal": "0 or unknown in {}, and have no row. The model allows a 0 under normal error, but a"
    " 0 has no CV: --discard-error normal_se writes it with a standard error.",
    "normal_se": "unknown in {}, so they have no row.",
}


@dataclass(frozen=True)
class _Unit:
    """A measure in thousands, and its code in each block."""

    name: str
    catch: int
    discards: int
    index: int


_UNITS = {"weight_kg": _Unit("tonnes", 1, 1, 1), "number": _Unit("thousands of animals", 2, 3, 0)}


@dataclass
class _Blocks:
    choices: SynthesisChoices
    notes: list[str]
    catch: list[str] = field(default_factory=list)
    # Every fleet has a line of index settings, whether or not it has an index.
    index_fleets: list[str] = field(default_factory=list)
    indices: list[str] = field(default_factory=list)
    discard_fleets: list[str] = field(default_factory=list)
    discards: list[str] = field(default_factory=list)

    def add_fleet(self, number: int, fleet: Fleet, catch_is: str | None, *, mixed: bool) -> None:
        """With no `catch_is`, the deaths are in the catch and the discards are written too."""
        dead = yearly_sums([*fleet.deaths, *fleet.landings])
        self.index_fleets.append(f"{number} {_UNITS[dead[0].measure].index if dead else 1} 0 0")
        if not dead:
            if self.choices.index:
                self.notes.append(f"Fleet {number} is {fleet.name}, which has none of this catch.")
            return
        unit = _UNITS[dead[0].measure]
        in_unit = f", in {unit.name}: give it the catch units {unit.catch}" if mixed else ""
        self.notes.append(f"Fleet {number} is {fleet.name}{in_unit}.")
        discards = any(amount.value for amount in fleet.discards)
        retains = catch_is == "landings" and any(amount.value for amount in fleet.landings)
        caught = fleet.landings if retains else dead
        self.catch += self._rows(caught, f"{_SEASON} {number}", "lognormal", _THOUSAND)
        self.notes += assumed_errors(caught, f"catch of fleet {number}")
        if discards and retains:
            self.notes += _retention_notes(number, fleet)
        elif discards and catch_is == "landings":
            self.notes.append(f"Fleet {number} lands nothing: its catch is the discards that die.")
        if discards and (retains or catch_is is None):
            self._add_discards(number, fleet.discards, unit)

    def _add_discards(self, number: int, discards: list[Amount], unit: _Unit) -> None:
        error = self.choices.discard_error
        seen = [a for a in discards if a.value or (a.value == 0 and error == "normal_se")]
        self.discard_fleets.append(f"{number} {unit.discards} {DISCARD_ERROR_TYPES[error]}")
        self.discards += self._rows(seen, f"{_MID_YEAR_MONTH} {number}", error, _THOUSAND)
        self.notes += assumed_errors(seen, f"discards of fleet {number}")
        said = f"The discards of fleet {number} are "
        if unseen := [amount.year for amount in discards if amount not in seen]:
            self.notes.append(said + _NO_ROW[error].format(year_spans(unseen)))
        if zeros := [amount.year for amount in seen if not amount.value]:
            self.notes.append(
                f"{said}0 in {year_spans(zeros)}, with the smallest error of its other years."
            )

    def add_index(self, number: int, index: Index) -> None:
        measure = self.choices.measures.get(index.name) or index.measure
        self.index_fleets.append(f"{number} {_UNITS[measure or 'weight_kg'].index} 0 0")
        self.indices += self._rows(index.amounts, f"{_MID_YEAR_MONTH} {number}", "lognormal", 1)
        self.notes.append(f"Fleet {number} is the index {index.title}: give it the fleet type 3.")
        if measure is None:
            self.notes.append(
                f"It is taken as biomass; for numbers, say --fleet-measure {index.name}=number."
            )

    def _rows(self, amounts: Sequence[Amount], place: str, error: str, per: float) -> list[str]:
        errors = [
            max(log_se(cv) if error == "lognormal" else cv, self.choices.min_se)
            for cv in cvs(amounts)
        ]
        if error == "normal_se":
            errors = [cv * (a.value or 0) / per for a, cv in zip(amounts, errors, strict=True)]
            errors = [se or min(filter(None, errors)) for se in errors]
        return [
            f"{amount.year} {place} {written(amount, per)} {se:.8g}"
            for amount, se in zip(amounts, errors, strict=True)
        ]

    def lines(self) -> list[str]:
        """In the order of the data file."""
        lines = ["#_catch", "#_year season fleet catch se", *self.catch, _TERMINATOR, "#"]
        if self.indices:
            lines += ["#_indices", "#_fleet units errtype sd_report", *self.index_fleets]
            lines += ["#_year month fleet obs se", *self.indices, _TERMINATOR, "#"]
        lines += ["#_discards", f"{len(self.discard_fleets)} #_N_fleets_with_discard"]
        if self.discard_fleets:
            lines += ["#_fleet units errtype", *self.discard_fleets]
            lines += ["#_year month fleet obs error", *self.discards, _TERMINATOR]
        return lines


def synthesis_text(
    series: CatchSeries, indices: list[Index], choices: SynthesisChoices, heading: Sequence[str]
) -> tuple[str, list[str]]:
    """The blocks, and their notes, which the text also holds."""
    names = [fleet.name for fleet in series.fleets] + [index.name for index in indices]
    for name in choices.measures:
        settled("--fleet-measure", name, names)
    own_landings = any(fleet.landings for fleet in series.fleets)
    if choices.catch == "landings" and not own_landings:
        raise SharkmortError(
            "--catch landings needs a fleet with its own landings: give the fleets of a"
            " [[removals]] rule the key `landings`."
        )
    catch_is = choices.catch or ("landings" if own_landings else None)
    blocks = _Blocks(choices, list(series.error_notes))
    if series.measure:
        unit = _UNITS[series.measure]
        blocks.notes.append(
            f"The catch is in {unit.name}, so give these fleets the catch units {unit.catch}."
        )
    for number, fleet in enumerate(series.fleets, start=choices.first_fleet):
        blocks.add_fleet(number, fleet, catch_is, mixed=series.measure is None)
    for number, index in enumerate(indices, start=choices.first_fleet + len(series.fleets)):
        blocks.add_index(number, index)
    if blocks.discard_fleets and catch_is is None:
        blocks.notes.append(_NOT_BOTH)
    if indices and choices.first_fleet > 1:
        blocks.notes.append("Put the index settings of the model's other fleets before these.")
    text = "\n".join([*_comments([*heading, *blocks.notes]), "#", *blocks.lines(), ""])
    return text, blocks.notes


def _retention_notes(number: int, fleet: Fleet) -> list[str]:
    """The model takes every discard for dead unless it is told otherwise."""
    deaths = sum(amount.value or 0 for amount in fleet.deaths)
    share = deaths / sum(amount.value or 0 for amount in fleet.discards)
    notes = [
        f"The catch of fleet {number} is its landings, and its discards are live and dead together."
        f" In the control file give it retention, and a discard mortality of {share:.4g}, which is"
        " that of all these years."
    ]
    landed = {amount.year for amount in fleet.landings if amount.value}
    if idle := [a.year for a in fleet.discards if a.value and a.year not in landed]:
        notes.append(
            f"Fleet {number} landed nothing in {year_spans(idle)}, so the model may give it no"
            " fishing mortality there; --catch dead counts those discards."
        )
    return notes


def _comments(sentences: Iterable[str]) -> Iterable[str]:
    """A line break in a name must not start a line of data."""
    for sentence in sentences:
        for line in textwrap.wrap(" ".join(sentence.split()), 98):
            yield f"# {line}"
