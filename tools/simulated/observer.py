"""Writes the fishery of data/simulated: python -m tools.simulated.observer

Nothing here is real. Every trip of the fleet is simulated with its sharks, so the true totals
are known; the observer files hold a random sample of those trips, with the gaps of real records.
"""

import csv
import datetime
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np

from tools.simulated import positions

Rng: TypeAlias = np.random.RandomState  # unlike Generator's, its streams never change
Row: TypeAlias = dict[str, Any]

FOLDER = Path(__file__).parents[2] / "data" / "simulated"
SEED = 2012
FLEET_YEARS = range(2008, 2020)
OBSERVED_YEARS = range(2012, 2020)
VESSELS = 36
TRIPS_PER_YEAR = 240
COVERAGE = 0.15
HAMMERHEAD_RECORDED_FROM = 2014
MISIDENTIFIED_YEAR = 2015
USUAL_RELEASES = (900, 1500, 60)
# Shares of the landed weight, for trips that seek sharks, anything, or bony fish.
LANDED = ("Smooth dogfish", "Blacktip shark", "Spanish mackerel", "Bluefish")
LANDING_MIXES = ((8, 4, 0.6, 0.6), (3, 2, 3, 2), (0.4, 0.2, 6, 4))


@dataclass(frozen=True)
class Species:
    name: str
    per_haul: dict[str, float]
    clumping: float  # the negative binomial's k
    mean_length_cm: float
    kg_per_cubic_metre: float
    dead_at_haul: dict[str, float]


SPECIES = (
    Species(
        "Blacktip shark",
        {"gillnet": 0.35, "longline": 0.6},
        0.4,
        95,
        11.5,
        {"gillnet": 0.55, "longline": 0.3},
    ),
    Species(
        "Smooth dogfish",
        {"gillnet": 1.3, "longline": 0.25},
        0.15,
        72,
        6.0,
        {"gillnet": 0.15, "longline": 0.1},
    ),
    Species(
        "Scalloped hammerhead",
        {"gillnet": 0.02, "longline": 0.06},
        0.1,
        130,
        12.0,
        {"gillnet": 0.85, "longline": 0.6},
    ),
)


def permit_history(rng: Rng) -> Iterator[Row]:
    """Two vessels in three hold a directed permit for a spell, and an incidental one after it."""
    start = datetime.date(FLEET_YEARS[0], 1, 1)
    for number in range(1, VESSELS + 1):
        spell = {"vessel": f"V{number:02}", "permit_type": "directed", "valid_from": start}
        if number % 3 == 0:
            yield spell | {"permit_type": "incidental", "valid_to": None}
        elif number % 3 == 1:
            yield spell | {"valid_to": None}
        else:
            end = start + datetime.timedelta(int(rng.randint(1500, 4200)))
            yield spell | {"valid_to": end}
            after = end + datetime.timedelta(1)
            yield spell | {"permit_type": "incidental", "valid_from": after, "valid_to": None}


def logbook(rng: Rng) -> Iterator[Row]:
    for year in FLEET_YEARS:
        trips = round(TRIPS_PER_YEAR * rng.uniform(0.85, 1.15))
        for number, day in enumerate(sorted(rng.randint(365, size=trips)), start=1):
            vessel = rng.randint(1, VESSELS + 1)
            hauls = 1 + rng.poisson(2)
            mix = rng.dirichlet(LANDING_MIXES[rng.choice(3, p=(0.35, 0.2, 0.45))])
            landed = np.rint(mix * hauls * rng.lognormal(4.8, 0.45)).astype(int)
            yield {
                "trip": f"{year % 100:02}-{number:03}",
                "vessel": f"V{vessel:02}",
                "date": datetime.date(year, 1, 1) + datetime.timedelta(int(day)),
                "gear": "gillnet" if vessel <= 0.6 * VESSELS else "longline",
                "area": "south" if rng.random_sample() < 0.65 else "north",
                "hauls": hauls,
                "kept_kg": landed.sum(),
                **dict(zip(LANDED, landed, strict=True)),
            }


def discarded_animals(trip: Row, rng: Rng) -> Iterator[Row]:
    richness = (1.3 if trip["area"] == "south" else 0.5) * trip["kept_kg"] / trip["hauls"] / 135
    for species in SPECIES:
        mean = species.per_haul[trip["gear"]] * richness
        counts = rng.poisson(rng.gamma(species.clumping, mean / species.clumping, trip["hauls"]))
        for haul in np.repeat(np.arange(1, trip["hauls"] + 1), counts):
            length = max(42, round(rng.lognormal(np.log(species.mean_length_cm), 0.17)))
            weight = species.kg_per_cubic_metre * (length / 100) ** 3 * rng.lognormal(0, 0.08)
            is_dead = rng.random_sample() < species.dead_at_haul[trip["gear"]]
            yield {
                "trip": trip["trip"],
                "haul": haul,
                "species": species.name,
                "fate": "dead" if is_dead else "live",
                "status_at_haul": "dead" if is_dead else "alive",
                "sex": "FM"[rng.randint(2)],
                "fork_length_cm": length,
                "weight_kg": round(weight, 1),
            }


