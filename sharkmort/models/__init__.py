"""One SQLModel class for each table, holding every revision.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from sharkmort.models.observer import Catch, FleetTotals, Hauls, Trips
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
    "FleetTotals",
    "Hauls",
    "InstalledDefinitions",
    "PartSpans",
    "Parts",
    "Revisions",
    "SchemaMigrations",
    "Studies",
    "Trips",
    "Warnings",
    "WideSpecies",
]
