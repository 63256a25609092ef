"""Traces whose true story is known, because it was written into them."""

import numpy as np
import pytest
from pytest import approx

from sharkmort.topics.tags.stats.depth_record import DAY, HOUR, from_readings
from sharkmort.topics.tags.stats.dive_recovery import dive_days, last_day_of_recovery
from tests.tags.traces import find, floating, gap, joined, level, moving, swimming

SWIM = swimming(240)
RISE = (moving(0.5, 400, 1), floating(48))
RESTING = [swimming(8, deepest=30), *[level(16, 40), swimming(8, deepest=30)] * 7]


def tide(hours, depth):
    return depth + 2.5 * np.sin(np.arange(hours * 12) / 12 * 2 * np.pi / 12.4)


def hop(depth):
    return level(12, depth), moving(1, depth - 38, depth - 28)


def spiked(depths, every, value):
    depths = depths.copy()
    depths[every::every] = value
    return depths


STORIES = {
    "swims to the end": ([SWIM], "end_of_record", 240),
    "floats": ([SWIM, floating(72)], "shed", 240),
    "floats, with a wild reading": ([SWIM, spiked(floating(72), 500, 700)], "shed", 240),
    "basks and dives again": ([SWIM, floating(48), SWIM], "end_of_record", 528),
    "lies on the bottom": ([SWIM, level(24, 400), *RISE], "bottom", 240),
    "lies there to the end": ([SWIM, level(24, 400)], "bottom", 240),
    "lies in a tide": ([SWIM, tide(72, 30)], "bottom", 240),
    "has wild readings there": ([SWIM, spiked(level(24, 400), 60, 90), *RISE], "bottom", 240),
    "slides down a slope": ([SWIM, level(12, 400), level(12, 450), *RISE], "bottom", 240),
    "is nudged after days": ([SWIM, level(72, 400), moving(2, 380, 430), *RISE], "bottom", 240),
    "is nudged and settles": (
        [SWIM, level(30, 80), moving(1, 60, 95), level(12, 90)],
        "bottom",
        240,
    ),
    "is dragged up after days": ([SWIM, level(96, 90), swimming(3), floating(24)], "bottom", 240),
    "hops up a slope, and dies there": (
        [swimming(1), *(piece for m in range(200, 120, -20) for piece in hop(m)), level(60, 120)],
        "bottom",
        53,
    ),
    "rests as it always has": ([*RESTING, level(10, 40)], "end_of_record", 186),
    "lies far longer than it rests": ([*RESTING, level(48, 40)], "bottom", 176),
    "lies a little longer than it rests": ([*RESTING, level(20, 40)], "unclear", 176),
    "floats, with a drifted sensor": ([SWIM + 12, level(48, 13)], "unclear", 240),
    "dies, with a drifted sensor": (
        [SWIM + 12, level(24, 400), moving(0.5, 400, 13), level(48, 13)],
        "bottom",
        240,
    ),
    "lies through gaps": ([SWIM, *[level(1, 400), gap(2)] * 5, *RISE], "bottom", 240),
    "sinks at release": ([moving(2, 1, 1700), moving(1, 1700, 1), floating(48)], "sinking", 0),
    "sinks at release, and no more": ([moving(2, 1, 1700)], "sinking", 0),
    "sinks to the bottom at release": ([moving(0.5, 1, 400), level(48, 400)], "bottom", 0.5),
    "sinks later": ([SWIM, level(1, 20), moving(3, 20, 1400), *RISE], "sinking", 241),
    "dives deep and lives": (
        [SWIM, moving(1, 10, 1800), moving(1, 1800, 10), swimming(6), floating(24)],
        "shed",
        248,
    ),
    "stays deep for a time": ([SWIM, level(3, 1200), swimming(24)], "end_of_record", 267),
    "has a long gap": ([SWIM, gap(200), SWIM], "end_of_record", 680),
    "has one depth either side of a gap": (
        [SWIM, level(1, 150), gap(100), level(1, 150)],
        "end_of_record",
        342,
    ),
    "floats after a gap": ([SWIM, gap(30), floating(24)], "unclear", 240),
    "rests and swims on": ([SWIM, level(30, 80), SWIM], "end_of_record", 510),
    "is still too briefly": ([SWIM, level(6, 400), *RISE], "unclear", 240),
    "is still just below the surface": ([SWIM, level(48, 7)], "unclear", 240),
    "plunges short of the release depth": ([SWIM, moving(2, 8, 800), *RISE], "unclear", 240),
}


