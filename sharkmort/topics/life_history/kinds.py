"""Growth, longevity and reproduction."""

from sharkmort.study.kind import Kind, RowRule
from sharkmort.study.one_row import OneRow
from sharkmort.topics.discards.kinds.observer import SEX_CODES

_POSITIVE = (
    "max_age_years",
    "age_at_maturity_years",
    "l_inf_cm",
    "k_per_year",
    "weight_kg",
    "gsi",
    "m_per_year",
    "litter_size",
    "years_between_litters",
    "female_pups_per_year",
)

KINDS = [
    Kind(
        "life_history",
        # A source may give each parameter on a row of its own.
        one_row=OneRow("source", ("species", "sex", "area", "source"), repeats="added"),
        required=("species",),
        aliases={
            "max_age_years": ("max_age", "tmax"),
            "age_at_maturity_years": ("age_at_maturity", "tmat"),
            "l_inf_cm": ("l_inf",),
            "k_per_year": ("k",),
            "t0_years": ("t0",),
            "m_per_year": ("m", "natural_mortality"),
        },
        codes={
            "sex": {
                "female": SEX_CODES["female"],
                "male": SEX_CODES["male"],
                "both": ("combined", "all", "unknown", *SEX_CODES["unknown"]),
            },
            "growth_model": {"von_bertalanffy": ("vb", "vbgf"), "gompertz": (), "logistic": ()},
        },
        signed=("t0_years",),
        proportions=("gsi",),
        derived={"growth_model": "case when k_per_year is not null then 'von_bertalanffy' end"},
        row_rules=(
            *(
                RowRule(f"{name} = 0", name, "This cannot be 0", "Leave it empty if it is unknown")
                for name in _POSITIVE
            ),
            RowRule(
                "greatest(max_age_years, max_age_upper_years, age_at_maturity_years) > 1000",
                "max_age_years",
                "No animal is this old",
                "Give ages in years",
            ),
            RowRule(
                "age_at_maturity_years > coalesce(max_age_upper_years, max_age_years)",
                "age_at_maturity_years",
                "This is above the greatest age",
                "Mend one of the two",
            ),
            RowRule(
                "max_age_upper_years < coalesce(max_age_years, 'infinity'::double)",
                "max_age_upper_years",
                "A range needs its lower end in max_age_years",
                "Mend one of the two",
            ),
            RowRule("m_per_year > 5", "m_per_year", "This is no rate per year", "Give 9% as 0.09"),
        ),
    ),
    Kind("species_biology", required=("species",)),
    Kind(
        "published_demography",
        required=("species",),
        signed=("population_growth", "ci_low", "ci_high"),
        proportions=("population_growth", "ci_low", "ci_high"),
    ),
]
