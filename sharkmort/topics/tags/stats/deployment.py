"""When a tag was on its animal: the reported dates, held against the diving."""

from dataclasses import dataclass, replace

import numpy as np

from sharkmort.topics.tags.stats.depth_record import DAY, HOUR, DepthRecord, Thresholds
from sharkmort.topics.tags.stats.ending import PopUp, Trigger
from sharkmort.topics.tags.stats.ending_words import when
from sharkmort.topics.tags.stats.sinking import MAX_ASCENT

LONG_GAP = 30 * DAY
# Fewer deep readings than this may be faults in transmission.
MIN_DIVING_READINGS = 3

_TRIGGERS: dict[str, Trigger] = {
    "interval": "schedule",
    "schedule": "schedule",
    "deep": "depth",
    "float": "loose",
    "pin": "loose",
}


@dataclass(frozen=True)
class Summary:
    """What a tag reports of its own deployment."""

    deployed: float | None = None
    popped: float | None = None
    release_type: str | None = None


@dataclass(frozen=True)
class Deployment:
    release: float | None
    pop_up: PopUp | None
    conflicts: tuple[str, ...]
    assumed: str | None

    def within(self, whole: DepthRecord) -> DepthRecord:
        """The rows from release to pop-up. Extremes count for that part of their day."""
        record = whole.between(-np.inf, self.pop_up.time) if self.pop_up else whole
        if self.pop_up and record.span.any():
            span = np.minimum(record.span, self.pop_up.time - record.time + 1)
            record = replace(record, span=span)
        if self.release is None or not len(record) or record.time[0] >= self.release:
            return record
        record = record[(record.time >= self.release) | (record.time + record.span > self.release)]
        time = np.maximum(record.time, self.release)
        return replace(record, time=time, span=record.span - (time - record.time))


def settle_deployment(
    whole: DepthRecord, limits: Thresholds, released: float | None, summary: Summary
) -> Deployment:
    """The analyst's time of release stands. A Summary's dates give way to diving outside them."""
    conflicts = []
    release, popped = summary.deployed if released is None else released, summary.popped
    dives = whole[:0] if release is None and popped is None else _dives(whole, limits)
    if released is None and release is not None and popped is not None and popped < release:
        conflicts.append("Its Summary has the pop-up before the release, which was not used.")
        release = None
    if release is not None:
        # The analyst may have written the local time.
        early = dives[dives.time + dives.span <= release - (HOUR if released is None else DAY)]
        if _is_diving(early):
            is_reused = release - early.time[-1] > LONG_GAP and dives.time[-1] > release
            is_kept = released is not None or is_reused
            outcome = "That diving was left out" if is_kept else "The diving was believed"
            conflicts.append(
                f"It dived from {when(early.time[0])}, before its stated release at"
                f" {when(release)}. {outcome}."
            )
            release = release if is_kept else None
        elif len(whole) and whole.time[0] - release > LONG_GAP:
            days = (whole.time[0] - release) / DAY
            conflicts.append(f"Its depths begin {days:,.0f} days after its stated release.")
    if popped is not None and _is_diving(dives.between(popped + MAX_ASCENT, np.inf)):
        conflicts.append(
            f"It went on diving after its stated pop-up at {when(popped)}. The diving was believed."
        )
        popped = None
    assumed = None
    if release is None and len(whole) and (popped is None or whole.time[0] <= popped):
        release, assumed = _first_in_water(whole, limits)
    pop_up = None if popped is None else PopUp(popped, _trigger(summary.release_type))
    return Deployment(release, pop_up, tuple(conflicts), assumed)


def _dives(whole: DepthRecord, limits: Thresholds) -> DepthRecord:
    return whole[whole.deeper_than(limits.bottom_m)]


def _is_diving(dives: DepthRecord) -> bool:
    return len(dives) >= MIN_DIVING_READINGS or bool(dives.span.any())


def _first_in_water(whole: DepthRecord, limits: Thresholds) -> tuple[float, str | None]:
    """A tag may be started long before it is put on an animal."""
    first = int(np.argmax(whole.deeper_than(limits.surface_m)))
    days = (whole.time[first] - whole.time[0]) / DAY
    if days <= 1:
        return float(whole.time[0]), None
    said = f"The {days:,.0f} days before its first dive were taken to be before release."
    return float(whole.time[first]), said


def _trigger(release_type: str | None) -> Trigger:
    """A pop-up of no stated type cannot be taken for one on schedule."""
    spelled = (release_type or "").casefold()
    return next((trigger for word, trigger in _TRIGGERS.items() if word in spelled), "early")