def observed_hauls(trip: Row, rng: Rng) -> Iterator[Row]:
    """Now and then the observer sleeps through a haul, or watches half of it."""
    kept = rng.multinomial(trip["kept_kg"], rng.dirichlet([8] * trip["hauls"]))
    for haul, kept_kg in enumerate(kept, start=1):
        watched = rng.choice([1, 0.5, 0], p=(0.93, 0.04, 0.03)) if haul > 1 else 1
        yield {"trip": trip["trip"], "haul": haul, "kept_kg": kept_kg, "sampled_fraction": watched}


def as_recorded(animals: list[Row], hauls: list[Row], year: int, rng: Rng) -> Iterator[Row]:
    for animal in animals:
        unlisted = animal["species"] == SPECIES[2].name and year < HAMMERHEAD_RECORDED_FROM
        if unlisted or rng.random_sample() >= hauls[animal["haul"] - 1]["sampled_fraction"]:
            continue
        yield animal | {
            "fate": "unknown" if rng.random_sample() < 0.05 else animal["fate"],
            "weight_kg": None if rng.random_sample() < 0.4 else animal["weight_kg"],
        }


def misidentified(trip: Row, rng: Rng) -> Iterator[Row]:
    """Small sharks of another species, written down as blacktips."""
    for length in rng.randint(31, 40, size=8):
        yield {
            "trip": trip["trip"],
            "haul": 1,
            "species": SPECIES[0].name,
            "fate": "live",
            "status_at_haul": "alive",
            "sex": "U",
            "fork_length_cm": length,
            "weight_kg": None,
        }


def recreational_releases(rng: Rng) -> Iterator[Row]:
    for species, usual in zip(SPECIES, USUAL_RELEASES, strict=True):
        for year in FLEET_YEARS:
            cv = round(rng.uniform(0.15, 0.35), 2)
            number = round(usual * rng.lognormal(0, cv))
            yield {"year": year, "species": species.name, "number": number, "cv": cv}


def simulate() -> dict[str, list[Row]]:
    """The rows of each file."""
    rng = np.random.RandomState(SEED)
    files = {"permits": list(permit_history(rng)), "logbook": list(logbook(rng))}
    files |= {"trips": [], "hauls": [], "catch": []}
    truth: Counter[tuple[str, int, str]] = Counter()
    is_mistake_made = False
    for trip in files["logbook"]:
        year = trip["date"].year
        animals = list(discarded_animals(trip, rng))
        truth.update((animal["species"], year, animal["fate"]) for animal in animals)
        if year in OBSERVED_YEARS and rng.random_sample() < COVERAGE:
            hauls = list(observed_hauls(trip, rng))
            columns = ("trip", "vessel", "date", "gear", "area", "kept_kg")
            files["trips"].append({name: trip[name] for name in columns})
            files["hauls"] += hauls
            recorded = list(as_recorded(animals, hauls, year, rng))
            blacktips = sum(animal["species"] == SPECIES[0].name for animal in recorded)
            if year == MISIDENTIFIED_YEAR and blacktips >= 3 and not is_mistake_made:
                recorded += misidentified(trip, rng)
                is_mistake_made = True
            files["catch"] += recorded
    files["true_discards"] = [
        {"species": species.name, "year": year}
        | {fate: truth[species.name, year, fate] for fate in ("live", "dead")}
        for species in SPECIES
        for year in FLEET_YEARS
    ]
    files["releases"] = list(recreational_releases(rng))
    files["length_weight"] = [
        {"species": species.name, "a": f"{species.kg_per_cubic_metre / 100**3:.3g}", "b": 3}
        for species in SPECIES
    ]
    add_positions(files)
    return files


def add_positions(files: dict[str, list[Row]]) -> None:
    rng = np.random.RandomState(positions.SEED)
    for trip in files["logbook"]:
        trip |= positions.position(trip["area"], rng)
    logged = {trip["trip"]: trip for trip in files["logbook"]}
    for haul in files["hauls"]:
        haul |= positions.near(logged[haul["trip"]], rng)


def write(path: Path, rows: Sequence[Row]) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)


def main(folder: Path = FOLDER) -> None:
    folder.mkdir(exist_ok=True)
    for name, rows in simulate().items():
        write(folder / f"{name}.csv", rows)


if __name__ == "__main__":
    main()
