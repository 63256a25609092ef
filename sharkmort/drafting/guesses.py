"""Guesses the kind of each table, and which of its headers are our columns."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from sharkmort.drafting import vocabulary as words
from sharkmort.drafting.profiles import Column, Profile
from sharkmort.names import column_name
from sharkmort.reading import header_units, years
from sharkmort.reading.columns import own_columns, spellings
from sharkmort.study.kind import Kind, all_kinds

UNITS = ("trips", "hauls")
FLEET = "fleet_totals"
_OBSERVER_KINDS = (*UNITS, "catch", "observer_totals", FLEET)
_MASSES = frozenset(("kg", "kgs", "lb", "lbs", "t", "mt", "wt", "weight"))


@dataclass
class Guess:
    """One data block of the draft."""

    table: Profile
    kind: str | None
    why: str
    columns: dict[str, Column] = field(default_factory=dict)
    one_per: list[Column] = field(default_factory=list)
    wide: list[Column] = field(default_factory=list)

    @property
    def year_headers(self) -> list[Column]:
        return [column for column in self.table.columns if years.in_header(column.header)]


def guess_blocks(tables: list[Profile]) -> list[Guess]:
    guesses = [guess for table in tables for guess in _blocks_of(table)]
    _settle_sides(guesses)
    kinds = {guess.kind for guess in guesses}
    for guess in guesses:
        if guess.kind:
            guess.columns = find_columns(
                guess.table, own_columns(all_kinds()[guess.kind]), all_kinds()[guess.kind]
            )
            _drop_repeating_id(guess)
            if guess.wide:
                guess.columns = {n: c for n, c in guess.columns.items() if c not in guess.wide}
            elif all_kinds()[guess.kind].wide_into not in {None, *kinds}:
                guess.wide = _species_headers(guess)
    return guesses


def find_columns(
    table: Profile, names: Iterable[str], kind: Kind | None = None
) -> dict[str, Column]:
    """Headers that are ours as they stand come first."""
    wanted, meanings = list(names), spellings(kind) if kind else {}
    found: dict[str, Column] = {}
    for column in table.columns:
        meaning = meanings.get(column_name(column.header))
        if meaning and not (meaning[0] == "number" and column.is_serial):
            found.setdefault(meaning[0], column)
    for name, patterns in words.HEADERS.items():
        fitting = (
            column
            for pattern in patterns
            for column in table.columns
            if re.fullmatch(pattern, column.name) and column not in found.values()
        )
        if name in wanted and name not in found:
            first = next((column for column in fitting if _could_be(name, column)), None)
            found |= {name: first} if first else {}
    return found


def _could_be(name: str, column: Column) -> bool:
    if name == "year":
        return (
            sum(n for text, n in column.levels.items() if years.in_header(text))
            > sum(column.levels.values()) / 2
        )
    if name == "date":
        return all(re.search(r"\d", text) for text in list(column.levels)[:3])
    return name not in words.NUMERIC or bool(column.amounts)


def _blocks_of(table: Profile) -> list[Guess]:
    if other := _kind_of_another_topic(table):
        return [other]
    has = find_columns(table, words.HEADERS.keys() - {"hooks", "catch_t"})
    ids = [has[name] for name in ("trip", "haul") if name in has]
    is_dated = not has.keys().isdisjoint(("year", "date"))
    has_effort = not has.keys().isdisjoint(("kept_kg", "effort", "trips", "hauls"))
    named_fleet = (
        table.name_words & words.OF_THE_FLEET and not table.name_words & words.OF_OBSERVERS
    )
    unit = "hauls" if "haul" in has or table.name_words & words.OF_HAULS else "trips"
    if len(Guess(table, None, "").year_headers) > 1:
        kind = "catch_history" if "species" in has or not named_fleet else FLEET
        return [Guess(table, kind, "its headers are years")]
    if _is_survey(table, has):
        kind = "survey_catch" if "species" in has else "survey_stations"
        return [Guess(table, kind, "it speaks of a survey or its stations")]
    if "species" in has and ids and not named_fleet:
        catch = Guess(table, "catch", "each row names a species, and a trip or haul")
        if not (is_dated and (has_effort or "vessel" in has or "area" in has)):
            return [catch]
        return [Guess(table, unit, f"it repeats its {unit} for each species", one_per=ids), catch]
    if "fate" in has and has.keys() & {"trips", "hauls"} and not ids:
        return [Guess(table, "observer_totals", "it has fates and counts of trips, and no ids")]
    if "species" in has and is_dated and not ids:
        return [Guess(table, "catch_history", "it has years and species, and no trips")]
    if named_fleet and (is_dated or has_effort):
        return [Guess(table, FLEET, "its name suggests the whole fleet")]
    if ids or (is_dated and ("vessel" in has or table.name_words & words.OF_OBSERVERS)):
        return [Guess(table, unit, f"each row seems to be one of the observed {unit}")]
    if has_effort:
        return [Guess(table, FLEET, "it has amounts of fishing, and no ids")]
    if is_dated and find_columns(table, ["catch_t"]):
        return [Guess(table, "catch_history", "it has years and a catch")]
    labels = [column for name, column in has.items() if name in ("year", "area", "gear")]
    history = Guess(table, "catch_history", "it has a row for each year, and species as headers")
    if "year" in has and table.is_key(labels):
        history.columns = has
        history.wide = _species_headers(history)
    if history.wide:  # the numbers beside a species are other species
        history.wide = _free_amounts(history)
        return [history]
    return [Guess(table, None, "")]


def _kind_of_another_topic(table: Profile) -> Guess | None:
    """A kind whose own headers the table has, beyond those that observers' files have too."""
    kinds = all_kinds()
    usual = {name for kind in _OBSERVER_KINDS for name in own_columns(kinds[kind])}
    usual |= {"hooks", "stratum", "region", "source", "n", "depth_m", "survey", "method", "fishery"}
    usual |= {"landed_kg", "days", "time", "section", "design"}
    scored = []
    for kind in kinds.values():
        found = find_columns(table, (), kind)
        needed = set(kind.required) - {kind.numbered, *kind.when_absent, *kind.derived}
        is_most = len(found) > len(table.columns) / 2
        if kind.name not in _OBSERVER_KINDS and needed <= found.keys() and found.keys() - usual:
            scored += [(len(found), len(kind.required), kind.name)] * (
                is_most or len(found.keys() - usual) > 1
            )
    if not scored:
        return None
    return Guess(table, max(scored)[2], "its headers are the columns of this kind")


