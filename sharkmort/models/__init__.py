"""One SQLModel class for each table, holding every revision.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from sharkmort.models.observer import Catch, FleetTotals, Hauls, Trips
from sharkmort.models.sampling import DiscardIntervals, RowLabels
from sharkmort.models.store import (
    InstalledDefinitions,
    Parts,
    PartSpans,
    Revisions,
    SchemaMigrations,
    Studies,
    Warnings,
    WideSpecies,
)

__all__ = [
    "Catch",
    "DiscardIntervals",
    "FleetTotals",
    "Hauls",
    "InstalledDefinitions",
    "PartSpans",
    "Parts",
    "Revisions",
    "RowLabels",
    "SchemaMigrations",
    "Studies",
    "Trips",
    "Warnings",
    "WideSpecies",
]
