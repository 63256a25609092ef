"""One judgement from all of a tag's files: the ending, recovery and cause, and their grounds."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from sharkmort.topics.tags.stats import dive_recovery
from sharkmort.topics.tags.stats.deployment import LONG_GAP, Deployment, Summary, settle_deployment
from sharkmort.topics.tags.stats.depth_endings import find_ending
from sharkmort.topics.tags.stats.depth_record import DAY, HOUR, DepthRecord, Thresholds, merged
from sharkmort.topics.tags.stats.dive_recovery import DiveDays, Recovery
from sharkmort.topics.tags.stats.ending import Ending
from sharkmort.topics.tags.stats.ending_words import evidence, when

# An animal may hang on the gear for this long before it is hauled.
MAX_SOAK = 2 * DAY
MAX_UNSEEN = 2 * DAY
_SOURCES = ("series", "daily extremes", "Summary")


@dataclass(frozen=True)
class Finding:
    ending: Ending
    cause: str | None
    left_censored: bool
    released: float | None
    last_alive: float | None
    record: DepthRecord  # the rows that were used
    recovery: Recovery
    dives: DiveDays
    evidence: str
    doubt: str | None

    @property
    def decided_until(self) -> float | None:
        """The end of the stillness, plunge or gap that starts at the ending's time."""
        ending, record = self.ending, self.record
        if ending.time is None or ending.last_submerged is None:
            return None
        if ending.died is False:
            return float(record.time[-1] + record.span[-1]) if ending.pattern == "shed" else None
        return max(ending.time, ending.surfaced or float(record.time[-1] + record.span[-1]))


@dataclass(frozen=True)
class _Reading:
    """What some of a tag's files show."""

    deployment: Deployment
    record: DepthRecord
    ending: Ending

    def words(self, limits: Thresholds) -> Iterator[str]:
        return evidence(self.ending, self.record, limits, self.deployment.pop_up)

    def with_doubt(self, doubt: str, **changes: object) -> "_Reading":
        ending = replace(self.ending, doubts=(*self.ending.doubts, doubt), **changes)  # type: ignore[arg-type]
        return replace(self, ending=ending)


def examine(
    readings: DepthRecord,
    extremes: DepthRecord,
    limits: Thresholds,
    summary: Summary = Summary(),  # noqa: B008
    *,
    released: float | None = None,
    recaptured: float | None = None,
) -> Finding:
    """`released` is the analyst's time. `recaptured` is infinite if its time is not known."""
    readings, extremes = (rows.raised(limits.zero_offset_m) for rows in (readings, extremes))
    if recaptured is None and "recaptur" in (summary.release_type or "").casefold():
        recaptured = np.inf if summary.popped is None else summary.popped
    if recaptured is None:
        found = _judge_together(readings, extremes, limits, summary, released)
    else:
        series, days = (rows.between(-np.inf, recaptured) for rows in (readings, extremes))
        found = _recaptured(
            _read(series, days, limits, Summary(summary.deployed), released), recaptured
        )
    ending, record, release = found.ending, found.record, found.deployment.release
    start = release or 0.0
    end = -np.inf if ending.time is None else ending.time
    alive = record.between(start, end if ending.died is False else end - 1e-3).readings()
    dives = dive_recovery.dive_days(alive, start, limits.bin_hours)
    if ending.died and end - start <= min(limits.catch_days, 1) * DAY:
        recovery = Recovery(None, "It died at release")
    elif not len(readings):
        recovery = Recovery(None, "Recovery needs a series of readings, not daily extremes")
    else:
        recovery = dive_recovery.find_recovery(alive, dives, start, limits, died=bool(ending.died))
    sentences = [*found.words(limits), found.deployment.assumed]
    cause = None
    if ending.died and release is not None:
        cause, grounds = dive_recovery.suggest_cause(alive, dives, recovery, start, end, limits)
        sentences.append(f"Suggested cause: {cause}, as {grounds}.")
    last_alive = ending.time if ending.died is False else ending.last_alive
    return Finding(
        ending=ending,
        cause=cause,
        left_censored=ending.pattern in ("bottom", "sinking")
        and ending.last_moved is None
        and end - start > limits.max_gap_hours * HOUR,
        released=release,
        last_alive=release if last_alive is None and ending.time is not None else last_alive,
        record=record,
        recovery=recovery,
        dives=dives,
        evidence=" ".join(filter(None, sentences)),
        doubt=" ".join([*ending.doubts, *found.deployment.conflicts, *_gaps(found)]) or None,
    )


