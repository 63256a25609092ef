"""Maps under the rule of three. A cell needs three known vessels, and no haul is shown alone."""

from collections import defaultdict
from collections.abc import Iterator

from sharkmort.confidential.books import VESSEL, VESSEL_COUNT, Claim, Key
from sharkmort.confidential.ledger import MIN_VESSELS
from sharkmort.confidential.policy import Mask, Open, Policy, cell
from sharkmort.confidential.review import Review
from sharkmort.confidential.statement import share
from sharkmort.display.wording import plural
from sharkmort.store.queries import literal
from sharkmort.topics.discards.public.records import (
    FLEET_RECORD,
    OBSERVED_RECORD,
    OBSERVER_KINDS,
    catch_of_units,
    dropped_from_few,
)
from sharkmort.topics.maps.rules import Map

# After everything that the tables need.
_TURN = 5
_PART = "(latitude, longitude, area)::varchar"
_WITHHELD = cell("map", "null", "(t.latitude, t.longitude, t.area)::varchar")
_PLACES = f"""
    select *, source_part_id as part_id, {_PART} as part
    from internal.map_places where study = $study and outcome = 'used' and side <> 'survey'"""
# Each side of a cell. Tags are put out from fishing vessels, so a site is a haul too.
_CELLS = f"""
    select rule, part, side, count(*) as records,
        max(cell_degrees) is distinct from 0 and (
            greatest(count(distinct {VESSEL}), max(vessels)) >= {MIN_VESSELS}
            or side = 'tags' and count(vessel) = 0 and (
                count(exact_latitude) = 0
                or count(distinct (exact_latitude, exact_longitude)) >= {MIN_VESSELS}
            )
        ) as has_enough
    from ({_PLACES}) inner join map_rules using (study, rule) group by rule, part, side"""
# Beside a count of all the animals, these cells would give those that `where` does not select.
_UNSELECTED_FROM_FEW = f"""
    select distinct 'map', rule, null, part from (
        select e.rule, e.part, e.vessel, coalesce(e.trip, e.haul) as trip, c.species
        from {catch_of_units(f"({_PLACES})")}
        inner join map_rules as r on (r.study, r.rule) = (e.study, e.rule)
        inner join internal.map_catch as m
            on (m.study, m.rule, m.part_id, m.line) = (e.study, e.rule, c.part_id, c.line)
        where m.outcome = 'not selected by where' and passes(
            map {{'species': c.species, 'fate': c.fate}},
            [f for f in r.catch_filters if f.column_name in ('species', 'fate')]
        )
    )
    group by rule, part, species having {VESSEL_COUNT} < {MIN_VESSELS}"""
_VIEWS: dict[str, Open | Mask] = {
    "map_areas": Open("code_field area longitudes latitudes file line"),
    "map_rules": Open(
        "shows sides per measure discards_rule cell_degrees areas_file code_field"
        " west east south north"
    ),
    # That a withheld cell exists would tell where a vessel fished.
    "map_cells": Mask(
        OBSERVER_KINDS,
        "species latitude longitude area measure per",
        "units vessels value reason",
        _WITHHELD,
        rows=f"t.area is not null or not {_WITHHELD}",
    ),
}


def _maps(review: Review) -> dict[str, Map]:
    return {rule.name: rule for rule in review.rules if isinstance(rule, Map) and rule.sides}


def _placings(review: Review) -> Iterator[tuple[str, str, str]]:
    """Only cells with enough vessels are placed. The others are in no sum that is published."""
    maps = _maps(review)
    for side, record in (("observed", OBSERVED_RECORD), ("fleet", FLEET_RECORD)):
        own = [rule for rule in maps.values() if side in rule.sides]
        pieces = "".join(_pieces(rule) for rule in own if rule.discards)
        pieces += "".join(_recorded_years(rule) for rule in own if rule.shows_catch_seen)
        query = f"""
            with places as (
                from ({_PLACES})
                semi join (from ({_CELLS}) where has_enough) using (rule, part, side)
                where side = '{side}'
            )
            select {record} as record, {{'rule': rule, 'year': year, 'part': part}} as cell,
                vessel, vessels, trip, null::double as trips
            from (select * replace (null::integer as year) from places {pieces})"""
        if own:
            yield side, "map", query


