"""Tells a carcass on the bottom from a rest, by the rests from which the animal came back."""

from dataclasses import replace

import numpy as np

from sharkmort.topics.tags.stats.depth_record import DAY, HOUR, DepthRecord, Thresholds
from sharkmort.topics.tags.stats.depth_stillness import Stretch
from sharkmort.topics.tags.stats.ending import Ending, ending_from, margin_over_life

MAX_STRAY_READINGS = 2
# Coarse depths must be level for this many times `flat_hours`.
COARSE_FACTOR = 3
# After this many times `flat_hours`, a carcass may be dragged about, and not only nudged.
LONG_DEAD_FACTOR = 6
MAX_LIFTED_HOURS = 12
MIN_HABITUAL_RESTS = 3
# Days of diving that show staying down to be unlike the animal.
MIN_DAYS_OF_LIFE = 3
# A tag that lets go at a constant depth does so within this many days.
MAX_HOLD_DAYS = 5


def split_stillness(
    record: DepthRecord, stretches: list[Stretch], peak: int, limits: Thresholds
) -> tuple[list[Stretch], list[Stretch], float]:
    """The rests; the stretches after which the animal never swam; the hours moved among those."""
    split, nudged_hours = len(stretches), 0.0
    strays, still_hours, moved_hours, top_m, stop = 0.0, 0.0, 0.0, np.inf, peak + 1
    has_climbed = False
    for index, stretch in reversed(list(enumerate(stretches))):
        moving = _moving_rows(record[stretch.last + 1 : stop], stretch, limits, stop > peak)
        stop = stretch.first
        strays += np.inf if moving.span.any() else len(moving)
        moved_hours += float(np.maximum(moving.span, record.usual_gap).sum()) / HOUR
        still_hours += stretch.observed_hours
        top_m = min(top_m, moving.least.min(initial=np.inf))
        stays_down = top_m >= min(stretch.least_m / 2, stretch.least_m - limits.flat_range_m)
        has_climbed |= _climbs(record, stretch, stretches[index + 1 :], limits)
        if stretch.observed_hours >= LONG_DEAD_FACTOR * limits.flat_hours:
            allowed_hours = still_hours / 2 if stays_down else MAX_LIFTED_HOURS
        elif has_climbed:
            continue
        else:
            allowed_hours = 0.1 * still_hours if stays_down else 0
        if strays <= max(MAX_STRAY_READINGS, 0.002 * (peak - stretch.last)):
            split = index
        elif moved_hours <= allowed_hours and _is_death([stretch], stretches[:index], limits):
            split, nudged_hours = index, moved_hours
        elif moved_hours > MAX_LIFTED_HOURS and top_m <= limits.surface_m:
            break
    return stretches[:split], stretches[split:], nudged_hours


def on_bottom(
    record: DepthRecord,
    rests: list[Stretch],
    final: list[Stretch],
    limits: Thresholds,
    *,
    let_go_early: bool,
) -> Ending | None:
    """None unless the record ends in a stillness that the animal's life does not explain."""
    if not final:
        return None
    long = [stretch for stretch in final if _is_long(stretch, limits)]
    stretch = (long or final)[0]
    ending = replace(ending_from("still", record, stretch.first), stretch=stretch)
    hours = sum(still.observed_hours for still in final)
    alike = _rest_hours(rests, stretch)
    is_coarse = max(still.exact_hours for still in final) < limits.flat_hours
    margin_m = np.median(record.error[stretch.first : stretch.last + 1])
    coarse = f"Its depths are good only to {margin_m:,.0f} m, which could hide slow swimming."
    # Extremes hide every rest shorter than a day, so the animal's life cannot rule one out.
    is_part_day = record.span[stretch.first] and hours < DAY / HOUR and not let_go_early
    if _is_death(final, rests, limits) and not is_part_day:
        return replace(ending, pattern="bottom", doubts=(coarse,) if is_coarse else ())
    if len(alike) > 1 and hours <= max(alike) and not (long and let_go_early):
        return None
    if stretch.least_m < limits.bottom_m:
        doubt = f"A death on the bottom must be at least {limits.bottom_m:g} m deep (`bottom_m`)."
    elif is_part_day:
        doubt = "Its last extremes may cover only a part of a day, which is too little for a death."
    elif not long:
        doubt = f"It was seen still for {stretch.observed_hours:,.0f} hours, under `flat_hours`."
    elif is_coarse:
        doubt = coarse
    else:
        doubt = (
            f"It was seen still for {hours:,.0f} hours, and had come back from a rest of"
            f" {max(alike):,.0f} hours, so this may be another."
        )
    return replace(ending, doubts=(doubt,))


