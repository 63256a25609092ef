"""The relations made from confidential records that may be shown, and the cell behind each column.

A column that is not named here is always empty.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sharkmort.confidential.ledger import MIN_VESSELS

OBSERVER_KINDS = frozenset(
    {"trips", "hauls", "catch", "fleet_totals", "observer_totals", "wide_species"}
    | {"trip_landings", "permits", "length_summaries"}
)
LONGLINE_KINDS = frozenset({"longline_logbooks", "longline_tickets"})


def cell(level: str, year: str = "t.year", part: str = "null") -> str:
    """Whether the row `t` falls in a withheld cell of this level."""
    return (
        f"exists (from withheld_cells as w where w.level = '{level}' and w.rule = t.rule"
        f" and w.year is not distinct from {year} and w.part is not distinct from {part})"
    )


@dataclass(frozen=True)
class Mask:
    labels: str  # the columns that are always shown
    values: str  # those that are withheld with the row
    when: str
    # Columns that are also withheld on a further condition.
    further: Mapping[str, str] = field(default_factory=dict)
    # Rows that have no estimate for anyone keep their NULLs.
    unestimated: str = "false"
    # The rows that may be seen to exist.
    rows: str = "true"
    # The confidential kinds that this mask protects. With any other behind it, it is left out.
    kinds: frozenset[str] = OBSERVER_KINDS


STRATUM = cell("stratum", part="t.stratum")
YEAR = cell("year")
_UNOBSERVED = "t.basis = 'unobserved'"
_SERIES = "species measure fate year"
_YEARS = Mask(
    f"{_SERIES} basis variance_basis",
    "estimate variance cv ci_low ci_high ci_method strata_without_variance units_observed"
    " vessels_observed reason",
    YEAR,
    {
        "observed": cell("seen"),
        "units_fleet denominator_fleet vessels_fleet": cell("effort"),
        "unobserved_share": f"t.unobserved_share not in (0, 1) and {cell('effort')}",
    },
    _UNOBSERVED,
)
_DEATHS = (
    "dead_discards live_discards post_release_deaths total variance cv ci_low ci_high reason"
    " variance_sampling variance_rate variance_weight strata_without_variance"
)
_LEFT_OUT = {"unobserved_share": f"t.unobserved_share > 0 and {cell('removals effort')}"}
_FLEET = "fleet fleet_number species measure year scenario"
_FLEET_YEAR = cell("fleet", part="t.fleet_number::varchar")
_FEW_MEASURED = f"coalesce(t.vessels_observed, t.n) < {MIN_VESSELS}"

MASKS = {
    "discard_strata": Mask(
        f"{_SERIES} stratum keys gear basis rate_group",
        "units_observed units_fleet observed rate estimate variance variance_basis reason"
        " denominator_observed denominator_fleet pool_units pool_observed pool_denominator"
        " vessels_observed vessels_fleet is_incomplete adds_variance",
        STRATUM,
        unestimated=_UNOBSERVED,
    ),
    "discard_designs": Mask(
        "year stratum keys gear rate_group source",
        "units_observed clusters_observed denominator_observed kept_kg_observed trips_observed"
        " vessels_observed units_fleet denominator_fleet kept_kg_fleet trips_fleet vessels_fleet",
        STRATUM,
    ),
    "discard_estimates": _YEARS,
    "discard_totals": _YEARS,
    "discard_years": _YEARS,
    "discard_year_intervals": _YEARS,
    "discard_gears": Mask(f"{_SERIES} gear", "estimate", cell("gear", part="t.gear")),
    "discard_backcalculation_rates": Mask(
        "species measure fate rate_group backcalculate_rate backcalculate_from backcalculate_to"
        " rates_used",
        "rate",
        "not exists (from discard_strata as s anti join withheld_cells as w on w.level = 'stratum'"
        " and (w.rule, w.year, w.part) = (s.rule, s.year, s.stratum)"
        " where s.basis = 'backcalculated'"
        " and (s.study, s.rule, s.species, s.rate_group)"
        " = (t.study, t.rule, t.species, t.rate_group))",
    ),
    "discard_species": Mask(
        "species measures min_length_cm recorded_from mean_weight_kg", "", "false"
    ),
    "sampling_coverage": Mask(
        "year stratum keys",
        "units_observed units_fleet coverage denominator_coverage vessels_observed vessels_fleet"
        " reason",
        STRATUM,
    ),
    "sampling_year_coverage": Mask(
        "year strata strata_unobserved",
        "units_observed units_fleet coverage denominator_coverage vessels_observed vessels_fleet"
        " reason",
        f"{YEAR} or {cell('effort')}",
    ),
    "mean_lengths": Mask(
        "species year level basis",
        "n mean_fork_length_cm sd_cm vessels_observed reason",
        _FEW_MEASURED,
        rows=f"t.level = 'all' or not {_FEW_MEASURED}",
    ),
    "length_frequencies": Mask(
        "species year level from_cm to_cm number share",
        "",
        "false",
        rows="(t.study, t.rule, t.species, t.year, t.level)::varchar in"
        " (select (study, rule, species, year, level)::varchar from mean_lengths as t"
        f" where basis = 'measured' and not {_FEW_MEASURED})",
    ),
    "at_vessel_mortality": Mask(
        "species gear basis",
        "n deaths unknown clusters rate effective_n ci_low ci_high reason",
        f"{cell('all years', 'null', 't.gear')}"
        f" or {cell('caught', 'null', '(t.species, t.gear)::varchar')}",
    ),
    "total_removals": Mask(
        "species measure year scenario landings",
        f"{_DEATHS} discard_deaths discard_mortality sampling_share rate_share weight_share",
        cell("removals"),
        _LEFT_OUT,
        kinds=OBSERVER_KINDS | LONGLINE_KINDS,
    ),
    "removal_fleet_totals": Mask(
        _FLEET, _DEATHS, _FLEET_YEAR, kinds=OBSERVER_KINDS | LONGLINE_KINDS
    ),
    "removals_by_fleet": Mask(
        f"{_FLEET} source_kind source_rule mortality_rule gear"
        " mortality mortality_se error_group basis",
        f"{_DEATHS} dead_variance live_variance covariance mean_weight_kg",
        _FLEET_YEAR,
        _LEFT_OUT,
        kinds=OBSERVER_KINDS | LONGLINE_KINDS,
    ),
    "survey_bycatch_estimates": Mask(
        "species measure year accounted stations",
        "estimate variance cv ci_low ci_high vessels gross net overlap_exceeds"
        " strata_without_variance reason",
        cell("bycatch"),
        {
            "fleet_hooks": cell("bycatch strata"),
            "unobserved_share": f"t.unobserved_share > 0 and {cell('bycatch strata')}",
        },
        kinds=LONGLINE_KINDS,
    ),
    "survey_bycatch_strata": Mask(
        "species measure year area depth_from_m depth_to_m stations",
        "fleet_hooks landed_kg rate estimate variance reason",
        cell("bycatch strata"),
        kinds=LONGLINE_KINDS,
    ),
    "survey_bycatch_fleet": Mask(
        "year area depth_bin",
        "logbook_hooks logbook_kg ticket_kg raising_factor fleet_hooks landed_kg",
        cell("bycatch strata"),
        kinds=LONGLINE_KINDS,
    ),
}
