"""Fetches the units that a rule selects, with their terms and their catch."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from sharkmort.errors import MAX_FAULTS_LISTED, Fault, InputError, raise_faults
from sharkmort.pipeline.step import WARNINGS_TABLE
from sharkmort.store.queries import Connection, Row, fetch_rows, literal
from sharkmort.study.keys import Where
from sharkmort.topics.discards.rules.discards import Discards, catch_filters
from sharkmort.topics.discards.steps.plan import plan_selection
from sharkmort.topics.modelling.stats.sample import Flags, Floats, Indices
from sharkmort.topics.modelling.steps.stand_ins import StandIns

FATES = ("live", "dead")
_NO_FLEET = ("fleet_totals", "observer_totals")

# For an index every animal counts as a discard, and its own fate is an attribute to select by.
_EVERY_FATE = """
    select * replace (
        'dead' as fate,
        map_concat(coalesce(attributes, map {{}}), map {{'fate': case
            when fate <> 'unknown' or {selects_unknown} then fate
            when status_at_haul = 'alive' then 'live' else 'dead' end}}) as attributes
    ) from main.catch"""
_UNITS = """
    select u.unit_id, u.year, u.denominator as effort, u.file, u.line, u.trip, u.haul, u.vessel,
        e.watched, stratum_label({strata}, e.levels) as stratum, {cells}
    from discard_units as u
    inner join (
        select unit_id, any_value(levels) as levels, sum(denominator * sampled_fraction) as watched
        from discard_efforts where sampled_fraction > 0 group by unit_id
    ) as e using (unit_id)
    order by u.unit_id"""
_WITHOUT_OWN_AMOUNT = """
    select h.file, h.line from hauls as h
    left join trips as t on h.study = t.study and h.trip = t.trip
    where h.study = $study and h.trip in (select unnest($trips))
        and fishing_amount($name, t.kept_kg, t.effort, t.attributes) is null
    qualify count(*) over (partition by h.trip) > 1
    order by all limit 1"""
_CATCHES = """
    select species, measure, fate, list(unit_id) as unit_ids, list(amount) as amounts
    from discard_unit_catches group by all"""
_MISSING = """
    select species, measure, fate, year, arg_min(file, line) as file, min(line) as line
    from (
        select *, unnest(['number', 'weight_kg']) as measure, unnest([number, weight_kg]) as amount
        from discard_records where dropped_by is null and fate_given <> 'kept'
    ) where amount is null group by all order by all"""


@dataclass(frozen=True)
class Places:
    """Rows of fishing: where each stands, and its cells of the columns that a model reads."""

    files: list[str]
    lines: list[int]
    cells: dict[str, list[str]]


@dataclass(frozen=True)
class Series:
    """The catch of one species, measure and fate on each unit."""

    species: str
    measure: str
    fate: str
    catch: Floats
    recorded_from: int
    # For each year in which some catch lacks this measure, the first such row.
    missing: dict[int, Row]

    def usable(self, years: Indices) -> Flags:
        """Leaving out only the units with a missing value would lower the year's rate."""
        return (years >= self.recorded_from) & ~np.isin(years, list(self.missing))


@dataclass(frozen=True)
class Observed:
    """A trip whose hauls differ in a term is several units."""

    places: Places
    trips: list[str | None]
    hauls: list[str | None]
    vessels: list[str | None]
    strata: list[str]
    year: Indices
    effort: Floats
    cluster: Indices
    cluster_column: str | None
    share: Floats  # of a sampling unit
    watched: Floats  # the share of its catch that was watched
    series: list[Series]
    species: list[Row]
    doubts: list[Row]
    selection: StandIns


