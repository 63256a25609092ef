"""Finds two tag ids whose depths are those of one animal."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from sharkmort.topics.tags.stats.depth_record import Floats

MIN_SHARED_DAYS = 4
MIN_AGREEMENT = 0.8


def twins(
    maxima: Mapping[str, tuple[Floats, Floats]], suspects: Sequence[str]
) -> Iterator[tuple[str, str]]:
    """`maxima` gives each tag's days and greatest depths. A pair has one suspect and one other."""
    others = [tag for tag in maxima if tag not in suspects and len(maxima[tag][0])]
    for suspect in suspects:
        days, depths = maxima[suspect]
        for other in others if len(days) >= MIN_SHARED_DAYS else ():
            their_days, their_depths = maxima[other]
            if their_days[0] <= days[-1] and days[0] <= their_days[-1]:
                _, own, theirs = np.intersect1d(days, their_days, return_indices=True)
                if len(own) >= MIN_SHARED_DAYS and _agree(depths[own], their_depths[theirs]):
                    yield suspect, other


def _agree(ours: Floats, theirs: Floats) -> bool:
    """Two animals over one sea floor reach the same depth too, so the days must differ."""
    slack = 8 + 0.05 * ours
    varies = np.mean(np.abs(ours - np.median(ours)) > slack) >= 0.25
    return bool(varies and np.mean(np.abs(ours - theirs) <= slack) >= MIN_AGREEMENT)