def _is_survey(table: Profile, has: dict[str, Column]) -> bool:
    named = " ".join(has["survey"].levels).lower() if "survey" in has else ""
    return (
        "survey" in table.name_words
        or "survey" in named
        or (
            any("station" in column.words for column in table.columns)
            and not table.name_words & (words.OF_OBSERVERS | words.OF_THE_FLEET)
        )
    )


def _settle_sides(guesses: list[Guess]) -> None:
    """What only the tables together show."""
    for unit in UNITS:
        alike = [guess for guess in guesses if guess.kind == unit and not guess.one_per]
        # Catch that carries its trip's date needs no second list of trips.
        if alike:
            guesses[:] = [g for g in guesses if not (g.kind == unit and g.one_per)]
        if len(alike) > 1 and all(guess.kind != FLEET for guess in guesses):
            smaller, larger = sorted(alike, key=lambda guess: guess.table.rows)[-2:]
            if larger.table.rows > 3 * smaller.table.rows:
                larger.kind, larger.why = FLEET, "it lists far more fishing than the other file"
    counted = {name for g in guesses if g.kind == FLEET for name in find_columns(g.table, UNITS)}
    for guess in guesses:
        if (
            guess.kind == "trips"
            and counted == {"hauls"}
            and not find_columns(guess.table, ["trip"])
        ):
            guess.kind, guess.why = "hauls", "it has no trips, and the fleet is counted in hauls"


def _drop_repeating_id(guess: Guess) -> None:
    """Sets that are numbered within a cruise, and that no other file names, need no id."""
    if guess.kind == "survey_stations" and "haul" in guess.columns:
        haul = guess.columns["haul"]
        if column_name(haul.header) != "haul" and not guess.table.is_key([haul]):
            del guess.columns["haul"]


def _free_amounts(guess: Guess) -> list[Column]:
    return [
        column
        for column in guess.table.columns
        if column not in guess.columns.values()
        and words.NOT_CATCH.isdisjoint(column.words)
        and column.amounts
        and min(column.amounts) >= 0
    ]


def _species_headers(guess: Guess) -> list[Column]:
    return [
        column
        for column in _free_amounts(guess)
        if re.fullmatch("[A-Z]{3}", column.header)
        or (
            len(column.words) > 1
            and {column.words[0], column.words[-1]} & (words.OF_COUNTS | _MASSES)
        )
        or (0 in column.amounts and set(column.amounts) - {0, 1})
        or re.search("shark|dogfish|skate|ray", column.name)
    ]


def wide_measure(column: Column, others: list[Column]) -> tuple[str, str]:
    """Whether a species' cells are numbers or weights, and what shows it."""
    if header_units.find(column.header, _MASSES).units:
        return "weight_kg", "the headers name a weight"
    if words.OF_COUNTS.intersection(column.words):
        return "number", "the headers name a count"
    cells = [(v, n) for other in others for v, n in other.amounts.items() if v >= 10]
    if any(value % 1 for other in others for value in other.amounts):
        return "weight_kg", "some cells have decimals"
    if len(cells) > 10 and sum(n for v, n in cells if v % 10 == 0) > 0.3 * sum(n for _, n in cells):
        return "weight_kg", "many cells are rounded to tens, as estimated weights are"
    return "number", "every cell is a whole number"
