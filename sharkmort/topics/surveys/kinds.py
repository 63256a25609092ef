"""Research surveys, and the logbooks and tickets of a longline fleet without observers."""

from sharkmort.study.kind import Kind, RowRule
from sharkmort.study.one_row import NamedTotals, OneRow

_YEAR = {"year": "year(date)"}
_HOOKS = ("hooks", "hooks_observed")
_CV_IS_A_RATIO = RowRule(
    "cv > 5", "cv", "This CV is above 500%", 'If these are percentages, say units = { cv = "%" }'
)

_NAME_THE_DIFFERENCE = "Remove one row, or name what tells them apart in `columns`"


def _fishing(key: tuple[str, ...], *effort: str) -> OneRow:
    return OneRow(
        "fishing",
        key,
        with_attributes=True,
        repeats="added",
        amounts=(*effort, "landed_kg"),
        has_totals=True,
        named_totals=NamedTotals(),
        sampled_by=("survey_stations",),
        record_columns=("date",),
        of_fishing=effort,
    )


# The aliases are the headers of the International Pacific Halibut Commission's downloads.
KINDS = [
    Kind(
        "survey_biomass",
        one_row=OneRow(
            "estimate",
            ("survey", "design", "area", "species", "year"),
            with_attributes=True,
            only="biomass_t is not null",
            remedy=_NAME_THE_DIFFERENCE,
        ),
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
        one_row=OneRow(
            "year of the index",
            ("survey", "species", "year"),
            with_attributes=True,
            remedy=_NAME_THE_DIFFERENCE,
        ),
        required=("year",),
        aliases={"value": ("index", "cpue")},
        derived={"cv": "se / nullif(value, 0)"},
        row_rules=(_CV_IS_A_RATIO,),
    ),
    Kind(
        "survey_stations",
        one_row=OneRow(
            "haul",
            ("survey", "year", "haul"),
            remedy='Remove one, or join several headers: columns = { haul = ["A", "B"] }',
        ),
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
        one_row=OneRow("catch", ("survey", "year", "haul", "species"), repeats="added"),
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
    Kind(
        "survey_strata",
        one_row=OneRow(
            "stratum",
            ("survey", "design", "year", "stratum"),
            with_attributes=True,
            only="stratum in (select stratum from survey_stations where study = $study)",
        ),
        required=("stratum", "area_km2"),
    ),
    Kind(
        "longline_logbooks",
        one_row=_fishing(("year", "date", "area", "depth_m", "vessel"), "skates", "hooks"),
        required=("year",),
        counts=("hooks",),
        derived=_YEAR,
    ),
    Kind(
        "longline_tickets",
        one_row=_fishing(("year", "date", "area", "vessel")),
        required=("year", "landed_kg"),
        derived=_YEAR,
    ),
]
