"""Queries that place each confidential record in the cells of every rule, as `Book` takes them."""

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

# The rows that store_discard_fleets.sql sums, less those in which nothing was fished.
FLEET = """
    with fleet as (
        select
            f.* exclude (fields, attributes),
            if(d.derived is null, f.attributes, map_concat(f.attributes, d.derived)) as attributes
        from fleet_totals as f
        left join derived_attributes as d on f.part_id = d.part_id and f.line = d.line
        where f.study = $study
            and greatest(f.trips, f.hauls, f.kept_kg, f.effort, length(f.trip)) is distinct from 0
    )
    select
        (f.part_id, f.line)::varchar as record,
        {
            'rule': r.rule, 'year': f.year,
            'part': stratum_label(r.strata, [fishing_field(f, name) for name in r.strata])
        } as cell,
        f.vessel, f.vessels, f.trip,
        nullif(coalesce(f.trips, if(f.trip is null, f.hauls, null)), 0) as trips
    from fleet as f
    inner join discard_rules as r on f.study = r.study
    inner join discard_plans as p on r.study = p.study and r.rule = p.rule
    where list_contains(p.fleet_parts, f.part_id) and passes_fishing(f, p.fleet_filters)"""


def longline(kind: str, part: str) -> str:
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


LOGBOOKS = longline("longline_logbooks", "l.area, survey_depth_bin(l.depth_m, r.depth_breaks_m)")
TICKETS = longline("longline_tickets", "l.area")
