"""Reads a study's annual deaths from its removals, its catch history or its discards."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from operator import itemgetter

from sharkmort.confidence import Z_95
from sharkmort.errors import SharkmortError
from sharkmort.exports.study_views import StudyViews
from sharkmort.store.queries import Row
from sharkmort.topics.handoff.amounts import KG_PER_T, Amount
from sharkmort.topics.handoff.choices import SeriesChoices, settled

# The outcomes of rows that were caught, and that a rule's total lacks.
_PASSED_OVER = (
    "a total whose landings are not given",
    "discards that no fleet takes from the catch history",
    "live discards that no fleet counts",
)
_OTHER_MEASURE = {"weight_kg": "number", "number": "weight_kg"}
_AMOUNTS = {"total", "landings", "dead_discards", "live_discards", "estimate", "catch_t", "number"}


@dataclass(frozen=True)
class Fleet:
    name: str
    # All that it kills but its own landings; and its discards, live and dead.
    deaths: list[Amount] = field(default_factory=list)
    discards: list[Amount] = field(default_factory=list)
    landings: list[Amount] = field(default_factory=list)
    # Whether it only stands for the landings that belong to no fleet.
    is_rest: bool = False

    def keeping(self, wanted: Callable[[Amount], bool]) -> "Fleet":
        lists = (self.deaths, self.discards, self.landings)
        deaths, discards, landings = (list(filter(wanted, amounts)) for amounts in lists)
        return replace(self, deaths=deaths, discards=discards, landings=landings)


@dataclass(frozen=True)
class CatchSource:
    description: str
    totals: list[Amount]
    fleets: list[Fleet] = field(default_factory=list)
    # The groups of species in a survey's rule or a catch history, each with one of its members.
    groups: list[tuple[str, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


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
    totals = [_amount(_uncertain(row, "total"), row["total"]) for row in rows]
    groups = _groups(views, rule) if choices.species else []
    notes = [
        f"The rule leaves out rows of {row['file']} as {row['outcome']}."
        for row in views.rows("accounts", section="removals", rule=rule)
        if row["outcome"] in _PASSED_OVER and row["amount"]
    ]
    source = CatchSource(description, totals, groups=groups, notes=list(dict.fromkeys(notes)))
    if not by_fleet:
        return source
    parts = views.rows("removal_fleet_totals", rule=rule, scenario=scenario)
    if not parts and any(row["discard_deaths"] for row in rows):
        raise SharkmortError("Removals by fleet are not public: export them without --public.")
    landed = views.rows("removal_fleet_landings", rule=rule)
    in_order = sorted([*parts, *landed], key=itemgetter("fleet_number"))
    fleets = {row["fleet"]: Fleet(row["fleet"]) for row in in_order if row["fleet"] is not None}
    for row, discards in zip(parts, _fleet_discards(views, rule, parts), strict=True):
        fleets[row["fleet"]].deaths.append(
            _amount(_uncertain(row, "total"), row["total"], row["fleet"])
        )
        fleets[row["fleet"]].discards.append(discards)
    name = "landings" if "landings" not in fleets else "landings of the catch history"
    rest = Fleet(name, is_rest=True)
    for row in _landings(views, rule, rows, landed):
        amounts = fleets[row["fleet"]].landings if row["fleet"] else rest.deaths
        amounts.append(_amount(row | {"cv": 0}, row["landings"], row["fleet"] or rest.name))
    has_rest = any(amount.value != 0 for amount in rest.deaths)
    return replace(source, fleets=[*fleets.values(), *[rest] * has_rest])


def _groups(views: StudyViews, rule: str) -> list[tuple[str, str]]:
    fleets = views.rows("removal_fleets", rule=rule, source_kind="survey_bycatch")
    return [
        (row["species"], row["member"])
        for source in {fleet["source_rule"] for fleet in fleets}
        for row in views.rows("survey_rule_species", section="survey_bycatch", rule=source)
        if row["species"] != row["member"]
    ]


def _landings(views: StudyViews, rule: str, totals: list[Row], by_fleet: list[Row]) -> list[Row]:
    """Each fleet's own; and under no fleet, the rest, in measures that have no total too."""
    cell = itemgetter("species", "year", "measure")
    whole = {cell(row): row for row in [*views.rows("removal_landings", rule=rule), *totals]}
    divided = set(map(cell, by_fleet))
    summed = {(row["species"], row["year"]) for row in totals}
    rest = [row | {"fleet": None} for key, row in whole.items() if key not in divided]
    return [row for row in [*by_fleet, *rest] if (row["species"], row["year"]) in summed]


