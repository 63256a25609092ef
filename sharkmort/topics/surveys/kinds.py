"""Research surveys, and the logbooks and tickets of a longline fleet without observers."""

from sharkmort.study.kind import Kind, RowRule

_YEAR = {"year": "year(date)"}
_HOOKS = ("hooks", "hooks_observed")
_CV_IS_A_RATIO = RowRule(
    "cv > 5", "cv", "This CV is above 500%", 'If these are percentages, say units = { cv = "%" }'
)

# The aliases are the headers of the International Pacific Halibut Commission's downloads.
KINDS = [
    Kind(
        "survey_biomass",
        required=("year",),
        derived={"cv": "coalesce(se_t, sqrt(abs(variance_t2))) / nullif(biomass_t, 0)"},
        row_rules=(
            _CV_IS_A_RATIO,
            RowRule(
                "hauls_with_catch > hauls",
                "hauls_with_catch",
                "More hauls caught the species than were made",
                "Mend one of the two",
            ),
        ),
    ),
    Kind(
        "survey_index",
        required=("year",),
        aliases={"value": ("index", "cpue")},
        derived={"cv": "se / nullif(value, 0)"},
        row_rules=(_CV_IS_A_RATIO,),
    ),
    Kind(
        "survey_stations",
        required=("haul", "year"),
        numbered="haul",
        aliases={
            "haul": ("stlkey",),
            "area": ("iphc_reg_area",),
            "depth_m": ("avgdepth_fm",),
            "effective": ("eff",),
            "target_number": ("o32_pacific_halibut_count",),
        },
        counts=(*_HOOKS, "hooks_ineffective", "target_number"),
        derived=_YEAR,
        wide_into="survey_catch",
        row_rules=(
            RowRule(
                "hooks_ineffective > coalesce(hooks_observed, hooks)",
                "hooks_ineffective",
                "More hooks were ineffective than were counted",
                "Mend one of the two",
            ),
            RowRule(
                "hooks_observed > hooks",
                "hooks_observed",
                "More hooks were counted than were on the set",
                "Mend one of the two",
            ),
        ),
    ),
    Kind(
        "survey_catch",
        required=("haul", "species"),
        aliases={
            "haul": ("stlkey",),
            "species": ("species_name",),
            "number": ("number_observed",),
            "hooks": ("hooksretrieved",),
        },
        counts=("number", *_HOOKS),
        derived=_YEAR,
        sparse=True,
    ),
    Kind("survey_strata", required=("stratum", "area_km2")),
    Kind("longline_logbooks", required=("year",), counts=("hooks",), derived=_YEAR),
    Kind("longline_tickets", required=("year", "landed_kg"), derived=_YEAR),
]