def observed_units(
    con: Connection, study: str, rule: Discards, fates: Where | None = None
) -> Observed:
    """With `fates`, which is an index's `where` on fate, kept catch counts too, and all as dead."""
    columns = list(dict.fromkeys([*rule.stratum_columns, *rule.model_columns]))
    if rule.cluster_column not in (None, "year", *columns):
        columns.append(str(rule.cluster_column))
    selection, plan = _select(con, study, rule, columns, fates)
    cells = [f"e.levels[{i + 1}] as cell_{i}" for i in range(len(columns))]
    strata = f"[{', '.join(map(literal, rule.stratum_columns))}]::varchar[]"
    query = _UNITS.format(strata=strata, cells=", ".join(cells))
    units = selection.columns(query, ("discard_units", "discard_efforts"))
    _refuse_amounts_of_hauls(con, study, rule, units["trip"].tolist())
    species = plan["stored_discard_species"]
    catches = dict(_catches(selection, units["unit_id"]))
    units, catches = _with_effort(rule, units, catches)

    missing = selection.rows(_MISSING, ("discard_records",))
    series = [
        Series(
            *key,
            catches.get(key, np.zeros(len(units["year"]))),
            row["recorded_from"] or 0,
            {m["year"]: m for m in missing if (m["species"], m["measure"], m["fate"]) == key},
        )
        for row in species
        for measure in row["measures"]
        for fate in (FATES if fates is None else FATES[1:])
        for key in [(row["species"], measure, fate)]
    ]
    named = {name: units[f"cell_{i}"].tolist() for i, name in enumerate(columns)}
    effort = np.asarray(units["effort"], float)
    year, trips = units["year"].astype(np.intp), units["trip"].tolist()
    cluster_column, cluster, share = _clusters(rule, named | {"year": year.tolist()}, trips)
    return Observed(
        places=Places(units["file"].tolist(), units["line"].tolist(), named),
        trips=trips,
        hauls=units["haul"].tolist(),
        vessels=units["vessel"].tolist(),
        strata=units["stratum"].tolist(),
        year=year,
        effort=effort,
        cluster=cluster,
        cluster_column=cluster_column,
        share=effort if rule.denominator == "trips" else share,
        watched=np.asarray(units["watched"], float) / effort,
        series=series,
        species=species,
        doubts=plan[WARNINGS_TABLE],
        selection=selection,
    )


def _select(
    con: Connection, study: str, rule: Discards, columns: list[str], fates: Where | None
) -> tuple[StandIns, dict[str, list[Row]]]:
    """Selects as the rule would if these columns were its strata, and there were no fleet."""
    divided = rule.model_copy(update={"strata": columns, "cluster": None})
    plan = plan_selection(con, study, divided, without=_NO_FLEET)
    if fates is None:  # the rule's own plan has given its warnings, but for how trips are divided
        counts_trips = rule.denominator == "trips"
        given = plan_selection(con, study, rule, without=_NO_FLEET) if counts_trips else plan
        plan[WARNINGS_TABLE] = [w for w in plan[WARNINGS_TABLE] if w not in given[WARNINGS_TABLE]]
    else:  # a logbook has no say in an index
        plan["stored_discard_plans"][0]["logbook_divisions"] = None
        _leave_out_totals(con, study, rule, plan)
    by_fate = catch_filters(fates or {})
    plan["stored_discard_plans"][0]["catch_filters"] += by_fate
    unknown = any("unknown" in one["texts"] for one in by_fate)
    views = {} if fates is None else {"catch": _EVERY_FATE.format(selects_unknown=unknown)}
    selection = StandIns(con, study, divided, views)
    for table, rows in (divided.rows() | plan).items():
        if table != WARNINGS_TABLE:
            selection.store(table, rows)
    raise_faults(
        Fault(r["message"], r["remedy"], r["file"], r["line"], r["column_name"], rule=rule.name)
        for r in selection.rows_of_file("discard_selection_faults")[: MAX_FAULTS_LISTED + 1]
    )
    return selection, plan