def _pieces(rule: Map) -> str:
    """An estimate is a sum over the cell's strata, and its effort in each can be worked out."""
    return f"""
        union all by name
        select p.* replace (p.part || '|' || stratum_label(f.strata, f.levels) as part)
        from places as p
        inner join discard_fleet_rows($study, {literal(rule.discards or "")}) as f
            using (part_id, line, year)
        where p.rule = {literal(rule.name)}"""


def _recorded_years(rule: Map) -> str:
    """The catch of a species is known to be that of the years since it was first recorded."""
    return f"""
        union all by name
        select p.* replace (s.recorded_from as year, p.part || '|' as part)
        from places as p
        inner join (select distinct recorded_from from discard_species where study = $study) as s
            on p.year >= s.recorded_from
        where p.rule = {literal(rule.name)}"""


def _claims(review: Review) -> list[Claim]:
    if not (maps := _maps(review)):
        return []
    cells = review.rows(f"{_CELLS} order by all")
    thin = {("map", row["rule"], None, row["part"]) for row in cells if not row["has_enough"]}
    claims: dict[Key, Claim] = {}
    for row in cells:
        key = ("map", row["rule"], None, row["part"])
        review.considered.add(key)
        if key not in thin and row["side"] != "tags":
            turn = (_TURN, list(maps).index(row["rule"]), -row["records"], row["part"])
            claims.setdefault(key, Claim(key, turn))
    review.withhold(thin)
    for side in review.books.keys() & {"observed", "fleet"}:
        book = review.books[side].within("map")
        for rule, year, part in book.cells():
            whole = part if year is None else part.partition(")|")[0] + ")"
            if claim := claims.get(("map", rule, None, whole)):
                for ledger in _ledgers(maps[rule], side):
                    review.open_ledger(ledger, book.few)
                    claim.sums[ledger].append(book.of(rule, year, part))
    return list(claims.values())


def _ledgers(rule: Map, side: str) -> tuple[str, ...]:
    if side == "fleet":
        return ("fleet",)
    return ("sample", "catch") if rule.shows_catch_seen else ("sample",)


def _withholds(review: Review) -> Iterator[Key]:
    """Cells that rest on a withheld stratum, or hold catch that a rule drops from few vessels."""
    maps = _maps(review)
    if any(rule.shows_catch_seen and rule.where for rule in maps.values()):
        yield from review.keys(_UNSELECTED_FROM_FEW)
    if review.names("discards") and any(rule.shows_catch_seen for rule in maps.values()):
        yield from review.keys(
            f"""select distinct 'map', rule, null, {_PART} from internal.map_catch
            semi join ({dropped_from_few(review)}) using (part_id, line, species)
            where study = $study and outcome = 'used'"""
        )
    strata: dict[Key, list[Key]] = defaultdict(list)
    if any(rule.discards for rule in maps.values()):
        for rule, year, part in review.books["fleet"].within("map").cells():
            whole, _, stratum = part.partition(")|")
            if year is not None:
                strata["map", rule, None, f"{whole})"].append((maps[rule].discards, year, stratum))
    shown = review.considered - review.withheld
    for key, own in strata.items():
        if any(("stratum", *stratum) not in shown for stratum in own):
            yield key


def _says(review: Review) -> Iterator[str]:
    withheld, cells = review.count("map")
    if cells:
        yield (
            f"Of {plural(cells, 'cell')} and positions on the maps of fishing and tagging,"
            f" {share(withheld, cells)} withheld. A cell needs three known vessels, and the"
            " position of a single haul is never shown."
        )


POLICIES = [
    Policy(
        _VIEWS,
        research_kinds=("map_areas",),
        judged_sections=("map",),
        plain_columns=lambda rule: ("survey", "design") if isinstance(rule, Map) else (),
        placings=_placings,
        claims=_claims,
        withholds=_withholds,
        says=_says,
    )
]