@pytest.mark.parametrize("story", STORIES)
def test_event_and_its_time(story):
    pieces, event, hour = STORIES[story]
    found = find(*pieces)
    assert found.ending.event == event
    assert found.ending.time / HOUR == approx(hour, abs=0.25)
    assert found.ending.died == {"bottom": True, "sinking": True, "unclear": None}.get(event, False)


def test_a_tag_that_never_dived_has_no_fate():
    assert (find(floating(100)).ending.died, find().ending.died) == (None, None)


def test_a_rest_is_a_doubt_until_the_settings_allow_for_it():
    pieces = (SWIM, level(30, 80), SWIM, level(30, 80))
    assert find(*pieces).ending.died is None
    assert "and then moved again" in find(*pieces).doubt
    resting = find(*pieces, settings={"flat_hours": 72})
    assert (resting.ending.died, resting.doubt) == (False, None)


def test_a_death_before_the_first_reading_is_left_censored():
    assert find(gap(48), level(24, 400), released=0).left_censored
    assert not find(SWIM, gap(48), level(24, 400), released=0).left_censored


def test_readings_on_deck_are_left_out():
    assumed = find(floating(48), SWIM)
    assert (assumed.released, "before release" in assumed.evidence) == (48 * HOUR, True)
    found = find(floating(48), SWIM, released=48 * HOUR)
    assert (found.doubt, found.recovery.days, len(found.record)) == (None, 0, len(SWIM))


@pytest.mark.parametrize(
    ("release_type", "event"),
    [
        ("Interval", "pop_up"),
        ("Too Deep", "sinking"),
        ("Pin Broke", "shed"),
        ("Premature", "unclear"),
    ],
)
def test_what_the_tag_reports_of_its_release(release_type, event):
    found = find(SWIM, floating(48), popped=239.95 * HOUR, release_type=release_type)
    assert (found.ending.event, found.ending.time / HOUR) == (event, approx(240, abs=0.1))


DIVING_DAYS = [(day, 0, 200 + 30 * (day % 4)) for day in range(10)]
AFLOAT = [(day, 0, 1) for day in range(14, 17)]


@pytest.mark.parametrize(
    ("days", "event", "day"),
    [
        ([(10, 0, 150), (11, 148, 150), (12, 148, 150), (13, 0, 150), *AFLOAT], "bottom", 11),
        ([(13, 0, 1700), *AFLOAT], "sinking", 13),
        ([(11, 0, 1700), (12, 0, 250), (13, 0, 120), *AFLOAT], "shed", 14),
        ([(12, 0, 1700), (13, 0, 250), *AFLOAT], "unclear", 12),  # it may have risen at midnight
        ([(10, 0, 648), (11, 500, 648), (12, 500, 656), (13, 0, 648), *AFLOAT], "bottom", 11),
        ([(12, 0, 656), (13, 0, 648), *AFLOAT], "unclear", 12),
        ([(12, 0, 112), (13, 0, 112), *AFLOAT], "unclear", 12),  # it may have died in the shallows
        ([(10, 148, 150), (11, 0, 300), (12, 0, 200), (13, 0, 100), *AFLOAT], "shed", 14),
    ],
)
def test_daily_extremes_give_a_fate_and_no_recovery(days, event, day):
    found = find(days=DIVING_DAYS + days)
    assert (found.ending.event, found.ending.time / DAY, found.recovery.days) == (event, day, None)


@pytest.mark.parametrize(("release_type", "died"), [("Interval", None), ("Premature", True)])
def test_a_still_part_of_a_day_is_a_death_only_if_the_tag_let_go_early(release_type, died):
    found = find(days=[*DIVING_DAYS, (10, 148, 150)], popped=10.5 * DAY, release_type=release_type)
    assert found.ending.died is died


DEEP_DAYS = [(day, 0, 1060 + 50 * (day * 3 % 5)) for day in range(13)]


@pytest.mark.parametrize(("last_m", "died"), [(1140, False), (1390, None), (1720, True)])
def test_a_deep_diver_is_judged_against_its_own_dives(last_m, died):
    assert find(days=[*DEEP_DAYS, (13, 0, last_m), *AFLOAT]).ending.died is died


@pytest.mark.parametrize(("hours", "died"), [(10, None), (48, True)])
def test_coarse_depths_show_a_death_only_at_length_and_with_a_doubt(hours, died):
    found = find(SWIM, level(hours, 240, noise=0), *RISE, error=lambda depth: depth * 0.0875)
    assert (found.ending.died, "good only to 21 m" in found.doubt) == (died, True)


