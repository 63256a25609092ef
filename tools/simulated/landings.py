"""Writes the dealers' landings of data/simulated: python -m tools.simulated.landings

Nothing here is real. Hammerheads may not be landed, so theirs are 0.
"""

from pathlib import Path

import numpy as np
import pandas as pd

FOLDER = Path(__file__).parents[2] / "data" / "simulated"
SEED = 2009
YEARS = range(2008, 2020)
# Typical landings in tonnes, and the mean weight of a landed animal in kilograms.
SPECIES = {"Blacktip shark": (14, 16), "Smooth dogfish": (26, 3), "Scalloped hammerhead": (0, 28)}


def tables() -> dict[str, pd.DataFrame]:
    """Each file's name and content."""
    random = np.random.RandomState(SEED)
    rows = []
    for species, (typical_t, mean_kg) in SPECIES.items():
        for year in YEARS:
            catch_t = round(typical_t * random.lognormal(0, 0.12), 1)
            number = round(1000 * catch_t / mean_kg * random.lognormal(0, 0.05))
            rows.append({"year": year, "species": species, "catch_t": catch_t, "number": number})
    return {"landings": pd.DataFrame(rows)}


if __name__ == "__main__":
    for name, table in tables().items():
        table.to_csv(FOLDER / f"{name}.csv", index=False, lineterminator="\n")
