"""Where a rule's two sides may not count trips or fishing alike, as its plan reports."""

import re
from collections.abc import Iterator, Mapping

from sharkmort.names import column_name
from sharkmort.pipeline.rows.loaded import Loaded, listed
from sharkmort.store.queries import Row
from sharkmort.study.one_row import NAMES_ANIMALS, NAMES_FISHING
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.discards.steps.conventions import LONGEST_PAUSE_DAYS

_NAMES_NOTE = r"(^|_)(cv|se|sd|ci|variance|length|weight|notes?|comments?|source|page|table)(_|$)"
_PERIODS = ("year", "quarter", "month")
Finding = tuple[str, str, bool]


def findings(rule: Discards, kinds: Mapping[str, Loaded], plan: Row) -> Iterator[Finding]:
    """Each is a message, a remedy, and whether it stops the build."""
    named = {*rule.stratum_columns, *map(column_name, rule.where)}
    if rule.sampling_unit == "trip" and "hauls" in kinds:
        yield from _reused_trip_ids(kinds["hauls"], are_listed="trips" in kinds)
    if rule.denominator == "trips" and plan.get("logbook_divisions") and "trips" in kinds:
        of_hauls = set().union(*kinds["hauls"].given.values()) if "hauls" in kinds else set()
        if names := sorted({"year", *named}.intersection(plan["logbook_divisions"]) - of_hauls):
            yield (
                f"The logbook has trips with more than one {listed(names)}, which count as a trip"
                " in each, but an observed trip has only one; the estimates may be too high",
                f"Load the hauls with their {listed(names)}, or raise by effort or kept weight",
                False,
            )
    if plan.get("logbook_divisions") is not None and "hauls" in kinds:
        yield from _undivided_trips(rule, kinds, plan["logbook_divisions"])
        yield from _other_periods(rule, kinds, plan)
    if "fleet_totals" in kinds:
        yield from _selected_species(kinds["fleet_totals"], named)
        if rule.denominator in ("trips", "hauls", "effort"):
            yield from _trips_by_species(kinds["fleet_totals"], named)
    if "observer_totals" in kinds:
        yield from _like_cells(kinds["observer_totals"], named, plan["cell_attributes"])


def _reused_trip_ids(hauls: Loaded, *, are_listed: bool) -> Iterator[Finding]:
    """Where a file of trips lists each id once, two vessels on one trip may be a pair."""
    [found] = hauls.fetch(
        f"""select count(*) as trips, count(*) filter (where vessels) as vessel,
            count(*) filter (where years) as year,
            min(trip) filter (where vessels or years) as first
        from (
            select trip, min(vessel) <> max(vessel) as vessels, min(year) < max(year) and coalesce(
                max(date) - min(date) > {LONGEST_PAUSE_DAYS} + 3 * count(*),
                max(year) - min(year) > 1
            ) as years
            from {hauls.rows()} where trip is not null group by trip
        )"""
    )
    for name in ("vessel", "year"):
        if found[name]:
            yield (
                f"The hauls of {found[name]:,} of the {found['trips']:,} trips, such as"
                f" {found['first']!r}, lie in more than one {name}, and count as one trip",
                f"If each {name} numbers its own trips, join the two headers in every file:"
                f' columns = {{ trip = ["{name}", "trip"] }}',
                found[name] > found["trips"] / 2
                and found["trips"] > 1
                and not (are_listed and name == "vessel"),
            )


def _undivided_trips(
    rule: Discards, kinds: Mapping[str, Loaded], divisions: list[str]
) -> Iterator[Finding]:
    """The rate of hauls in an area is not that of the trips that a logbook puts there whole."""
    hauls, fleet = kinds["hauls"], kinds["fleet_totals"]
    names = {*rule.stratum_columns} - {*_PERIODS, *divisions}
    names &= set().union(*hauls.given.values())
    if rule.sampling_unit == "trip" and "trips" in kinds:
        names.difference_update(*kinds["trips"].given.values())
    # Counts of trips beside the logbook may be divided in any way.
    is_logbook = all("trip" in given for given in fleet.given.values())
    for name in sorted(names) if is_logbook else ():
        [found] = hauls.fetch(
            f"""select count(*) as trips, count(*) filter (where differs) as divided from (
                select min({hauls.cell(name)}) <> max({hauls.cell(name)}) as differs
                from {hauls.rows()} where trip is not null group by trip
            )"""
        )
        if found["divided"] > 0.05 * found["trips"]:
            yield (
                f"The logbook gives each trip one {name}, but {found['divided']:,} of the"
                f" {found['trips']:,} observed trips are divided by that of their hauls; the"
                " estimates may be biased",
                f"Give each observed trip the {name} that the logbook would, in a file of trips,"
                f' with unit = "trip"; or leave {name} out of `strata`',
                False,
            )


