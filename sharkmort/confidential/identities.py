"""Keeps the ids of vessels, trips and permits out of the rules and words of a public study."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from sharkmort.confidential.policy import declared
from sharkmort.errors import Fault, raise_faults
from sharkmort.names import column_name
from sharkmort.store.migrations import tables
from sharkmort.store.queries import Connection, column_types, quoted
from sharkmort.study.rule import Rule

WITHHELD = "[withheld]"
_IDENTIFYING = re.compile(
    r"(\w+_)?(vessel|vsl|boat|ship|hull|permit|licen[cs]e|skipper|captain|owner|trip)"
    r"_?(id|no|nbr|num|number|name|key|code)?"
)
# Shorter ids, such as 12, cannot be told from the other words and numbers of a text.
_RECOGNISABLE = r"(.*\pL.*\d.*|.*\d.*\pL.*|\pL.{2,}|.{5,})"


def is_identifying(column: str) -> bool:
    return bool(_IDENTIFYING.fullmatch(column_name(column)))


def ids_named(con: Connection, study: str, text: str) -> list[str]:
    """The ids in the study's data that occur in the text as whole words, the longest first."""
    selects = []
    for view, names in con.execute(
        "select kind, list_distinct(flatten(list(column_names))) from sources"
        " where study = ? group by kind",
        [study],
    ).fetchall():
        if f"loaded_{view}" not in tables():
            continue
        own = column_types(con, f"loaded_{view}")
        for name in filter(is_identifying, names):
            cell = quoted(name) if name in own else f"field(attributes, '{column_name(name)}')"
            selects.append(f"select {cell}::varchar as id from {quoted(view)} where study = $study")
    if not selects:
        return []
    found = con.execute(
        f"select distinct id from ({' union '.join(selects)})"
        " where contains($text, lower(id)) and regexp_full_match(id, $shape)"
        " order by length(id) desc, id",
        {"study": study, "text": text.lower(), "shape": _RECOGNISABLE},
    ).fetchall()
    return [one for (one,) in found if _as_word(one).search(text)]


def redacted(value: Any, ids: Sequence[str]) -> Any:
    if isinstance(value, list):
        return [redacted(item, ids) for item in value]
    for one in ids if isinstance(value, str) else ():
        value = _as_word(one).sub(WITHHELD, value)
    return value


def refuse_names_with_ids(rules: Iterable[Rule], ids: Sequence[str]) -> None:
    """A name joins the relations to each other, so it cannot be blanked out."""
    raise_faults(
        Fault(
            f"This name holds {one!r}, the id of a vessel, trip or permit",
            "Rename it, and build the study again before it is made public",
            rule=rule.name,
        )
        for rule in rules
        for one in ids
        if _as_word(one).search(rule.name)
    )


def public_definition(rule: Rule, plain: set[str], ids: Sequence[str]) -> dict[str, Any]:
    """A rule's keys, without the values that it asks of any column not known to be harmless."""
    keys = rule.model_dump(mode="json", by_alias=True, exclude_unset=True)
    if rule.section in declared("judged_sections") and rule.where:
        keys["where"] = {
            name: wanted if column_name(name) in plain else _unnamed(wanted)
            for name, wanted in keys["where"].items()
        }
    worded = keys.keys() & {"description", "title", "citations", "keywords"}
    return keys | {key: redacted(keys[key], ids) for key in worded}


def singles_out(rule: Rule, identifying: Mapping[str, set[str]]) -> bool:
    """Whether the rule filters or groups by a column of ids. `identifying` has each kind's."""
    keys = rule.model_dump(mode="json", by_alias=True, exclude={"name", "description"})
    kinds = {*rule.filtered_kinds, *(kind for use in rule.columns_used() for kind in use.kinds)}
    columns = {name for kind in kinds for name in identifying.get(kind, ())}
    return any(column_name(word) in columns for word in _words(list(keys.values())))


def _words(value: Any) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict):
        yield from _words([*value, *value.values()])
    elif isinstance(value, list):
        for item in value:
            yield from _words(item)


def _unnamed(wanted: Any) -> Any:
    return {"not": WITHHELD} if isinstance(wanted, dict) and "not" in wanted else WITHHELD


def _as_word(one: str) -> re.Pattern[str]:
    """An id with a digit is found in any case; a name such as Hope only as it is spelled."""
    flags = re.IGNORECASE if re.search(r"\d", one) else re.NOFLAG
    return re.compile(rf"(?<![^\W_]){re.escape(one)}(?![^\W_])", flags)
