"""Drafts a first rule from what the observers' and the fleet's tables share."""

from collections.abc import Iterator
from typing import TypeAlias

from sharkmort.drafting.guesses import FLEET, UNITS, Guess
from sharkmort.drafting.profiles import Column
from sharkmort.drafting.vocabulary import STRATA
from sharkmort.names import column_name
from sharkmort.reading.header_units import effort_unit
from sharkmort.reading.years import A_YEAR

# A key with its value and the reason; or, with no value, a line as it stands.
Line: TypeAlias = tuple[str, object, str]

# A stratum is added only if about all of the fleet's rows would still have two observed units.
_MIN_SHARE_OBSERVED = 0.95
_MAX_STRATA = 3
_NEXT_RULES = """
# To add the live releases that die later, remove each # below and give your own rates.
# [[mortality]]
# name = "panel"
# rates = { low = 0.3, base = 0.5, high = 0.7, se = 0.1 }
#
# [[removals]]
# name = "all_fleets"
# fleets = [{ discards = "first", mortality = "panel" }]
"""


def first_rule(guesses: list[Guess]) -> Iterator[Line]:
    observed = [guess for guess in guesses if guess.kind in (*UNITS, "observer_totals")]
    fleet = [guess for guess in guesses if guess.kind == FLEET]
    if observed and fleet:
        yield from _discards(observed, fleet)
    elif observed or fleet:
        lacking = "the whole fleet's landings or effort" if observed else "observed trips or hauls"
        yield f"# A [[discards]] rule also needs a file of {lacking}.", None, ""
    if any(guess.kind == "survey_stations" and "hooks" in guess.columns for guess in guesses):
        yield "[[survey_cpue]]", None, ""
        yield "name", "first", "Catch per hook, by survey, species and year."


def _discards(observed: list[Guess], fleet: list[Guess]) -> Iterator[Line]:
    ours = {name for guess in observed for name in (*guess.columns, guess.kind)}
    theirs = {name for guess in fleet for name in guess.columns}
    theirs |= {"trips"} if "trip" in theirs else set()
    ours |= {"trips"} if "trip" in ours else set()
    units = {
        effort_unit(g.columns["effort"].header)
        for g in (*observed, *fleet)
        if "effort" in g.columns
    }
    ours -= {"effort"} if len(units - {None}) > 1 else set()
    shared = [name for name in ("kept_kg", "effort", "hauls", "trips") if name in ours & theirs]
    if not shared:
        yield (
            "# For [[discards]], observers and fleet must share kept_kg, effort, trips or hauls.",
            None,
            "",
        )
        return
    yield "[[discards]]", None, ""
    yield "name", "first", ""
    others = f" They also share {' and '.join(shared[1:])}." if shared[1:] else ""
    yield "per", shared[0], f"Guessed: observers and fleet both have it.{others}"
    if (
        shared[0] != "hauls"
        and "trip" not in ours
        and {guess.kind for guess in observed} == {"hauls"}
    ):
        yield "unit", "haul", "The hauls name no trips."
    giving = next((guess for guess in fleet if shared[0] in guess.columns), fleet[0])
    dated = [g for g in observed if g.columns.keys() & {"year", "date"}] or observed
    strata, spare = _strata(dated[0], giving)
    why = "Guessed: both have these, and nearly all their strata were observed."
    yield "strata", strata, why + f" Both also have {', '.join(spare)}." * bool(spare)
    for text in _NEXT_RULES.splitlines():
        yield text, None, ""


def _strata(observed: Guess, fleet: Guess) -> tuple[list[str], list[str]]:
    sides = [_by_name(guess) for guess in (observed, fleet)]
    strata = ["year"]
    spare: list[str] = []
    for name in STRATA:
        if all(name in side for side in sides) and sides[1][name].distinct > 1:
            fits = len(strata) < _MAX_STRATA
            fits = fits and _share_observed(observed, fleet, [*strata, name]) >= _MIN_SHARE_OBSERVED
            (strata if fits else spare).append(name)
    return strata, spare


def _by_name(guess: Guess) -> dict[str, Column]:
    free = [column for column in guess.table.columns if column not in guess.columns.values()]
    return {column_name(column.header): column for column in free} | guess.columns


def _share_observed(observed: Guess, fleet: Guess, strata: list[str]) -> float:
    def key(guess: Guess) -> str:
        columns = _by_name(guess)
        dated = columns.get("year") or columns.get("date")
        year = f"regexp_extract({dated.cell}, '(19|20)[0-9][0-9]')" if dated and has_years else "''"
        return f"concat_ws('|', {', '.join([year, *(columns[n].cell for n in strata[1:])])})"

    has_years = all(
        any(
            A_YEAR.search(text)
            for name in ("year", "date")
            if name in guess.columns
            for text in guess.columns[name].levels
        )
        for guess in (observed, fleet)
    )
    [(share,)] = observed.table.con.execute(
        f"""select avg(cast({key(fleet)} in (
            select {key(observed)} as stratum from {observed.table.staged}
            group by stratum having count(*) > 1
        ) as integer)) from {fleet.table.staged}"""
    ).fetchall()
    return float(share or 0)
