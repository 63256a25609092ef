"""Fits a `[[discards]]` rule to the study's files: where each filter applies, and to whom."""

import json
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from sharkmort.errors import Fault, raise_faults
from sharkmort.names import suggest
from sharkmort.pipeline.rows.loaded import loaded_kinds
from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.study.rule import Rows, Rule
from sharkmort.topics.discards.kinds.observer import LENGTHS
from sharkmort.topics.discards.rules.discards import (
    CATCH_COLUMNS,
    OBSERVED_KINDS,
    OWN_DENOMINATORS,
    UNIT_KINDS,
    Discards,
    catch_filters,
)
from sharkmort.topics.discards.steps.counting import findings

_BY_SPECIES = ("min_length_cm", "recorded_from", "mean_weight_kg")
_FILTERS = """cast(cast($filters as json) as struct(
    column_name varchar, texts varchar[], numbers double[], low varchar, high varchar,
    negated boolean
)[])"""
_FISHING_COLUMNS = ("quarter", "month", "area", "gear", "target")


@dataclass(frozen=True)
class _File:
    part_id: int
    name: str
    columns: frozenset[str]


class _Files:
    """The study's files by kind, each with its columns and the attributes that rules add."""

    def __init__(self, con: Connection, study: str, without: tuple[str, ...]) -> None:
        self.of: dict[str, list[_File]] = defaultdict(list)
        for part_id, kind, name, columns in con.execute(
            """select s.part_id, s.kind, s.file, s.column_names || coalesce(l.added, [])
            from sources as s left join (
                select source_part_id, list(distinct attribute) as added
                from row_labels where study = $study group by source_part_id
            ) as l on s.part_id = l.source_part_id
            where s.study = $study order by s.part_id""",
            {"study": study},
        ).fetchall():
            if kind not in without:
                self.of[kind].append(_File(part_id, name, frozenset(columns)))

    def columns(self, *kinds: str) -> set[str]:
        return {name for kind in kinds for file in self.of[kind] for name in file.columns}


def plan_discards(con: Connection, study: str, rule: Rule) -> Rows:
    assert isinstance(rule, Discards)
    return plan_selection(con, study, rule)


def plan_selection(
    con: Connection, study: str, rule: Discards, *, without: tuple[str, ...] = ()
) -> Rows:
    """The plan, as if the study had no files of the kinds in `without`."""
    files = _Files(con, study, without)
    species = fetch_rows(
        con,
        f"select *, passes(map {{'species': species}}, {_FILTERS}) as is_selected"
        " from observed_species where study = $study order by species",
        {"study": study, "filters": _filters_on(rule, ["species"])},
    )
    selected = [row for row in species if row["is_selected"]]
    plan: Row = _split_filters(rule, files)
    plan["fleet_parts"] = [file.part_id for file in _fleet_files(rule, files)]
    conventions = "select * exclude (study, rule) from internal.fishing_conventions where study = ?"
    plan |= next(iter(fetch_rows(con, conventions, [study])), {})
    kinds = {name: rows for name, rows in loaded_kinds(con, study).items() if name not in without}
    counting = list(findings(rule, kinds, plan))
    faults = [*_file_faults(rule, files), *_species_faults(rule, species)]
    faults += [(message, remedy) for message, remedy, stops in counting if stops]
    if plan["catch_filters"] and files.of["catch"]:
        faults += _catch_faults(con, study, rule, plan)
    raise_faults(Fault(message, remedy, rule=rule.name) for message, remedy in faults)
    doubts = [*_file_doubts(rule, files, plan), *_species_doubts(rule, selected)]
    doubts += [(message, remedy) for message, remedy, _ in counting]
    doubts += _absent_headers(con, study, rule, selected)
    doubts += _undescribed_discards(con, study, plan, selected)
    return {
        "stored_discard_plans": [plan],
        "stored_discard_species": [_settings(rule, row) for row in selected],
        WARNINGS_TABLE: [
            {"rule": rule.name, "code": "discard_plan", "message": message, "remedy": remedy}
            for message, remedy in doubts
        ],
    }


def _filters_on(rule: Discards, names: list[str]) -> str:
    return json.dumps([one for one in catch_filters(rule.where) if one["column_name"] in names])


def _split_filters(rule: Discards, files: _Files) -> Row:
    """A condition applies to each kind that has its column. Species are chosen apart."""
    conditions = [one for one in catch_filters(rule.where) if one["column_name"] != "species"]
    of_units = files.columns(*UNIT_KINDS) - set(CATCH_COLUMNS)
    columns = {
        "unit_filters": of_units,
        "catch_filters": {*files.columns("catch"), *CATCH_COLUMNS} - of_units,
        "totals_filters": files.columns("observer_totals"),
        "fleet_filters": files.columns("fleet_totals") - set(CATCH_COLUMNS),
    }
    return {
        key: [one for one in conditions if one["column_name"] in known]
        for key, known in columns.items()
    }


