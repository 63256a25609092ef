"""The results that `diff` compares and `explain` traces."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Result:
    view: str
    keys: tuple[str, ...]  # what tells rows apart, besides the study and the rule
    values: tuple[str, ...]


_ESTIMATE = ("estimate", "ci_low", "ci_high")

RESULTS = {
    result.view: result
    for result in (
        Result("harvest_totals", (), ("ofl_t", "abc_t")),
        Result("harvest_specs", ("species",), ("ofl_t", "abc_t")),
        Result(
            "total_removals",
            ("species", "measure", "year", "scenario"),
            ("total", "ci_low", "ci_high"),
        ),
        Result("discard_estimates", ("species", "fate", "measure", "year"), _ESTIMATE),
        Result("discard_totals", ("species", "measure", "year"), _ESTIMATE),
        Result("discard_strata", ("species", "fate", "measure", "year", "stratum"), ("estimate",)),
        Result("mortality_rates", ("species", "gear"), ("base", "low", "high", "se")),
        Result("mortality_meta", (), ("rate", "ci_low", "ci_high")),
        Result("survival_fits", ("species", "level"), ("prm", "prm_ci_low", "prm_ci_high", "m")),
        Result("cox_effects", ("model", "covariate", "level"), ("hazard_ratio",)),
        Result("tag_fates", ("tag",), ("days", "recovery_days")),
        Result("biomass_trends", ("survey", "design", "species", "year"), ("biomass_t",)),
        Result("swept_area_biomass", ("survey", "design", "species", "year"), ("biomass_t",)),
        Result("survey_bycatch_estimates", ("species", "measure", "year"), _ESTIMATE),
        Result("natural_mortality_rates", ("species",), ("m",)),
    )
}
