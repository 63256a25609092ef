"""Checks that observers and the fleet count effort in one unit."""

from sharkmort.errors import Fault, InputError
from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.study.rule import Rows, Rule

_KINDS = ("trips", "hauls", "observer_totals", "fleet_totals")
_REMEDY = (
    "Give each block's unit, with a multiplier where it must be converted, such as"
    ' units = { effort = "24 hours" } for days or "1000 hooks"'
)


def effort_units(con: Connection, study: str, rule: Rule) -> Rows:
    files = fetch_rows(
        con,
        "select file, kind, unit, factor, decided_by from readings"
        " where study = ? and read_as = 'effort' and list_contains(?, kind) and filled > 0"
        " order by part_id",
        [study, list(_KINDS)],
    )
    observed = [file for file in files if file["kind"] != "fleet_totals"]
    fleet = [file for file in files if file["kind"] == "fleet_totals"]
    if not observed or not fleet:
        return {}
    ours, theirs = ({file["unit"] for file in side} for side in (observed, fleet))
    said = f"Observers' effort is {_described(observed)}, and the fleet's is {_described(fleet)}"
    if None not in ours | theirs and _words(ours).isdisjoint(_words(theirs)):
        raise InputError(Fault(said, _REMEDY, rule=rule.name))
    # Beside thousands of hooks, a bare `effort` may be either hooks or thousands.
    is_bare = any(file["unit"] is None and file["factor"] == 1 for file in files)
    is_scaled = any(file["factor"] != 1 and file["decided_by"] == "header" for file in files)
    stated = [side - {None} for side in (ours, theirs)]
    if (is_bare and is_scaled) or (stated[0] != stated[1] and len(stated[0] | stated[1]) > 1):
        warning = {"code": "effort_units", "rule": rule.name, "message": said, "remedy": _REMEDY}
        return {WARNINGS_TABLE: [warning]}
    return {}


def _words(units: set[str]) -> set[str]:
    return {word for unit in units for word in unit.split()}


def _described(files: list[Row]) -> str:
    first = {(file["unit"], file["factor"]): file["file"] for file in reversed(files)}
    return " and ".join(
        f"in {f'{factor:,.10g} ' * (factor != 1)}{unit or 'a unit that is not stated'} ({file})"
        for (unit, factor), file in reversed(first.items())
    )


STEPS = [
    Step(
        "effort_units",
        "discards",
        _KINDS,
        (WARNINGS_TABLE,),
        run=effort_units,
        only_if="denominator = effort",
    )
]
