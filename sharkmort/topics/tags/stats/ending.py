"""How a depth record ended, and what a tag says of its own release."""

from dataclasses import dataclass
from math import sqrt
from typing import Literal, TypeAlias

from sharkmort.topics.tags.stats.depth_record import DepthRecord
from sharkmort.topics.tags.stats.depth_stillness import Stretch

# Why a tag says that it let go.
Trigger: TypeAlias = Literal["schedule", "depth", "loose", "early"]

# For each pattern that settles a fate: the event, and whether the animal died.
_EVENTS = {
    "bottom": ("bottom", True),
    "sinking": ("sinking", True),
    "too_deep": ("sinking", True),
    "shed": ("shed", False),
    "pop_up": ("pop_up", False),
    "end_of_record": ("end_of_record", False),
    "recaptured": ("recaptured", False),
}


@dataclass(frozen=True)
class PopUp:
    time: float
    trigger: Trigger


@dataclass(frozen=True)
class Ending:
    """`pattern` names what was seen; `time` is that of the death, or the end of follow-up."""

    pattern: str
    time: float | None
    stretch: Stretch | None = None
    peak_m: float | None = None
    deepest_live_m: float | None = None  # the deepest dive from which the animal came back
    last_moved: float | None = None  # when the row before a death ends; None if there is none
    last_alive: float | None = None  # when that row starts
    last_submerged: float | None = None
    surfaced: float | None = None  # from when the tag stayed at the surface
    doubts: tuple[str, ...] = ()

    @property
    def event(self) -> str:
        return _EVENTS.get(self.pattern, ("unclear", None))[0]

    @property
    def died(self) -> bool | None:
        return _EVENTS.get(self.pattern, ("unclear", None))[1]


def ending_from(pattern: str, record: DepthRecord, row: int) -> Ending:
    """An ending that begins at this row."""
    if not row:
        return Ending(pattern, float(record.time[0]))
    alive = float(record.time[row - 1])
    moved = alive + float(record.span[row - 1])
    return Ending(pattern, float(record.time[row]), last_moved=moved, last_alive=alive)


def margin_over_life(seen: int) -> float:
    """How many times its greatest dive or rest a death must be. A short life shows little range."""
    return 1.25 + 1.5 / sqrt(max(seen, 1))
