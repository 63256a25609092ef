"""How often a tag's fate is read wrongly, or left unknown. Run `python -m tools.fate_errors`.

Simulated animals have known fates. Real records of live sharks are cut at many points, and read
as they stand and with the tag shed there; they are left out if SHARKMORT_SHARED does not hold them.
"""

import argparse
import csv
import os
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import fields
from datetime import UTC, datetime
from pathlib import Path

import numpy as np

from sharkmort.topics.tags.rules import Fates
from sharkmort.topics.tags.stats.deployment import Summary
from sharkmort.topics.tags.stats.depth_record import (
    DAY,
    DepthRecord,
    Thresholds,
    from_extremes,
    from_readings,
    group_starts,
)
from sharkmort.topics.tags.stats.tag_findings import Finding, examine
from tools.simulated.depths import HABITS, simulate

MAX_WRONG = 0.02
LIMITS = Thresholds(*(getattr(Fates(name="default"), field.name) for field in fields(Thresholds)))
NOTHING = from_readings(np.empty(0), np.empty(0))[0]
REFERENCE = Path(
    os.environ.get("SHARKMORT_SHARED", Path(__file__).parents[2] / "shared"), "reference"
)
# Each real record, and the day before which its shark was certainly alive.
ALIVE = {
    "tag_wc_thresher_196385/196385": "2020-01-30",
    "tag_wc_blue_141259/141259": "2016-04-11",
    "tag_date_variants_104659/104659": "2017-01-01",
}

Tally = Counter[tuple[bool, bool | None, bool]]  # truly died, read as died, has a doubt


def simulated(habit: str, runs: int, seed: int, most_lost: float = 0.4) -> dict[str, Tally]:
    random = np.random.default_rng([seed, HABITS.index(habit)])
    tallies: dict[str, Tally] = defaultdict(Tally)
    for died in [False, True] * runs:
        tag = simulate(habit, died, random, most_lost)
        for files, (series, extremes, summary) in {
            "series": (tag.series, NOTHING, Summary()),
            "daily": (NOTHING, tag.extremes, Summary()),
            "series, Summary": (tag.series, NOTHING, tag.summary),
            "daily, Summary": (NOTHING, tag.extremes, tag.summary),
            "all three": (tag.series, tag.extremes, tag.summary),
        }.items():
            tallies[files][_outcome(died, examine(series, extremes, LIMITS, summary))] += 1
    return tallies


def real(cuts: int) -> dict[str, Tally]:
    tallies: dict[str, Tally] = {"series": Tally(), "daily": Tally()}
    for stem, until in ALIVE.items():
        end = datetime.fromisoformat(until).replace(tzinfo=UTC).timestamp()
        series = _real_series(REFERENCE / f"{stem}-Series.csv").between(-np.inf, end - 1)
        daily = REFERENCE / f"{stem}-MinMaxDepth.csv"
        days = _real_days(daily).between(-np.inf, end - 1) if daily.exists() else _days_of(series)
        for record in _cut(series, cuts):
            tallies["series"][_outcome(False, examine(record, NOTHING, LIMITS))] += 1
        for record in _cut(days, cuts):
            tallies["daily"][_outcome(False, examine(NOTHING, record, LIMITS))] += 1
    return tallies


def share(tally: Tally, died: bool, read: bool | None) -> float:
    among = sum(count for key, count in tally.items() if key[0] == died)
    return (tally[died, read, False] + tally[died, read, True]) / among if among else np.nan


def _outcome(died: bool, finding: Finding) -> tuple[bool, bool | None, bool]:
    return died, finding.ending.died, bool(finding.doubt)


def _cut(record: DepthRecord, cuts: int) -> Iterator[DepthRecord]:
    """From the start, and over the last ten days, so that the animal's past is also short."""
    for stop in np.unique(np.linspace(len(record) / cuts + 1, len(record), cuts).astype(int)):
        end = record.time[stop - 1]
        for piece in (record[:stop], record.between(end - 10 * DAY, end)):
            yield piece
            span = float(piece.span[-1])
            time = end + (span or 900) * np.arange(1, 4 if span else 100)
            afloat = (time, *(np.full(len(time), value) for value in (0.5, 0.5, 0, span)))
            own = (piece.time, piece.least, piece.greatest, piece.error, piece.span)
            yield DepthRecord(*map(np.append, own, afloat))


def _columns(path: Path, times: Iterable[str], layout: str, *numbers: str) -> np.ndarray:
    with path.open(newline="") as file:
        rows = [row for row in csv.DictReader(file) if all(row[name] for name in numbers)]
    stamps = (datetime.strptime(" ".join(row[t] for t in times), layout) for row in rows)
    seconds = [stamp.replace(tzinfo=UTC).timestamp() for stamp in stamps]
    return np.array([seconds, *([row[name] for row in rows] for name in numbers)], float)


def _real_series(path: Path) -> DepthRecord:
    return from_readings(*_columns(path, ("Day", "Time"), "%d-%b-%Y %H:%M:%S", "Depth", "DRange"))[
        0
    ]


def _real_days(path: Path) -> DepthRecord:
    numbers = ("MinDepth", "MaxDepth", "MaxAccuracy")
    return from_extremes(*_columns(path, ("Date",), "%H:%M:%S %d-%b-%Y", *numbers))


def _days_of(series: DepthRecord) -> DepthRecord:
    days, greatest = series.daily_maxima()
    least = np.minimum.reduceat(series.least, group_starts(np.floor(series.time / DAY)))
    return from_extremes(days * DAY, least, greatest, 0 * days)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=500, help="live and dead animals of each habit")
    parser.add_argument("--cuts", type=int, default=200, help="of each real record")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--lost", type=float, default=0.4, help="most that a tag loses, as a share")
    options = parser.parse_args()
    groups = {h: simulated(h, options.runs, options.seed, options.lost) for h in HABITS}
    groups["all simulated"] = {
        files: sum((groups[habit][files] for habit in HABITS), Tally())
        for files in groups[HABITS[0]]
    }
    if all((REFERENCE / stem).parent.exists() for stem in ALIVE):
        groups["real, cut"] = real(options.cuts)
    print("| Animals | Files | Live records | Called dead | Unknown | Alive, in doubt", end=" ")
    print("| Deaths | Called alive | Unknown |\n" + "|---" * 9 + "|")
    worst = 0.0
    for name, tallies in groups.items():
        for files, tally in tallies.items():
            live, dead = (sum(n for key, n in tally.items() if key[0] == d) for d in (False, True))
            of_live = (share(tally, False, True), share(tally, False, None))
            of_dead = (share(tally, True, False), share(tally, True, None))
            cells = [f"{part:.1%}" for part in (*of_live, tally[False, False, True] / live)]
            cells += [str(dead), *(f"{part:.1%}" if dead else "" for part in of_dead)]
            print(f"| {name} | {files} | {live} | {' | '.join(cells)} |")
            if name not in HABITS:
                worst = max(worst, of_live[0], of_dead[0] if dead else 0)
    return int(worst > MAX_WRONG)


if __name__ == "__main__":
    sys.exit(main())
