"""Reads every tag's depths, a few tags at a time, and stores what they show."""

import re
from collections.abc import Iterator
from concurrent.futures import Executor
from dataclasses import asdict, fields
from math import isnan
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sharkmort.errors import Fault, raise_faults
from sharkmort.pipeline.step import WARNINGS_TABLE, Step
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.study.rule import Rows, Rule
from sharkmort.threads import second_thread
from sharkmort.topics.tags.rules import Fates

if TYPE_CHECKING:
    from sharkmort.topics.tags.stats.depth_record import Floats, Thresholds
    from sharkmort.topics.tags.stats.tag_findings import Finding

BATCH_ROWS = 1_000_000

_ROSTER = """
    select tag, species, fate_rules, release_type, first_part, last_part, depth_rows, extreme_rows,
        has_errors, file, line, epoch(popped_at) as popped,
        case when release_is_entered then epoch(released_at) end as released,
        case when not release_is_entered then epoch(released_at) end as deployed,
        case when recaptured then coalesce(epoch(recaptured_at), 'inf') end as recaptured
    from tag_records where study = ? order by first_part, line, tag"""
# The range of parts lets DuckDB pass over the other tags' rows unread.
_BATCH = """
    select wanted.number, epoch_us(d.time) / 1e6 as time, {columns}
    from depths as d
    inner join (
        select unnest($tags) as tag, cast(generate_subscripts($tags, 1) - 1 as integer) as number
    ) as wanted using (tag)
    where d.study = $study and d.part_id between $first and $last
        and d.valid is not false and {condition}"""
_READINGS = ["d.depth_m", "coalesce(d.depth_error_m, 0) as error"]
_EXTREMES = [
    "least(coalesce(d.min_depth_m, 0), d.max_depth_m) as least",
    "greatest(d.min_depth_m, d.max_depth_m) as greatest",
    "coalesce(d.max_depth_error_m, 0) as error",
]
_CONDITIONS = {
    "depth_rows": "d.depth_m is not null",
    "extreme_rows": "d.depth_m is null and d.max_depth_m is not null",
}
# A recovered tag's own memory, whose file names no Ptt.
_ARCHIVE = re.compile("archive|log", re.IGNORECASE)


def find_fates(con: Connection, study: str, _: Rule) -> Rows:
    from sharkmort.topics.tags.stats.deployment import Summary
    from sharkmort.topics.tags.stats.depth_record import from_extremes, from_readings
    from sharkmort.topics.tags.stats.tag_findings import examine

    roster = fetch_rows(con, _ROSTER, [study])
    raise_faults(_selected_twice(roster))
    limits = _thresholds(con, study)
    archives = [tag["tag"] for tag in roster if _ARCHIVE.search(Path(tag["file"]).name)]
    findings: list[Row] = []
    dives: list[Row] = []
    maxima = {}
    with second_thread() as thread:
        for tag, own_series, own_ranges in _read_ahead(con, study, roster, thread):
            readings, conflicts = from_readings(*own_series)
            finding = examine(
                readings,
                from_extremes(*own_ranges),
                limits[_rule(tag)],
                Summary(tag["deployed"], tag["popped"], tag["release_type"]),
                released=tag["released"],
                recaptured=tag["recaptured"],
            )
            findings.append(_finding_row(tag, finding, conflicts))
            dives += _dive_rows(tag["tag"], finding)
            if archives:
                maxima[tag["tag"]] = finding.record.daily_maxima()
    used = {row["rule"] for row in findings}
    return {
        "stored_fate_settings": [{"rule": n, **asdict(limits[n])} for n in limits if n in used],
        "stored_tag_findings": findings,
        "stored_tag_dives": dives,
        WARNINGS_TABLE: list(_counted_twice(maxima, archives)),
    }


def _counted_twice(
    maxima: dict[str, tuple["Floats", "Floats"]], archives: list[str]
) -> Iterator[Row]:
    from sharkmort.topics.tags.stats.twins import twins

    for archive, other in twins(maxima, archives):
        yield {
            "code": "tag_counted_twice",
            "message": f"Tags {archive} and {other} made the same dives, and count as two animals",
            "remedy": f'If they are one, give the files of {archive} set = {{ tag = "{other}" }}',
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


def _read_ahead(
    con: Connection, study: str, roster: list[Row], thread: Executor
) -> Iterator[tuple[Row, list["Floats"], list["Floats"]]]:
    """Each tag with its readings and extremes. The next batch is read while one is examined."""

    def read(batch: list[Row]) -> Iterator[tuple[Row, list["Floats"], list["Floats"]]]:
        columns = _READINGS[: 1 + any(tag["has_errors"] for tag in batch)]
        series = _by_tag(con, columns, study, batch, "depth_rows")
        ranges = _by_tag(con, _EXTREMES, study, batch, "extreme_rows")
        return zip(batch, series, ranges, strict=True)

    reading = None
    for batch in _batches(roster):
        earlier, reading = reading, thread.submit(read, batch)
        yield from earlier.result() if earlier else ()
    yield from reading.result() if reading else ()


def _by_tag(
    con: Connection, selected: list[str], study: str, batch: list[Row], count: str
) -> list[list["Floats"]]:
    """Each tag's times and selected columns. Files in order need no sorting."""
    import numpy as np

    held = [tag for tag in batch if tag[count]]
    if not held:
        return [[np.empty(0)] * (1 + len(selected))] * len(batch)
    query = _BATCH.format(columns=", ".join(selected), condition=_CONDITIONS[count])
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
    from sharkmort.topics.tags.stats.ending_words import as_datetime

    clash = f"Its files give two different depths for {conflicts:,} of its times." * bool(conflicts)
    ending, record = finding.ending, finding.record
    return {
        "rule": _rule(tag),
        **{key: tag[key] for key in ("tag", "species", "file", "line")},
        **{key: getattr(finding, key) for key in ("cause", "left_censored", "evidence")},
        "event": ending.event,
        "died": ending.died,
        "readings": len(record),
        "released_at": as_datetime(finding.released),
        "ended_at": as_datetime(ending.time),
        "last_alive_at": as_datetime(finding.last_alive),
        "last_submerged_at": as_datetime(ending.last_submerged),
        "decided_until": as_datetime(finding.decided_until),
        "used_until": as_datetime(float(record.time[-1]) if len(record) else None),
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
        stores=("stored_fate_settings", "stored_tag_findings", "stored_tag_dives", WARNINGS_TABLE),
        run=find_fates,
        needs=("depths", "tag_deployments"),
    )
]