def _other_periods(rule: Discards, kinds: Mapping[str, Loaded], plan: Row) -> Iterator[Finding]:
    """A trip over the turn of a year or quarter may lie in both on only one of the two sides."""
    hauls, fleet = kinds["hauls"], kinds["fleet_totals"]
    given = set().union(*hauls.given.values())
    if given.isdisjoint(("date", *_PERIODS)) or any("trip" not in g for g in fleet.given.values()):
        return
    differ = ", ".join(f"min({name}) < max({name}) as {name}s" for name in _PERIODS)
    counts = ", ".join(f"count(*) filter ({name}s) as {name}" for name in _PERIODS)
    [found] = hauls.fetch(
        f"""select count(*) as trips, {counts}, count(*) filter (by_date) as by_date from (
            select {differ}, year(min(date)) < year(max(date)) as by_date
            from {hauls.rows()} where trip is not null group by trip
        )"""
    )
    divisions = plan["logbook_divisions"]
    names = ["year"] * (not plan["hauls_take_trip_year"]) + rule.stratum_columns
    for name in names:
        if name in _PERIODS and name not in divisions and found[name] > 0.01 * found["trips"]:
            yield (
                f"The logbook gives each trip one {name}, but {found[name]:,} of the"
                f" {found['trips']:,} observed trips are divided between two by their hauls; the"
                " estimates may be biased",
                "Date the observed trips as the logbook does, such as by landing, in a file of"
                " trips, and leave the hauls' dates out with `ignore`. If the logbook lists a"
                f" trip in each {name}, give it the dates of fishing",
                False,
            )
    if (
        "year" in divisions
        and found["by_date"]
        and not found["year"]
        and not fleet.fetch(f"select 1 from {fleet.rows()} where year <> year(date) limit 1")
    ):
        yield (
            "The logbook counts a trip over the New Year in both years, but observed ones state"
            f" one year (trips: {found['by_date']:,}); the estimates may be biased",
            'Let the dates of the hauls give their years, with ignore = ["year"]',
            False,
        )


def _selected_species(fleet: Loaded, named: set[str]) -> Iterator[Finding]:
    names = sorted(name for name in fleet.attributes(fleet.files) if name in named)
    names = [
        name for name in names if re.search(NAMES_ANIMALS, name) and name not in ("species", "sex")
    ]
    if names and fleet.fetch(
        "select 1 from internal.uncounted_lines where study = $study and len(measures) > 0"
        f" and source_part_id in {[*fleet.files]}"
    ):
        yield (
            f"The fleet's file repeats its fishing for each {names[0]}, so a rule cannot select or"
            " divide the fleet by it",
            "Select those rows with `where` in the data block",
            True,
        )


def _trips_by_species(fleet: Loaded, named: set[str]) -> Iterator[Finding]:
    """Whole counts of the trips that landed each species overlap, by an amount that is unknown."""
    for part_id, file in fleet.files.items():
        attributes = fleet.attributes([part_id])
        animals = [name for name in attributes if re.search(NAMES_ANIMALS, name)]
        if not animals or (named - {"species", "sex"}).intersection(animals):
            continue
        key = [*fleet.one_row.key, *(n for n in attributes if re.search(NAMES_FISHING, n))]
        if fleet.fetch(
            f"""select 1 from (
                select row({", ".join(map(fleet.cell, key))}) as fishing, sum(trips) as landing
                from {fleet.rows([part_id])} where trips > 0 and trip is null
                group by fishing, {", ".join(map(fleet.cell, animals))}
            ) group by fishing
            having min(landing) < max(landing) and bool_and(landing = round(landing)) limit 1"""
        ):
            yield (
                f"{file} has other numbers of trips for each {animals[0]}, and they are added, so"
                " the fishing of a trip that landed two may count twice",
                "Give the fleet's fishing once for all species, or raise by kept weight. If each"
                f" row has trips of its own, leave {listed(animals)} out with `ignore`",
                False,
            )


def _like_cells(totals: Loaded, named: set[str], of_fishing: list[str]) -> Iterator[Finding]:
    """Rows that give the same fishing and differ in an attribute may be one cell, or two."""
    attributes = totals.attributes(totals.files)
    cell = ["year", "quarter", "month", "area", "gear", "target", *named.intersection(attributes)]
    for name in attributes:
        if name in named or re.search(f"{NAMES_ANIMALS}|{_NAMES_NOTE}", name):
            continue
        is_apart = name in of_fishing
        key = ", ".join(map(totals.cell, [*cell, *([] if is_apart else of_fishing)]))
        [found] = totals.fetch(
            f"""select bool_or(kinds > 1 and amounts = 1) as is_alike,
                bool_or(amounts > 1) as differs, count(*) > 1 and (
                    select count(distinct row(species, fate, {totals.cell(name)}))
                        = count(distinct row(species, fate)) from {totals.rows()}
                ) as is_of_species
            from (
                select count(distinct {totals.cell(name)}) as kinds,
                    count(distinct row(trips, hauls, kept_kg, effort)) as amounts
                from {totals.rows()} group by {key}
            )"""
        )
        if found["is_alike"] and not (found["differs"] if is_apart else found["is_of_species"]):
            yield (
                f"Observer totals that differ in {name} give the same amounts of fishing, and are"
                f" taken for {'different fishing, which is added' if is_apart else 'the same'}",
                f"If {name} tells fishing apart, make it part of the area: columns = {{ area ="
                f' ["{name}"] }}. If it describes the animals, leave it out with `ignore`',
                False,
            )
