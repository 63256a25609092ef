"""One SQLModel class for each table, holding every revision.

Written by `make generate` from schema/ and sql/; change those, not this.
"""

from sharkmort.models.harvest import (
    AdoptedLimits,
    CatchHistory,
    DiscardedShares,
    GroupCatch,
    ResearchCatches,
)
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
from sharkmort.models.survival import (
    CoxEffects,
    CoxModels,
    CoxPhTests,
    CoxSelection,
    SurvivalFits,
    SurvivalFittedCurves,
    SurvivalOutcomes,
    SurvivalPlanRules,
    SurvivalPlans,
    SurvivalPrmEffects,
    SurvivalRecoveryEffects,
    SurvivalRules,
    SurvivalSimulations,
)

__all__ = [
    "AdoptedLimits",
    "Catch",
    "CatchHistory",
    "CoxEffects",
    "CoxModels",
    "CoxPhTests",
    "CoxSelection",
    "DiscardIntervals",
    "DiscardedShares",
    "FleetTotals",
    "GroupCatch",
    "Hauls",
    "InstalledDefinitions",
    "PartSpans",
    "Parts",
    "ResearchCatches",
    "Revisions",
    "RowLabels",
    "SchemaMigrations",
    "Studies",
    "SurvivalFits",
    "SurvivalFittedCurves",
    "SurvivalOutcomes",
    "SurvivalPlanRules",
    "SurvivalPlans",
    "SurvivalPrmEffects",
    "SurvivalRecoveryEffects",
    "SurvivalRules",
    "SurvivalSimulations",
    "Trips",
    "Warnings",
    "WideSpecies",
]
