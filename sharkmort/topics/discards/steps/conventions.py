"""Finds how a study's files count years, trips and cells, so that both sides can count alike."""

import re
from collections.abc import Iterator

from sharkmort.pipeline.rows.loaded import Loaded, loaded_kinds
from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection, Row
from sharkmort.study.one_row import NAMES_ANIMALS, NAMES_FISHING
from sharkmort.study.rule import Rows, Rule
from sharkmort.topics.discards.kinds.observer import NAMES_SUMMARY

TABLE = "stored_fishing_conventions"
ENDS_TABLE = "stored_trip_ends"
# Fishing this many days apart under one id is two trips.
LONGEST_PAUSE_DAYS = 120
# Where each year numbers its own trips, only a pause this short shows that a trip goes on.
SHORT_PAUSE_DAYS = 31


def fishing_conventions(con: Connection, study: str, _: Rule) -> Rows:
    kinds = loaded_kinds(con, study)
    trips, hauls, fleet, totals = map(
        kinds.get, ("trips", "hauls", "fleet_totals", "observer_totals")
    )
    takes_year, warnings = _years(trips, hauls, fleet) if trips and hauls else (False, [])
    warnings += [found for rows in (trips, hauls) if rows for found in _fractions(rows, trips)]
    divisions, ends = _divisions(fleet, hauls) if fleet and _lists_trips(fleet) else (None, [])
    row = {
        "hauls_take_trip_year": takes_year,
        "logbook_divisions": divisions,
        "cell_attributes": [
            name
            for name in (totals.attributes(totals.files) if totals else ())
            if re.search(NAMES_FISHING, name)
            and not re.search(f"{NAMES_ANIMALS}|{NAMES_SUMMARY}", name)
        ],
    }
    return {TABLE: [row], WARNINGS_TABLE: warnings, ENDS_TABLE: ends}


def _years(trips: Loaded, hauls: Loaded, fleet: Loaded | None) -> tuple[bool, list[Row]]:
    """A trip with no haul in its stated year shows that the trips give fishing years."""
    [found] = hauls.fetch(
        f"""select count(*) filter (where is_elsewhere and is_stated) as stated,
            count(*) filter (where is_elsewhere) as elsewhere, sum(moved) as moved,
            bool_and(is_by_date) as is_by_date, min(place) filter (where is_elsewhere) as place
        from (
            select bool_and(h.year <> t.year) as is_elsewhere,
                bool_or(t.year is distinct from year(t.date)) as is_stated,
                count(*) filter (where h.year <> t.year) as moved,
                bool_and(h.year is not distinct from year(h.date)) as is_by_date,
                min([h.part_id, h.line]) as place
            from {hauls.rows()} as h inner join {trips.rows()} as t using (trip)
            where h.year is not null group by trip
        )"""
    )
    if not found["stated"]:
        return False, []
    by_calendar = fleet is not None and not fleet.fetch(
        f"select 1 from {fleet.rows()} where year is distinct from year(date) limit 1"
    )
    takes_year = found["is_by_date"] and not by_calendar
    part_id, line = found["place"]
    warning = {
        "code": "hauls_in_another_year",
        "message": f"Hauls lie outside the year that their trip states (hauls: {found['moved']:,}),"
        f" and are counted in {'the year of the trip' if takes_year else 'their own year'}",
        "remedy": "Check that the fleet's years mean the same. If they are fishing years, say"
        " `year_starts` at the top of the study",
        "file": hauls.files[part_id],
        "line": line,
    }
    return takes_year, [warning]


