"""Reads a study's annual deaths from its removals, its catch history or its discards."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from operator import itemgetter

from sharkmort.errors import SharkmortError
from sharkmort.exports.choices import SeriesChoices, settled
from sharkmort.exports.study_views import StudyViews
from sharkmort.store.queries import Row

KG_PER_T = 1000

_AMOUNTS = {"total", "landings", "dead_discards", "live_discards", "estimate", "catch_t", "number"}


@dataclass(frozen=True)
class Amount:
    """Kilograms or animals of a species in a year: of one fleet, or of all if that is None."""

    species: str
    measure: str
    year: int
    value: float | None
    cv: float | None = None
    fleet: str | None = None
    reason: str | None = None
    is_withheld: bool = False
    is_part_year: bool = False
    unobserved_share: float = 0


@dataclass(frozen=True)
class CatchSource:
    description: str
    totals: list[Amount]
    # The fleets in order, their parts of the totals, and their discards, live and dead.
    fleets: list[str] = field(default_factory=list)
    deaths: list[Amount] = field(default_factory=list)
    discards: list[Amount] = field(default_factory=list)


def read_source(views: StudyViews, choices: SeriesChoices, *, by_fleet: bool) -> CatchSource:
    """Removals, where a study has them, hold all that its other sources do."""
    readers: dict[str, tuple[str, Callable[..., CatchSource]]] = {
        "removals": ("total_removals", _removals),
        "catch_history": ("catch_by_species", _catch_history),
        "discards": ("discard_estimates", _discards),
    }
    found = {source: rows for source, (view, _) in readers.items() if (rows := views.rows(view))}
    if not found:
        raise SharkmortError(
            f"The study {views.study} has no {'public ' * views.is_public}catch to export:"
            " it needs a [[removals]] rule, a catch_history or a [[discards]] rule."
        )
    source = choices.source
    if source is None:
        ruled = [s for s in found if any(r.get("rule", "") == choices.rule for r in found[s])]
        regional = ["catch_history"] if choices.region else []
        source = next(iter(ruled or regional or found.keys() & {"removals"}), None)
    source = settled("--source", source, found)
    unused = {
        "--rule": choices.rule and source == "catch_history",
        "--region": choices.region and source != "catch_history",
        "--scenario": choices.scenario and source != "removals",
    }
    for flag in filter(unused.get, unused):
        raise SharkmortError(f"{flag} does not apply to {source}: drop it, or change --source.")
    return readers[source][1](views, found[source], choices, by_fleet)


def _removals(
    views: StudyViews, rows: list[Row], choices: SeriesChoices, by_fleet: bool
) -> CatchSource:
    rule = choices.rule or views.base_case("removals")
    rule = settled("--rule", rule, (row["rule"] for row in rows))
    scenario = settled("--scenario", choices.scenario or "base", (r["scenario"] for r in rows))
    rows = [row for row in rows if (row["rule"], row["scenario"]) == (rule, scenario)]
    description = f"total removals of the rule {rule}, {scenario} scenario"
    totals = [_amount(row, row["total"]) for row in rows]
    if not by_fleet:
        return CatchSource(description, totals)
    parts = views.rows("removal_fleet_totals", rule=rule, scenario=scenario)
    if not parts and any(row["discard_deaths"] for row in rows):
        raise SharkmortError("Removals by fleet are not public: export them without --public.")
    parts.sort(key=lambda row: row["fleet_number"])
    fleets = list(dict.fromkeys(row["fleet"] for row in parts))
    deaths = [_amount(row, row["total"], row["fleet"]) for row in parts]
    if any(row["landings"] != 0 for row in rows):
        fleets.append("landings" if "landings" not in fleets else "landings of the catch history")
        deaths += [_amount(row | {"cv": 0}, row["landings"], fleets[-1]) for row in rows]
    return CatchSource(description, totals, fleets, deaths, _fleet_discards(views, rule, parts))


def _fleet_discards(views: StudyViews, rule: str, parts: list[Row]) -> list[Amount]:
    """With the CV of the rule behind each fleet, whose gears may covary; else with its own."""
    cell = itemgetter("fleet", "species", "measure", "year")
    gears: dict[object, list[Row]] = {}
    for row in views.rows("removals_by_fleet", rule=rule, scenario="base"):
        gears.setdefault(cell(row), []).append(row)
    estimates = {"discards": "discard_totals", "survey_bycatch": "survey_bycatch_estimates"}
    cvs = {
        (kind, row["rule"], row["species"], row["year"], row["measure"]): row["cv"]
        for kind, view in estimates.items()
        for row in views.rows(view)
    }
    amounts = []
    for row in parts:
        both = (row["dead_discards"], row["live_discards"])
        amount, cv = None if None in both else sum(both), None
        if amount and (own := gears.get(cell(row))):
            key = (own[0]["source_kind"], own[0]["source_rule"], row["species"], row["year"])
            cv = cvs.get((*key, row["measure"]), cvs.get((*key, "number"), _own_cv(own, amount)))
        amounts.append(_amount(row | {"cv": cv}, amount, row["fleet"]))
    return amounts


def _own_cv(gears: list[Row], discards: float) -> float | None:
    terms = ("dead_variance", "live_variance", "covariance", "covariance")
    variances = [gear[term] for gear in gears for term in terms]
    return None if None in variances else math.sqrt(max(sum(variances), 0)) / discards


def _catch_history(
    views: StudyViews, rows: list[Row], choices: SeriesChoices, by_fleet: bool
) -> CatchSource:
    region = settled("--region", choices.region, (row["region"] or "none" for row in rows))
    rows = [row for row in rows if row["is_latest"] and (row["region"] or "none") == region]
    totals = [
        _amount(
            row | {"measure": measure, "cv": 0}, None if row[name] is None else row[name] * unit
        )
        for measure, name, unit in (("weight_kg", "catch_t", KG_PER_T), ("number", "number", 1))
        for row in rows
    ]
    named = [f"{name} {rows[0][name]}" for name in ("region", "vintage") if rows[0][name]]
    return CatchSource(", ".join(["the catch history", *named]), totals, ["catch"], totals)


def _discards(
    views: StudyViews, rows: list[Row], choices: SeriesChoices, by_fleet: bool
) -> CatchSource:
    rule = settled("--rule", choices.rule, (row["rule"] for row in rows))
    dead = [_amount(r, r["estimate"]) for r in rows if (r["rule"], r["fate"]) == (rule, "dead")]
    both = [_amount(row, row["estimate"]) for row in views.rows("discard_totals", rule=rule)]
    description = (
        f"the dead discards of the rule {rule} alone, without the landings and post-release"
        " deaths that a [[removals]] rule adds"
    )
    return CatchSource(description, dead, [rule], dead, both)


def _amount(row: Row, value: float | None, fleet: str | None = None) -> Amount:
    hidden = _AMOUNTS.intersection(row.get("withheld_columns") or ())
    return Amount(
        row["species"],
        row["measure"],
        row["year"],
        value,
        cv=row["cv"],
        fleet=fleet,
        reason=row["reason"],
        is_withheld=value is None and bool(row.get("withheld") or hidden),
        is_part_year=bool(row.get("partial_year")),
        unobserved_share=row.get("unobserved_share") or 0,
    )