def test_a_zero_offset_makes_a_drifted_tag_float():
    found = find(SWIM + 12, level(48, 13), settings={"zero_offset_m": 12})
    assert (found.ending.event, found.doubt) == ("shed", None)


def test_a_plunge_in_a_lost_message_shows_in_the_days_extremes():
    pieces = (swimming(56), gap(8), floating(48))
    assert find(*pieces, days=[(2, 0, 1720)]).ending.event == "sinking"
    assert find(*pieces, days=[(2, 0, 280)]).ending.event == "shed"


SUNK = (swimming(48), moving(3, 20, 1700), moving(1, 1700, 1), floating(48))


@pytest.mark.parametrize(
    ("pieces", "summary", "died", "days"),
    [
        (
            (SWIM,),
            {"deployed": 239 * HOUR, "popped": 10 * DAY, "release_type": "Interval"},
            False,
            10,
        ),
        (
            (SWIM,),
            {"deployed": 20 * DAY, "popped": 10 * DAY, "release_type": "Interval"},
            False,
            10,
        ),
        ((SWIM,), {"popped": 2 * DAY, "release_type": "Interval"}, False, 10),
        ((SWIM,), {"popped": 2 * DAY, "release_type": "Too Deep"}, False, 10),
        (SUNK, {"popped": 4 * DAY, "release_type": "Interval"}, True, 2),
        (SUNK, {"popped": 47 * HOUR, "release_type": "Floater"}, True, 2),
        (SUNK, {"deployed": 3 * DAY}, True, 2),
    ],
)
def test_a_summary_erases_neither_diving_nor_a_plunge(pieces, summary, died, days):
    found = find(*pieces, **summary)
    assert (found.ending.died, bool(found.doubt)) == (died, True)
    assert (found.ending.time - found.released) / DAY == approx(days, abs=0.1)


def test_a_recaptured_animal_lived_until_then_though_it_hung_on_the_line():
    found = find(SWIM, level(12, 60), floating(100), recaptured=252 * HOUR)
    assert (found.ending.event, found.last_alive, found.doubt) == ("recaptured", 252 * HOUR, None)
    assert "show a death" in find(SWIM, level(100, 60), recaptured=340 * HOUR).doubt


def test_extremes_carry_on_where_the_series_stops():
    assert find(swimming(48), days=DIVING_DAYS).ending.time == 9 * DAY


def test_row_order_and_repeated_rows_change_nothing():
    time, depth = joined(SWIM, level(24, 400), *RISE)
    order = np.random.default_rng(1).permutation(np.r_[: len(time), :500])
    record, conflicts = from_readings(time[order], depth[order])
    assert (record.time.tolist(), record.least.tolist(), conflicts) == ([*time], [*depth], 0)


def test_the_worked_dive_variance():
    # Bins of 8 hours with the amplitudes 10, 20 and 60: mean 30, variance (400 + 100 + 900)/2.
    hours = np.array([0, 4, 8, 12, 16, 20, 50.0])
    readings, _ = from_readings(hours * HOUR, np.array([5, 15, 10, 30, 0, 60, 7.0]))
    days = dive_days(readings, 0, 8)
    assert days.day.tolist() == [1, 3]
    assert days.variance == approx([700, np.nan], nan_ok=True)


@pytest.mark.parametrize("separation", ["likelihood", "difference"])
def test_the_worked_recovery_day(separation):
    day, variance = np.array([1, 2, 3, 5, 6, 7.0]), np.array([10, 30, 20, 900, 700, 800.0])
    assert last_day_of_recovery(day, variance, separation) == 3
    assert last_day_of_recovery(day, variance[::-1].clip(max=700), separation) is None


SUPPRESSED = swimming(5 * 24, deepest=30)
DEATH = (level(24, 400), *RISE)


@pytest.mark.parametrize(
    ("pieces", "recovery", "cause"),
    [
        ((SUPPRESSED, SWIM), 5, None),
        ((SWIM,), 0, None),
        ((moving(2, 1, 1700),), None, "catch"),
        ((SUPPRESSED, *DEATH), None, "catch"),
        ((SUPPRESSED, swimming(72), *DEATH), 5, "unknown"),
        ((SUPPRESSED, SWIM, *DEATH), 5, "natural"),
        ((SWIM, swimming(48, deepest=30), *DEATH), 0, "unknown"),
        ((SWIM, gap(72), *DEATH), 0, "unknown"),
    ],
)
def test_recovery_and_cause(pieces, recovery, cause):
    found = find(*pieces)
    assert (found.recovery.days, found.cause) == (recovery, cause)