def _fleet_discards(views: StudyViews, rule: str, parts: list[Row]) -> list[Amount]:
    """With the CV of the rule behind each fleet, whose gears may covary; else with its own.

    Where a mean weight gave the measure, it is the CV of the other measure and of that weight.
    """
    cell = itemgetter("fleet", "species", "measure", "year")
    gears: dict[object, list[Row]] = {}
    for row in views.rows("removals_by_fleet", rule=rule, scenario="base"):
        gears.setdefault(cell(row), []).append(row)
    estimates = {"discards": "discard_totals", "survey_bycatch": "survey_bycatch_estimates"}
    cvs = {
        (kind, row["rule"], row["species"], row["year"], row["measure"]): _uncertain(row)["cv"]
        for kind, view in estimates.items()
        for row in views.rows(view)
    }
    fleets = views.rows("removal_fleets", rule=rule)
    weight_cvs = {fleet["fleet"]: fleet["mean_weight_cv"] for fleet in fleets}
    amounts = []
    for row in parts:
        both = (row["dead_discards"], row["live_discards"])
        amount, cv = None if None in both else sum(both), None
        if amount and (own := gears.get(cell(row))):
            key = (own[0]["source_kind"], own[0]["source_rule"], row["species"], row["year"])
            is_converted = any(gear["mean_weight_kg"] for gear in own)
            measure = _OTHER_MEASURE[row["measure"]] if is_converted else row["measure"]
            cv = cvs.get((*key, measure), _own_cv(own, amount))
            if is_converted and cv is not None:
                cv = math.hypot(cv, weight_cvs[row["fleet"]] or 0)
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
    groups = {
        (total["species"], row["species"])
        for total in rows
        if total["is_total"]
        for row in rows
        if row["year"] == total["year"] and not row["is_total"]
    }
    description = ", ".join(["the catch history", *named])
    return CatchSource(description, totals, [Fleet("catch", totals)], sorted(groups))


def _discards(
    views: StudyViews, rows: list[Row], choices: SeriesChoices, by_fleet: bool
) -> CatchSource:
    rule = settled("--rule", choices.rule, (row["rule"] for row in rows))
    dead = [
        _amount(_uncertain(r), r["estimate"])
        for r in rows
        if (r["rule"], r["fate"]) == (rule, "dead")
    ]
    both = [
        _amount(_uncertain(row), row["estimate"]) for row in views.rows("discard_totals", rule=rule)
    ]
    description = (
        f"the dead discards of the rule {rule} alone, without the landings and post-release"
        " deaths that a [[removals]] rule adds"
    )
    return CatchSource(description, dead, [Fleet(rule, dead, both)])


def _uncertain(row: Row, amount: str = "estimate") -> Row:
    """Units that are all alike give a CV of 0. Their limits still say how little is known."""
    if row["cv"] != 0 or not row.get(amount) or None in (row.get("ci_low"), row.get("ci_high")):
        return row
    return row | {"cv": (row["ci_high"] - row["ci_low"]) / (2 * Z_95 * row[amount])}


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
        lacks_variance=bool(row["cv"] and row.get("strata_without_variance")),
        has_live_discards=bool(row.get("has_live_discards")),
    )