def _read(
    readings: DepthRecord,
    extremes: DepthRecord,
    limits: Thresholds,
    summary: Summary,
    released: float | None,
) -> _Reading:
    whole = merged(readings, extremes, limits)
    deployment = settle_deployment(whole, limits, released, summary)
    record = deployment.within(whole)
    ending = find_ending(record, deployment.within(extremes), limits, deployment.pop_up)
    return _Reading(deployment, record, ending)


def _judge_together(
    readings: DepthRecord,
    extremes: DepthRecord,
    limits: Thresholds,
    summary: Summary,
    released: float | None,
) -> _Reading:
    """All the files at once, held against each smaller set, so that no file hides a death."""
    joint = _read(readings, extremes, limits, summary, released)
    if joint.ending.died:
        return joint
    has = (bool(len(readings)), bool(len(extremes)), summary != Summary())
    signs = []
    for used in product(*({False, held} for held in has)):
        if any(used) and used != has:
            series, days = (
                readings[: used[0] * len(readings)],
                extremes[: used[1] * len(extremes)],
            )
            part = _read(series, days, limits, summary if used[2] else Summary(), released)
            if part.ending.died or part.ending.doubts or part.deployment.conflicts:
                signs.append((used, part))
    if not signs:
        return joint
    used, part = max(signs, key=lambda sign: (bool(sign[1].ending.died), sign[0][:2]))
    files = " and ".join(name for name, is_used in zip(_SOURCES, used, strict=True) if is_used)
    finding = next(part.words(limits))
    if not part.ending.died:
        if joint.ending.doubts or joint.deployment.conflicts:
            return joint
        doubt = [*part.ending.doubts, *part.deployment.conflicts][0]
        return joint.with_doubt(f"By its {files} alone: {finding} {doubt}")
    until = part.ending.last_submerged or part.ending.time or 0
    if joint.ending.died is False and (joint.ending.last_submerged or 0) > until + 2 * DAY:
        return joint.with_doubt(f"By its {files} alone it died, but it was diving later: {finding}")
    if used[:2] == has[:2] or (used[0] and part.ending.pattern == "bottom"):
        dated = replace(part, deployment=replace(joint.deployment, pop_up=part.deployment.pop_up))
        is_in_time = (part.ending.time or 0) >= (joint.deployment.release or 0)
        doubt = f"The death shows in its {files}, and its other files do not bear it out."
        return (dated if is_in_time else part).with_doubt(doubt)
    doubt = f"By its {files} alone it died: {finding}"
    if joint.ending.died is None:
        return joint.with_doubt(doubt)
    return joint.with_doubt(doubt, pattern="conflict", last_alive=part.ending.last_alive)


def _recaptured(found: _Reading, recaptured: float) -> _Reading:
    """The animal was alive until then, whatever the gear did to its last depths."""
    seen = found.ending
    time = recaptured if np.isfinite(recaptured) else seen.last_submerged
    doubts: tuple[str, ...] = ()
    if seen.died and time is not None and seen.time is not None and seen.time < time - MAX_SOAK:
        doubts = (f"Its depths show a death at {when(seen.time)}, before it was recaptured.",)
    ending = Ending("recaptured", time, last_submerged=seen.last_submerged, doubts=doubts)
    return replace(found, ending=ending)


def _gaps(found: _Reading) -> Iterator[str]:
    """Doubts that come of missing depths, which another file may supply."""
    ending, record = found.ending, found.record
    if ending.pattern in ("shed", "pop_up") and ending.last_submerged is not None:
        unseen = (ending.surfaced or ending.time or 0) - ending.last_submerged
        if unseen > MAX_UNSEEN:
            yield f"No dives were received from the last {unseen / DAY:,.0f} days."
    if len(record) > 1 and record.gaps.max() > LONG_GAP:
        yield f"A gap of {record.gaps.max() / DAY:,.0f} days may part two deployments."
