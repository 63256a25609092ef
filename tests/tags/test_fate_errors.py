"""Simulated animals, whose true fates are known."""

from itertools import product

import numpy as np
import pytest

from sharkmort.topics.tags.stats.deployment import Summary
from sharkmort.topics.tags.stats.depth_record import DAY
from sharkmort.topics.tags.stats.tag_findings import examine
from sharkmort.topics.tags.stats.twins import twins
from tools.fate_errors import LIMITS, MAX_WRONG, NOTHING, Tally, share, simulated
from tools.simulated.depths import HABITS, simulate

# The one kind of doubt that another file may lift, by supplying the depths.
MISSING_DEPTHS = ("No dives were received", "A gap of")


def test_few_fates_are_wrong_and_few_unknown():
    tally = sum((simulated(habit, 25, seed=2)["all three"] for habit in HABITS), Tally())
    assert share(tally, False, True) <= MAX_WRONG
    assert share(tally, True, False) <= MAX_WRONG
    assert share(tally, False, None) + share(tally, True, None) <= 2 * 0.1


@pytest.mark.parametrize("habit", HABITS)
def test_another_file_never_turns_a_death_or_a_doubt_into_plain_survival(habit):
    random, signs = np.random.default_rng(5), 0
    for died in [True, False] * 10:
        tag, other = (simulate(habit, fate, random) for fate in (died, not died))
        # The files may also contradict each other.
        extremes = (tag if random.random() < 0.7 else other).extremes
        deployed, popped = tag.summary.deployed + DAY * np.sort(random.uniform(-1, 30, 2))
        wrong = Summary(deployed, popped, random.choice(["Interval", "Floater", "Too Deep"]))
        summary = tag.summary if random.random() < 0.5 else wrong
        files = list(
            zip((NOTHING, NOTHING, Summary()), (tag.series, extremes, summary), strict=True)
        )
        found = {}
        for used in product((0, 1), repeat=3):
            series, days, said = (file[is_used] for file, is_used in zip(files, used, strict=True))
            found[used] = examine(series, days, LIMITS, said)
        for (some, fewer), (more, fuller) in product(found.items(), repeat=2):
            is_sign = fewer.ending.died or not (fewer.doubt or "A gap of").startswith(
                MISSING_DEPTHS
            )
            if is_sign and some != more and all(np.less_equal(some, more)):
                signs += 1
                assert fuller.ending.died is not False or fuller.doubt
    assert signs > 50


def test_an_archive_under_another_id_is_known_by_its_dives():
    random = np.random.default_rng(1)
    tag, other = (simulate("shallow", False, random, most_lost=0) for _ in range(2))
    records = {"archive": tag.series, "ptt": tag.extremes, "other": other.extremes}
    maxima = {name: record.daily_maxima() for name, record in records.items()}
    assert list(twins(maxima, ["archive"])) == [("archive", "ptt")]
