"""From biomass and survey bycatch down to their estimates and stations."""

from sharkmort.store.queries import Row
from sharkmort.tracing.tree import Node, Trace, say

_SERIES = ("survey", "design", "species")


def biomass_trends(trace: Trace, row: Row) -> Node:
    estimates = trace.rows("biomass_observations", row, *_SERIES)
    return say(
        "Smoothed biomass of {species} in {year} = {biomass_t} t ({ci_low} to {ci_high}),"
        " by a random walk with process SD {process_sd}",
        row,
        trace.rule("biomass", row["rule"]),
        (
            say(
                "{year} {area}: {biomass_t} t, CV {cv}"
                + ("; {file}, line {line}" if estimate["file"] else "")
                + ("; left out, as the sum of the areas" if estimate["is_sum_of_areas"] else ""),
                estimate | {"area": estimate["area"] or "whole survey"},
            )
            for estimate in estimates
        ),
    )


def swept_area_biomass(trace: Trace, row: Row) -> Node:
    strata = trace.rows("swept_area_strata", row, *_SERIES, "year")
    text = "Stratum {stratum}: {area_km2} km² × {density_kg_km2} kg/km² = {biomass_t} t"
    return say(
        "Biomass of {species} in {year} = the sum of the strata = {biomass_t} t, CV {cv}",
        row,
        trace.rule("swept_area", row["rule"]),
        (say(text + ", from {hauls} hauls", stratum) for stratum in strata),
        _files(trace, "survey_stations", "survey_catch", "survey_strata"),
    )


def survey_bycatch_estimates(trace: Trace, row: Row) -> Node:
    strata = trace.rows("survey_bycatch_strata", row, "species", "measure", "year")
    text = (
        "Area {area}, from {depth_from_m} m: rate {rate} at {stations} stations; {fleet_hooks}"
        " hooks, {landed_kg} kg landed; estimate {estimate}"
    )
    return say(
        "Bycatch of {species} in {year}, as {measure} = the strata's {gross}, less {accounted}"
        " accounted for = {estimate}",
        row,
        trace.rule("survey_bycatch", row["rule"]),
        (say(text, stratum) for stratum in strata),
        _files(trace, "survey_stations", "survey_catch", "longline_logbooks", "longline_tickets"),
    )


def _files(trace: Trace, *kinds: str) -> list[Node]:
    found = "from sources where study = $study and list_contains($kinds, kind) order by part_id"
    return [say("Selected from {file}", source) for source in trace.query(found, kinds=list(kinds))]