def _fractions(rows: Loaded, trips: Loaded | None) -> Iterator[Row]:
    """A file that writes 1 for a whole haul does not mean that by an empty cell."""
    parts = [part for part, given in rows.given.items() if "sampled_fraction" in given]
    empty = "sampled_fraction is null"
    if trips and trips is not rows:
        known = f"select trip from {trips.rows()} where sampled_fraction is not null"
        empty += f" and (trip in ({known})) is not true"
    query = f"""select part_id, count(*) filter (where is_empty) as n,
            min(line) filter (where is_empty) as line
        from (select *, {empty} as is_empty from {rows.rows(parts)}) group by part_id
        having n > 0 and bool_or(sampled_fraction = 1) order by part_id"""
    for found in rows.fetch(query) if parts else ():
        yield {
            "code": "empty_sampled_fraction",
            "message": "Fishing with no sampled_fraction is taken as wholly watched"
            f" (rows: {found['n']:,}; this is the first)",
            "remedy": "Fill it in: 1 if all was watched, and 0 if none was",
            "file": rows.files[found["part_id"]],
            "line": found["line"],
        }


def _lists_trips(fleet: Loaded | None) -> bool:
    given = fleet.given.values() if fleet else ()
    return any("trip" in names and "trips" not in names for names in given)


def _divisions(fleet: Loaded, hauls: Loaded | None) -> tuple[list[str], list[Row]]:
    """The columns in which the rows of one logbook trip differ, and its `_trip_ends`."""
    logbook = f"(from {fleet.rows()} where trip is not null and trips is null)"
    if not fleet.fetch(
        f"select 1 from {logbook} group by hash(vessel, trip) having count(*) > 1 limit 1"
    ):
        return [], []
    names = ["quarter", "month", "area", "gear", "target", *fleet.attributes(fleet.files)]
    differ = ", ".join(f"min({cell}) <> max({cell})" for cell in map(fleet.cell, names))
    any_differ = ", ".join(f"bool_or(differs[{place + 1}])" for place in range(len(names)))
    # An id in two years may be one trip over the New Year, or two trips.
    observed = "false"
    if hauls:
        observed = (
            f"trip in (select trip from {hauls.rows()} group by trip having min(year) < max(year))"
        )
    [found] = fleet.fetch(
        f"""with years as (
            select vessel, trip, year, min(date) as first, max(date) as last, [{differ}] as differs
            from {logbook} group by vessel, trip, year
        )
        select [{any_differ}] as differs, coalesce(
            avg(cast(pause <= {LONGEST_PAUSE_DAYS} as integer)) > 0.5,
            bool_or(goes_on and {observed}) or avg(cast(goes_on as integer)) between 1e-12 and 0.2
        ) as spans_years, bool_or(pause <= {SHORT_PAUSE_DAYS}) as some_go_on
        from (
            select *, coalesce(lead(year) over own = year + 1, false) as goes_on,
                lead(first) over own - last as pause
            from years window own as (partition by vessel, trip order by year)
        )"""
    )
    divisions = [name for name, differs in zip(names, found["differs"], strict=True) if differs]
    if found["spans_years"] or not found["some_go_on"]:
        return ["year"] * bool(found["spans_years"]) + divisions, []
    return ["year", *divisions], [] if hauls and _joins_trips(hauls) else _trip_ends(fleet, logbook)


def _trip_ends(fleet: Loaded, logbook: str) -> list[Row]:
    """Where ids restart, the end of a trip over the New Year is not that year's trip of its id."""
    return fleet.fetch(
        f"""with paused as (
            select part_id, line, vessel, trip, year, date, date - lag(date) over (
                partition by vessel, trip order by date, part_id, line
            ) <= {SHORT_PAUSE_DAYS} as goes_on from {logbook} where date is not null
        )
        select part_id as source_part_id, line from paused
        qualify bool_and(goes_on is true) over (partition by vessel, trip, year order by date)
        order by all"""
    )


def _joins_trips(hauls: Loaded) -> bool:
    """Whether the observers' ids join such an end to a later trip. The logbook's then do too."""
    return bool(
        hauls.fetch(
            f"""select 1 from {hauls.rows()} where trip is not null qualify date - lag(date) over (
                partition by trip, year order by date
            ) > {LONGEST_PAUSE_DAYS} limit 1"""
        )
    )


STEPS = [
    Step(
        "fishing_conventions",
        "study",
        reads=("trips", "hauls", "fleet_totals", "observer_totals"),
        stores=(TABLE, WARNINGS_TABLE, ENDS_TABLE),
        run=fishing_conventions,
    )
]