def _refuse_amounts_of_hauls(
    con: Connection, study: str, rule: Discards, trips: list[str | None]
) -> None:
    """The model would be fitted to the amounts of hauls, and predict from those of whole trips."""
    raise_faults(
        Fault(
            f"The term {name} is an amount, and this haul's trip has no total of its own",
            f'Give each trip its {name}, or say unit = "haul"',
            row["file"],
            row["line"],
            name,
            rule=rule.name,
        )
        for name in rule.amount_terms
        if rule.sampling_unit == "trip"
        for row in fetch_rows(
            con, _WITHOUT_OWN_AMOUNT, {"study": study, "name": name, "trips": trips}
        )
    )


def _leave_out_totals(
    con: Connection, study: str, rule: Discards, plan: dict[str, list[Row]]
) -> None:
    """A species that only observer totals name was not recorded on the units, and is not absent."""
    only_totals = con.execute(
        """select species from observer_totals where study = $study
        except select species from catch where study = $study
        except select species from wide_species where study = $study and kind = 'catch'""",
        {"study": study},
    ).fetchall()
    selected = plan["stored_discard_species"]
    plan["stored_discard_species"] = [s for s in selected if (s["species"],) not in only_totals]
    if names := [s["species"] for s in selected if (s["species"],) in only_totals]:
        message = f"An index cannot use observer totals, so there is none of {', '.join(names)}"
        warning = {"code": "index_totals", "message": message, "remedy": "Load the catch records"}
        plan[WARNINGS_TABLE].append({"rule": rule.name, **warning})


def _catches(selection: StandIns, ids: Indices) -> Iterator[tuple[tuple[str, str, str], Floats]]:
    found = selection.columns(_CATCHES, ("discard_unit_catches",))
    for species, measure, fate, unit_ids, amounts in zip(*found.values(), strict=True):
        catch = np.zeros(len(ids))
        catch[np.searchsorted(ids, unit_ids)] = amounts
        yield (species, measure, fate), catch


def _with_effort(
    rule: Discards, units: dict[str, Any], catches: dict[tuple[str, str, str], Floats]
) -> tuple[dict[str, Any], dict[tuple[str, str, str], Floats]]:
    """A unit with neither effort nor catch says nothing of the rate, and is dropped."""
    fished = np.asarray(units["effort"] > 0)
    caught = sum(catches.values(), np.zeros(len(fished))) > 0
    message = f"This {rule.sampling_unit} has catch and no effort, so it has no rate to model"
    remedy = "Fill in its effort, or leave it out with `where`"
    raise_faults(
        Fault(message, remedy, units["file"][i], units["line"][i], rule.denominator, rule=rule.name)
        for i in np.flatnonzero(caught & ~fished)[: MAX_FAULTS_LISTED + 1]
    )
    if not fished.any():
        message = f"A model needs observed {rule.sampling_unit}s with effort, and there are none"
        raise InputError(Fault(message, "Load them as trips or hauls", rule=rule.name))
    return (
        {name: column[fished] for name, column in units.items()},
        {key: catch[fished] for key, catch in catches.items()},
    )


def _clusters(
    rule: Discards, cells: dict[str, list[Any]], trips: list[str | None]
) -> tuple[str | None, Indices, Floats]:
    """The column of the clusters, each unit's cluster, and its share of a sampling unit."""
    whole_trips = _numbered([place if trip is None else trip for place, trip in enumerate(trips)])
    share = np.ones(len(trips))
    if rule.sampling_unit == "trip":
        share /= np.bincount(whole_trips)[whole_trips]
    if rule.cluster_column:
        return rule.cluster_column, _numbered(cells[rule.cluster_column]), share
    return "trip" if rule.sampling_unit == "haul" and any(trips) else None, whole_trips, share


def _numbered(names: list[Any]) -> Indices:
    """In sorted order, so that the folds do not depend on the order of the rows."""
    order = sorted(set(names), key=lambda name: (isinstance(name, str), name))
    numbers = {name: number for number, name in enumerate(order)}
    return np.array([numbers[name] for name in names], np.intp)