def _fleet_files(rule: Discards, files: _Files) -> list[_File]:
    # A logbook that lists its trips by id needs no count of them.
    giving = {"trips", "trip"} if rule.denominator == "trips" else {rule.denominator}
    return [file for file in files.of["fleet_totals"] if giving & file.columns]


def _file_faults(rule: Discards, files: _Files) -> Iterator[tuple[str, str]]:
    per = rule.denominator
    if files.of["fleet_totals"] and not _fleet_files(rule, files):
        remedy = f'Name its header with columns = {{ {per} = "HEADER" }}'
        if per in ("trips", "hauls"):
            remedy += f", or say set = {{ {per} = 1 }} if each row is one"
        elif per not in OWN_DENOMINATORS:
            remedy = suggest(per, {*OWN_DENOMINATORS, *files.columns("fleet_totals")})
        yield f"`per` names {per}, which no file of fleet_totals has", remedy
    observed = files.columns(*OBSERVED_KINDS)
    if observed and per not in (*observed, "trips", "hauls") and not rule.kept_from_catch:
        remedy = f'Name its header with columns = {{ {per} = "HEADER" }}'
        if per == "kept_kg":
            remedy += ", or sum it from the kept catch with kept_from_catch = true"
        yield f"`per` names {per}, which no file of observed trips or hauls has", remedy
    needs_hauls = per == "hauls" or rule.sampling_unit == "haul"
    if (
        needs_hauls
        and files.of["trips"]
        and not files.of["hauls"]
        and not files.of["observer_totals"]
    ):
        counted = per == "hauls" and "hauls" in files.columns("trips")
        if not counted or rule.sampling_unit == "haul":
            remedy = 'Say unit = "trip"' if counted else "Load the hauls, or estimate by trip"
            yield "The rule needs observed hauls, and the study has only trips", remedy
    hauls = files.columns("hauls")
    if rule.sampling_unit == "trip" and hauls and "trip" not in hauls:
        remedy = 'Name the header of the trips with columns = { trip = "HEADER" }, or say '
        remedy += 'per = "hauls"' if per == "trips" else 'unit = "haul"'
        yield "The sampling unit is the trip, and the hauls name none", remedy
    if rule.cluster and files.of["observer_totals"] and not files.columns(*UNIT_KINDS):
        yield "Clusters need records, and the study has only observer totals", "Remove `cluster`"


def _species_faults(rule: Discards, species: list[Row]) -> Iterator[tuple[str, str]]:
    names = [row["species"] for row in species]
    if names and not any(row["is_selected"] for row in species):
        yield "`where` selects no species", suggest(str(rule.where.get("species", "")), names)
    for key in _BY_SPECIES if names else ():
        setting = getattr(rule, key)
        for name in setting if isinstance(setting, dict) else ():
            if name not in names:
                yield f"`{key}` names the species {name!r}, which no file has", suggest(name, names)


def _catch_faults(
    con: Connection, study: str, rule: Discards, plan: Row
) -> Iterator[tuple[str, str]]:
    """A condition that no animal meets would give discards of 0."""
    names = [one["column_name"] for one in plan["catch_filters"]]
    met = con.execute(
        f"select 1 from catch where study = $study and passes(fields, {_FILTERS}) limit 1",
        {"study": study, "filters": _filters_on(rule, names)},
    )
    if not met.fetchall():
        yield (
            f"`where` selects no catch by its {' and '.join(names)}",
            "Check its values against the view `catch`",
        )