def odd_rest(rests: list[Stretch], limits: Thresholds) -> Stretch | None:
    """A stillness that would pass for a death, in an animal that was not in the habit."""
    longest = max(rests, key=lambda stretch: stretch.observed_hours, default=None)
    if longest is None or not _is_long(longest, limits):
        return None
    others = [rest for rest in rests if rest is not longest]
    is_habit = len(rests) >= MIN_HABITUAL_RESTS and not _is_death([longest], others, limits)
    return None if is_habit else longest


def held_down(record: DepthRecord, last: int, limits: Thresholds) -> Ending | None:
    """Last days with one greatest depth. A binned least depth hides that a carcass lay there."""
    if not record.span[last]:
        return None
    depth_m = float(record.greatest[last])
    days = record[: last + 1]
    slack = limits.tolerance(depth_m) + days.error + days.error[-1]
    is_level = (np.abs(days.greatest - depth_m) <= slack) & (days.span > 0)
    is_down = (days.least >= np.maximum(days.greatest / 2, limits.bottom_m)) & (days.span > 0)
    held = is_level & is_down
    held[-1] = True  # the day on which the tag may have risen
    first = int(np.flatnonzero(~held).max(initial=-1)) + 1
    count = int(is_down[first:].sum())
    hours = count * DAY / HOUR
    is_usual = is_down[:first].any() and count < _longest_run(is_down[:first]) + MIN_DAYS_OF_LIFE
    if first == last or is_usual or hours < limits.flat_hours:
        return None
    stretch = Stretch(first, last, float(days.least[first]), depth_m, hours, 0)
    has_risen = not is_down[-1] and np.ptp(days.least[first:last]) == 0
    if first > MIN_DAYS_OF_LIFE:
        is_death = count > 1 or (has_risen and bool(is_level[first - 1]))
    else:
        is_death = has_risen and 1 < count <= MAX_HOLD_DAYS
    is_death &= not is_down[:first].any()
    doubt = "Its greatest depth was the same each day, but the least is too coarse to show a death."
    ending = ending_from("bottom" if is_death else "still", record, first)
    return replace(ending, stretch=stretch, doubts=(doubt,))


def _climbs(
    record: DepthRecord, stretch: Stretch, later: list[Stretch], limits: Thresholds
) -> bool:
    """A carcass may slide down a slope. What comes to rest higher up has swum there."""
    slack = limits.tolerance(stretch.least_m) + 2 * float(record.error[stretch.last])
    return any(rest.greatest_m < stretch.least_m - slack for rest in later)


def _longest_run(flags: np.typing.NDArray[np.bool_]) -> int:
    breaks = np.flatnonzero(np.concatenate([[True], ~flags, [True]]))
    return int(np.diff(breaks).max()) - 1


def _is_long(stretch: Stretch, limits: Thresholds) -> bool:
    return stretch.observed_hours >= limits.flat_hours and stretch.least_m >= limits.bottom_m


def _rest_hours(rests: list[Stretch], stretch: Stretch) -> list[float]:
    """Holding a depth near the surface says nothing of lying far below it."""
    return [rest.observed_hours for rest in rests if rest.greatest_m >= stretch.least_m / 3]


def _is_death(stillness: list[Stretch], rests: list[Stretch], limits: Thresholds) -> bool:
    shown = [
        stretch
        for stretch in stillness
        if _is_long(stretch, limits)
        and max(stretch.exact_hours, stretch.observed_hours / COARSE_FACTOR) >= limits.flat_hours
    ]
    if not shown:
        return False
    alike = _rest_hours(rests, shown[0])
    hours = sum(stretch.observed_hours for stretch in stillness)
    return hours >= margin_over_life(len(alike)) * max(alike, default=0)


def _moving_rows(
    after: DepthRecord, stretch: Stretch, limits: Thresholds, is_last: bool
) -> DepthRecord:
    """Extremes from coarse messages show a carcass only by their greatest depth."""
    if not after.span.any():
        return after
    slack = limits.tolerance(stretch.greatest_m) + after.error
    is_still = np.abs(after.greatest - stretch.greatest_m) <= slack
    is_still &= after.least >= stretch.least_m / 2
    if is_last:  # the day on which the tag rose
        is_still[-1] = after.greatest[-1] <= stretch.greatest_m + slack[-1]
    return after[~is_still | (after.span == 0)]
