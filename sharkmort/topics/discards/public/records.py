"""Queries on the confidential records behind the discards, for this topic and later ones."""

from collections.abc import Iterator

from sharkmort.confidential.books import VESSEL_COUNT
from sharkmort.confidential.ledger import MIN_VESSELS
from sharkmort.confidential.review import Review
from sharkmort.store.queries import literal
from sharkmort.topics.discards.rules.discards import Discards

OBSERVER_KINDS = frozenset(
    {"trips", "hauls", "catch", "fleet_totals", "observer_totals", "wide_species"}
    | {"trip_landings", "permits", "length_summaries"}
)
# What identifies a record in each of the two books.
OBSERVED_RECORD = "(file, line, trip, haul)::varchar"
FLEET_RECORD = "(part_id, line)::varchar"

# A record is in its stratum, and, with no year, in its gear's figures for all years together.
_OBSERVED = f"""
    select
        {OBSERVED_RECORD} as record,
        unnest([
            {{'rule': rule, 'year': year, 'part': stratum}},
            {{'rule': rule, 'year': null, 'part': gear}}
        ]) as cell,
        vessel, null::integer as vessels, coalesce(trip, unit_id::varchar) as trip,
        null::double as trips
    from discard_efforts
    where study = $study and sampled_fraction > 0 and year is not null
    union all
    select
        (year, cell, trips, kept_kg)::varchar, {{'rule': rule, 'year': year, 'part': stratum}},
        null, vessels, null, coalesce(trips, units)
    from discard_cells where study = $study"""


def placings(review: Review) -> Iterator[tuple[str, str, str]]:
    if rules := review.names("discards"):
        yield "observed", "discards", _OBSERVED
        yield "fleet", "discards", " union all ".join(map(_fleet, rules))


def _fleet(rule: str) -> str:
    """The fleet's rows, less those in which nothing was fished."""
    return f"""
        select
            {FLEET_RECORD} as record,
            {{'rule': {literal(rule)}, 'year': year, 'part': stratum_label(strata, levels)}}
                as cell,
            vessel, vessels, trip,
            nullif(coalesce(trips, if(trip is null, hauls, null)), 0) as trips
        from discard_fleet_rows($study, {literal(rule)})
        where greatest(trips, hauls, denominator, length(trip)) is distinct from 0"""


def modelled(review: Review) -> list[str]:
    return [r.name for r in review.rules if isinstance(r, Discards) and not r.is_design_based]


def catch_records(review: Review) -> str:
    """A table of each rule's catch, in which a haul that names no trip counts as one."""
    return review.copy_of(
        "discard_records",
        "rule, part_id, line, coalesce(trip, 'haul ' || haul) as trip, haul, vessel, year, stratum,"
        " gear, species, fate, number, weight_kg, dropped_by",
    )


def strata_of_catch(review: Review) -> str:
    """A query for the stratum of each row of catch in each rule that has its trip or haul."""
    return f"""
        select distinct c.*, e.rule, e.year, e.stratum
        from (select distinct part_id, line, species, trip, haul from {catch_records(review)}) as c
        inner join discard_efforts as e
            on c.trip = coalesce(e.trip, 'haul ' || e.haul) and coalesce(c.haul = e.haul, true)
        where e.study = $study and e.sampled_fraction > 0"""


def catch_of_units(units: str) -> str:
    """A join of the study's catch, `c`, with each trip or haul, `e`, that it may have come from."""
    return f"""(from catch where study = $study) as c
        inner join (
            select *, unnest([trip, 'haul ' || haul]) as named from {units} where study = $study
        ) as e
            on coalesce(c.trip, 'haul ' || c.haul) = e.named and coalesce(c.haul = e.haul, true)"""


def dropped_from_few(review: Review) -> str:
    """A query for the catch that a rule drops, or does not select, from only a vessel or two.

    A count that includes these rows would give them away, when set against the rule's own.
    """
    records = catch_records(review)
    return f"""
        select species, unnest(list({{'part_id': part_id, 'line': line}}), recursive := true)
        from (
            from {records} where dropped_by is not null
            union all by name
            from (
                select e.rule, e.year, e.stratum, e.vessel, c.species, c.part_id, c.line,
                    coalesce(e.trip, e.haul) as trip
                from {catch_of_units("discard_efforts")}
                inner join discard_plans as p on (p.study, p.rule) = (e.study, e.rule)
                inner join discard_species as s
                    on (s.study, s.rule, s.species) = (e.study, e.rule, c.species)
                where len(p.catch_filters) > 0
            ) anti join {records} using (rule, part_id, line)
        )
        group by rule, species, year, stratum having {VESSEL_COUNT} < {MIN_VESSELS}"""
