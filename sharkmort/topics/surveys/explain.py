"""From biomass and survey bycatch down to their estimates and stations."""

from bisect import bisect

from sharkmort.store.queries import Row
from sharkmort.tracing.results import ESTIMATE, Result
from sharkmort.tracing.tree import Node, Trace, say

_SERIES = ("survey", "design", "species")
# The rows behind a swept-area rule's estimates of a species.
_SWEPT_LINES = """
    with hauls as materialized (
        from swept_area_hauls
        where study = $study and rule = $rule and survey is not distinct from $survey
    )
    select 'Hauls' as what, year, area, stratum, file, line from hauls
    union all
    select distinct 'Strata', year, area, stratum, stratum_file, stratum_line from hauls
    union all
    select 'Catch', h.year, h.area, h.stratum, c.file, c.line
    from hauls as h
    inner join survey_catch_matches as c
        on h.station_part_id = c.station_part_id and h.line = c.station_line
    inner join survey_rule_species as s on c.species = s.member
    where (s.study, s.section, s.rule, s.species) = ($study, 'swept_area', $rule, $species)"""
# The rows behind a bycatch rule's estimates of a species.
_BYCATCH_LINES = """
    with sets as materialized (
        from internal.survey_bycatch_sets
        where (study, rule, species, outcome) = ($study, $rule, $species, 'used')
    ), members as (
        select member from survey_rule_species
        where (study, section, rule, species) = ($study, 'survey_bycatch', $rule, $species)
    )
    select 'Sets' as what, year, area, depth_bin, file, line from sets
    union all
    select 'Catch', s.year, s.area, s.depth_bin, c.file, c.line
    from sets as s
    inner join survey_catch_matches as c
        on s.station_part_id = c.station_part_id and s.line = c.station_line
    where c.species in (from members)
    union all
    select if(kind = 'longline_tickets', 'Tickets', 'Logbooks'), year, area, depth_bin, file, line
    from internal.survey_bycatch_fleet_rows
    where (study, rule) = ($study, $rule) and why_left_out is null
    union all
    select 'Already accounted for', c.year, null, null, c.file, c.line
    from survey_bycatch_rules as r, catch_selected(r.study, r.accounted_filters) as c
    where (r.study, r.rule) = ($study, $rule) and r.accounted_filters is not null
        and c.species in (from members)"""


def biomass_trends(trace: Trace, row: Row) -> Node:
    [rule] = trace.rows("biomass_rules", row)
    swept = rule["swept_area"]
    lines = _swept_lines(trace, row | {"rule": swept}) if swept else []
    return say(
        "Smoothed biomass of {species} in {year} = {biomass_t} t ({ci_low} to {ci_high}),"
        " by a random walk with process SD {process_sd}",
        row,
        trace.rule("biomass", row["rule"]),
        trace.rule("swept_area", swept) if swept else [],
        (
            say(
                "{year} {area}: {biomass_t} t, CV {cv}"
                + ("; {file}, line {line}" if estimate["file"] else "")
                + ("; left out, as the sum of the areas" if estimate["is_sum_of_areas"] else ""),
                estimate | {"area": estimate["area"] or "whole survey"},
                _swept_places(trace, lines, estimate, "area"),
            )
            for estimate in trace.rows("biomass_observations", row, *_SERIES)
        ),
    )


def swept_area_biomass(trace: Trace, row: Row) -> Node:
    strata = trace.rows("swept_area_strata", row, *_SERIES, "year")
    lines = _swept_lines(trace, row)
    text = (
        "Stratum {stratum}: {area_km2} km² × {density_kg_km2} kg/km² = {biomass_t} t,"
        " from {hauls} hauls"
    )
    text += "; {imputed_t} t of it is from imputed weights" if row["imputed_share"] else ""
    return say(
        "Biomass of {species} in {year} = the sum of the strata = {biomass_t} t, CV {cv}",
        row,
        trace.rule("swept_area", row["rule"]),
        (say(text, one, _swept_places(trace, lines, one, "stratum")) for one in strata),
    )


def _swept_lines(trace: Trace, row: Row) -> list[Row]:
    return trace.query(_SWEPT_LINES, **{key: row[key] for key in ("rule", "survey", "species")})


def _swept_places(trace: Trace, lines: list[Row], cell: Row, part: str) -> list[Node]:
    """The lines of the year and the area, or stratum, of `cell`."""
    own = [line for line in lines if (line["year"], line[part]) == (cell["year"], cell[part])]
    return _places(trace, own, "Hauls", "Catch", "Strata")


def survey_bycatch_estimates(trace: Trace, row: Row) -> Node:
    strata = trace.rows("survey_bycatch_strata", row, "species", "measure", "year")
    [rule] = trace.rows("survey_bycatch_rules", row)
    of_species = trace.query(_BYCATCH_LINES, rule=row["rule"], species=row["species"])
    lines = [line for line in of_species if line["year"] == row["year"]]

    def behind(stratum: Row) -> list[Node]:
        depth_bin = bisect(rule["depth_breaks_m"], stratum["depth_from_m"] or 0)
        own = (x for x in lines if x["area"] == stratum["area"])
        in_bin = [line for line in own if line["depth_bin"] in (None, depth_bin)]
        return _places(trace, in_bin, "Sets", "Catch", "Logbooks", "Tickets")

    text = (
        "Area {area}, from {depth_from_m} m: rate {rate} at {stations} stations; {fleet_hooks}"
        " hooks, {landed_kg} kg landed; estimate {estimate}"
    )
    return say(
        "Bycatch of {species} in {year}, as {measure} = the strata's {gross}, less {accounted}"
        " accounted for = {estimate}",
        row,
        trace.rule("survey_bycatch", row["rule"]),
        (say(text, stratum, behind(stratum)) for stratum in strata),
        _places(trace, lines, "Already accounted for"),
    )


def _places(trace: Trace, lines: list[Row], *whats: str) -> list[Node]:
    return [
        place
        for what in whats
        for place in trace.places(what, (line for line in lines if line["what"] == what))
    ]


RESULTS = [
    Result(biomass_trends, (*_SERIES, "year"), ("biomass_t",), rank=70),
    Result(swept_area_biomass, (*_SERIES, "year"), ("biomass_t",), rank=71),
    Result(survey_bycatch_estimates, ("species", "measure", "year"), ESTIMATE, rank=72),
]
