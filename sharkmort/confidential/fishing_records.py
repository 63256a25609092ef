"""Queries that place each confidential record in the cells of every rule, as `Book` takes them."""

from collections.abc import Sequence

from sharkmort.store.queries import literal

# A record is in its stratum, and, with no year, in its gear's figures for all years together.
OBSERVED = """
    select
        (file, line, trip, haul)::varchar as record,
        unnest([
            {'rule': rule, 'year': year, 'part': stratum},
            {'rule': rule, 'year': null, 'part': gear}
        ]) as cell,
        vessel, null::integer as vessels, coalesce(trip, unit_id::varchar) as trip,
        null::double as trips
    from discard_efforts
    where study = $study and sampled_fraction > 0 and year is not null
    union all
    select
        (year, cell, trips, kept_kg)::varchar, {'rule': rule, 'year': year, 'part': stratum},
        null, vessels, null, coalesce(trips, units)
    from discard_cells where study = $study"""


def fleet(rules: Sequence[str]) -> str:
    """The fleet's rows, less those in which nothing was fished."""
    return " union all ".join(
        f"""
        select
            (part_id, line)::varchar as record,
            {{'rule': {literal(rule)}, 'year': year, 'part': stratum_label(strata, levels)}}
                as cell,
            vessel, vessels, trip,
            nullif(coalesce(trips, if(trip is null, hauls, null)), 0) as trips
        from discard_fleet_rows($study, {literal(rule)})
        where greatest(trips, hauls, denominator, length(trip)) is distinct from 0"""
        for rule in rules
    )


def _longline(kind: str, part: str) -> str:
    """The logbooks or tickets behind the [[survey_bycatch]] rules."""
    return f"""
        select
            (l.part_id, l.line)::varchar as record,
            {{'rule': r.rule, 'year': l.year, 'part': ({part})::varchar}} as cell,
            l.vessel, try_cast(field(l.attributes, 'vessels') as integer) as vessels,
            null::varchar as trip, null::double as trips
        from survey_bycatch_rules as r
        inner join {kind} as l on r.study = l.study and passes(l.fields, r.fleet_filters)
        where r.study = $study"""


LOGBOOKS = _longline("longline_logbooks", "l.area, survey_depth_bin(l.depth_m, r.depth_breaks_m)")
TICKETS = _longline("longline_tickets", "l.area")
