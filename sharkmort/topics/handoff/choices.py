"""What a user may choose for an assessment model's data, and how an open choice is settled."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from sharkmort.errors import SharkmortError
from sharkmort.names import suggest
from sharkmort.topics.handoff.amounts import MEASURES

# Stock Synthesis's codes.
DISCARD_ERROR_TYPES = {"lognormal": -2, "normal": 0, "normal_se": -1}


@dataclass(frozen=True)
class SeriesChoices:
    """Each is a flag of `export ss3` and `export jabba`; None leaves it to the study."""

    source: str | None = None
    rule: str | None = None
    region: str | None = None
    species: str | Sequence[str] | None = None
    measure: str | None = None
    scenario: str | None = None
    from_year: int | None = None
    to_year: int | None = None
    min_se: float = 0.01
    index: str | Sequence[str] | None = None
    index_species: str | None = None
    index_cv: float | None = None


@dataclass(frozen=True)
class JabbaChoices(SeriesChoices):
    catch_cv: bool = False


@dataclass(frozen=True)
class SynthesisChoices(SeriesChoices):
    first_fleet: int = 1
    discard_error: str = "lognormal"
    allow_gaps: bool = False
    catch: str | None = None
    fleet_measure: str | Sequence[str] | Mapping[str, str] | None = None

    @property
    def measures(self) -> dict[str, str]:
        return _measures(self.fleet_measure)


def listed(given: str | Iterable[str] | None) -> list[str]:
    return [given] if isinstance(given, str) else list(given or ())


def _measures(given: str | Sequence[str] | Mapping[str, str] | None) -> dict[str, str]:
    if isinstance(given, Mapping):
        return dict(given)
    pairs = (text.rpartition("=") for text in listed(given))
    return {fleet: measure for fleet, _, measure in pairs}


def misuse(choices: Mapping[str, Any]) -> str | None:
    first, last = choices.get("from_year", 1800), choices.get("to_year", 2200)
    measures = _measures(choices.get("fleet_measure"))
    error, catch = choices.get("discard_error", "normal"), choices.get("catch", "dead")
    of_index = choices.keys() & {"index_species", "index_cv"}
    rules = {
        "--from and --to are years from 1800 to 2200, in order.": 1800 <= first <= last <= 2200,
        "--min-se must be above 0.": 0 < choices.get("min_se", 1) < math.inf,
        "--index-cv must be above 0.": 0 < choices.get("index_cv", 1) < math.inf,
        "--index-species and --index-cv need --index.": "index" in choices or not of_index,
        "--first-fleet must be 1 or more.": choices.get("first_fleet", 1) >= 1,
        "--discard-error is lognormal or normal, or normal_se.": error in DISCARD_ERROR_TYPES,
        "--catch is landings or dead.": catch in ("landings", "dead"),
        "--fleet-measure is FLEET=weight_kg or FLEET=number.": all(
            fleet and measure in MEASURES for fleet, measure in measures.items()
        ),
    }
    return next((message for message, holds in rules.items() if not holds), None)


def settled(flag: str, given: str | None, available: Iterable[str]) -> str:
    """The value given, which must exist; or, with none given, the only one."""
    names = sorted(set(available))
    if given is None and len(names) == 1:
        return names[0]
    if given is None:
        raise SharkmortError(
            f"The study leaves this open: settle it with {flag}. {suggest('', names)}"
        )
    if given not in names:
        raise SharkmortError(f"{flag} {given!r} is not in this study. {suggest(given, names)}")
    return given
