"""Reads every tag's depths, a few tags at a time, and stores what they show."""

from collections.abc import Iterator
from dataclasses import asdict, fields
from math import isnan
from typing import TYPE_CHECKING, Any

from sharkmort.errors import Fault, raise_faults
from sharkmort.pipeline.step import Step
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.study.rule import Rows, Rule
from sharkmort.topics.tags.rules import Fates

if TYPE_CHECKING:
    from sharkmort.topics.tags.stats.depth_record import Floats, Thresholds
    from sharkmort.topics.tags.stats.tag_findings import Finding

BATCH_ROWS = 1_000_000

_ROSTER = """
    select tag, species, fate_rules, release_type, first_part, last_part, depth_rows, extreme_rows,
        file, line, epoch(released_at) as released, epoch(popped_at) as popped
    from tag_records where study = ? order by first_part, line, tag"""
# The range of parts lets DuckDB pass over the other tags' rows unread.
_BATCH = """
    select wanted.number, epoch(d.time) as time, {columns}
    from depths as d
    inner join (
        select unnest($tags) as tag, cast(generate_subscripts($tags, 1) - 1 as integer) as number
    ) as wanted using (tag)
    where d.study = $study and d.part_id between $first and $last
        and d.valid is not false and {condition}"""
_READINGS = _BATCH.format(columns="d.depth_m", condition="d.depth_m is not null")
_EXTREMES = _BATCH.format(
    columns="least(coalesce(d.min_depth_m, 0), d.max_depth_m) as least,"
    " greatest(d.min_depth_m, d.max_depth_m) as greatest,"
    " coalesce(d.max_depth_error_m, 0) as error",
    condition="d.depth_m is null and d.max_depth_m is not null",
)


def find_fates(con: Connection, study: str, _: Rule) -> Rows:
    from sharkmort.topics.tags.stats.depth_record import from_extremes, from_readings
    from sharkmort.topics.tags.stats.tag_findings import examine

    roster = fetch_rows(con, _ROSTER, [study])
    raise_faults(_selected_twice(roster))
    limits = _thresholds(con, study)
    findings: list[Row] = []
    dives: list[Row] = []
    for batch in _batches(roster):
        series = _by_tag(con, _READINGS, study, batch, 2, "depth_rows")
        ranges = _by_tag(con, _EXTREMES, study, batch, 4, "extreme_rows")
        for tag, own_series, own_ranges in zip(batch, series, ranges, strict=True):
            readings, conflicts = from_readings(*own_series)
            reported = {key: tag[key] for key in ("released", "popped", "release_type")}
            finding = examine(readings, from_extremes(*own_ranges), limits[_rule(tag)], **reported)
            findings.append(_finding_row(tag, finding, conflicts))
            dives += _dive_rows(tag["tag"], finding)
    used = {row["rule"] for row in findings}
    return {
        "stored_fate_settings": [{"rule": n, **asdict(limits[n])} for n in limits if n in used],
        "stored_tag_findings": findings,
        "stored_tag_dives": dives,
    }


def _rule(tag: Row) -> str | None:
    return tag["fate_rules"][0] if tag["fate_rules"] else None


def _selected_twice(roster: list[Row]) -> Iterator[Fault]:
    for tag in roster:
        if len(rules := tag["fate_rules"] or []) > 1:
            message = (
                f"The fates rules {' and '.join(map(repr, rules))} each select tag {tag['tag']}"
            )
            yield Fault(message, "A tag has one fate: narrow their `where`", rule=rules[-1])


def _thresholds(con: Connection, study: str) -> dict[str | None, "Thresholds"]:
    from sharkmort.topics.tags.stats.depth_record import Thresholds

    query = "select rule, definition from rules where study = ? and kind = 'fates' order by rule"
    rules = {None: Fates(name="default")} | {
        name: Fates.model_validate_json(keys)
        for name, keys in con.execute(query, [study]).fetchall()
    }
    keys = {field.name for field in fields(Thresholds)}
    return {name: Thresholds(**rule.model_dump(include=keys)) for name, rule in rules.items()}


def _batches(roster: list[Row]) -> Iterator[list[Row]]:
    batch: list[Row] = []
    rows = 0
    for tag in roster:
        batch.append(tag)
        rows += tag["depth_rows"]
        if rows >= BATCH_ROWS or tag is roster[-1]:
            yield batch
            batch, rows = [], 0


def _by_tag(
    con: Connection, query: str, study: str, batch: list[Row], width: int, count: str
) -> list[list["Floats"]]:
    """For each tag of the batch, the query's columns. Files in order need no sorting."""
    import numpy as np

    held = [tag for tag in batch if tag[count]]
    if not held:
        return [[np.empty(0)] * width] * len(batch)
    values = {
        "study": study,
        "tags": [tag["tag"] for tag in batch],
        "first": min(tag["first_part"] for tag in held),
        "last": max(tag["last_part"] for tag in held),
    }
    fetched: dict[str, Any] = con.execute(query, values).fetchnumpy()
    numbers, *columns = map(np.asarray, fetched.values())
    if np.any(numbers[1:] < numbers[:-1]):
        order = np.argsort(numbers, kind="stable")
        numbers, columns = numbers[order], [column[order] for column in columns]
    edges = np.searchsorted(numbers, np.arange(len(batch) + 1, dtype=numbers.dtype))
    return [[column[edges[i] : edges[i + 1]] for column in columns] for i in range(len(batch))]


def _finding_row(tag: Row, finding: "Finding", conflicts: int) -> Row:
    from sharkmort.topics.tags.stats.tag_findings import as_datetime

    clash = f"Its files give two different depths for {conflicts:,} of its times." * bool(conflicts)
    own = ("event", "died", "cause", "left_censored", "readings", "evidence")
    return {
        "rule": _rule(tag),
        **{key: tag[key] for key in ("tag", "species", "file", "line")},
        **{key: getattr(finding, key) for key in own},
        "released_at": as_datetime(finding.released),
        "ended_at": as_datetime(finding.ending.time),
        "last_submerged_at": as_datetime(finding.ending.last_submerged),
        "recovery_days": finding.recovery.days,
        "recovery_reason": finding.recovery.reason,
        "doubt": " ".join(filter(None, [finding.doubt, clash])) or None,
    }


def _dive_rows(tag: str, finding: "Finding") -> Iterator[Row]:
    dives = finding.dives
    columns = (dives.day, dives.bins, dives.variance, dives.greatest)
    for day, bins, variance, greatest in zip(*(c.tolist() for c in columns), strict=True):
        yield {
            "tag": tag,
            "day": int(day),
            "bins": int(bins),
            "dive_variance_m2": None if isnan(variance) else variance,
            "max_depth_m": greatest,
        }


STEPS = [
    Step(
        "tag_findings",
        "study",
        reads=("tag_records", "depths"),
        stores=("stored_fate_settings", "stored_tag_findings", "stored_tag_dives"),
        run=find_fates,
        needs=("depths", "tag_deployments"),
    )
]