def _file_doubts(rule: Discards, files: _Files, plan: Row) -> Iterator[tuple[str, str]]:
    def filtered(key: str) -> set[str]:
        return {one["column_name"] for one in plan[key]}

    for file in files.of["fleet_totals"]:
        if file.part_id not in plan["fleet_parts"]:
            yield (
                f"{file.name} has no {rule.denominator}, so the rule leaves its fishing out",
                "Add that column if the fishing belongs to this fleet",
            )
    observed = filtered("unit_filters") | filtered("totals_filters").intersection(_FISHING_COLUMNS)
    for name in sorted(observed - filtered("fleet_filters")) if plan["fleet_parts"] else ():
        yield (
            f"The fleet totals have no {name}, so `where` narrows the observers' data"
            " and their rate is raised to the whole fleet",
            f"Give the fleet totals a {name}, by a column or with `set`",
        )
    for kinds, key in ((UNIT_KINDS, "unit_filters"), (("observer_totals",), "totals_filters")):
        for name in (
            sorted(filtered("fleet_filters") - filtered(key)) if files.columns(*kinds) else ()
        ):
            yield (
                f"The {' and '.join(kinds)} have no {name}, so `where` narrows the fleet"
                " and the rate comes from all observed fishing",
                f"Give them a {name}, by a column or with `set`",
            )
    if files.of["observer_totals"]:
        for name in sorted(filtered("catch_filters") - filtered("totals_filters")):
            yield (
                f"The observer totals have no {name}, so `where` keeps all their animals",
                "Add it",
            )
    if rule.supplied_correlation is not None and not files.of["observer_totals"]:
        yield "`supplied_correlation` applies only to observer totals", "Remove it"
    if rule.min_length_cm and files.columns("catch", *UNIT_KINDS).isdisjoint(LENGTHS):
        yield "`min_length_cm` drops nothing, as no catch has a length", "Remove it, or add lengths"


def _species_doubts(rule: Discards, species: list[Row]) -> Iterator[tuple[str, str]]:
    if not species:
        yield "No catch or observer totals name a species, so there is no estimate", "Load them"
    for row in species:
        name = row["species"]
        if not _measures(rule, row):
            yield (
                f"{name} has neither numbers nor weights",
                "Give one, or leave it out with `where`",
            )
        if row["lacks_fork_length"] and _setting(rule, "min_length_cm", name):
            yield (
                f"Some lengths of {name} cannot be turned into fork length,"
                " so `min_length_cm` keeps those animals",
                "Load a `length_length` relation for the species",
            )


def _absent_headers(
    con: Connection, study: str, rule: Discards, species: list[Row]
) -> Iterator[tuple[str, str]]:
    """A wide file without a species' column may date from before the species was recorded."""
    by_file = con.execute(
        "select file, list(species) from wide_species where study = ? and kind = 'catch'"
        " group by file order by file",
        [study],
    ).fetchall()
    for name in (row["species"] for row in species):
        lacking = [file for file, declared in by_file if name not in declared]
        if 0 < len(lacking) < len(by_file) and not _setting(rule, "recorded_from", name):
            yield (
                f"{lacking[0]} has no column for {name}, so its fishing counts as catching none",
                "If the species was not recorded then, say from when with `recorded_from`",
            )


def _undescribed_discards(
    con: Connection, study: str, plan: Row, species: list[Row]
) -> Iterator[tuple[str, str]]:
    """An animal that was not sexed or measured meets no condition on that, and is not raised."""
    for one in plan["catch_filters"]:
        name = one["column_name"]
        if one["negated"] or "" in one["texts"]:
            continue
        own = {"weight_kg": "weight_given_kg"}.get(name, name)
        cell = own if name in (*CATCH_COLUMNS, "trip", "haul") else "field(attributes, wanted)"
        [(empty, rows)] = con.execute(
            f"select count(*) - count({cell}), count(*) from catch_sizes, (select ? as wanted)"
            " where study = ? and fate <> 'kept' and list_contains(?::varchar[], species)",
            [name, study, [row["species"] for row in species]],
        ).fetchall()
        if 0 < empty < rows:
            yield (
                f"{empty:,} of the {rows:,} rows of discards have no {name}, so `where` leaves"
                " them out and the estimates may be too low",
                "Fill them in, or keep them by naming what to leave out: { not = [...] }",
            )


def _setting(rule: Discards, key: str, species: str) -> Any:
    setting = getattr(rule, key)
    return setting.get(species) if isinstance(setting, dict) else setting


def _measures(rule: Discards, row: Row) -> list[str]:
    given = {
        "number": row["has_number"],
        "weight_kg": row["has_weight"] or (rule.fill_weights and row["has_weighable_length"]),
    }
    has_mean = any(given.values()) and _setting(rule, "mean_weight_kg", row["species"])
    return [measure for measure, is_given in given.items() if is_given or has_mean]


def _settings(rule: Discards, row: Row) -> Row:
    settings = {key: _setting(rule, key, row["species"]) for key in _BY_SPECIES}
    return {"species": row["species"], "measures": _measures(rule, row), **settings}


STEPS = [
    Step(
        "plan_discards",
        "discards",
        reads=(
            *Discards.filtered_kinds,
            *("observed_species", "row_labels", "discard_rules"),
            *("fishing_conventions", "uncounted_lines"),
        ),
        stores=("stored_discard_plans", "stored_discard_species", WARNINGS_TABLE),
        run=plan_discards,
    )
]
