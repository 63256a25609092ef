"""A study as the public may see it. A relation that is not known to be safe is left out."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from sharkmort.confidential.descriptions import describing_relations
from sharkmort.confidential.holdings import Holdings, holdings_of
from sharkmort.confidential.identities import (
    FISHING_SECTIONS,
    PLAIN_COLUMNS,
    is_identifying,
    singles_out,
)
from sharkmort.confidential.lineage import kinds_behind, open_relations
from sharkmort.confidential.masks import MASKS
from sharkmort.confidential.selects import Selects
from sharkmort.confidential.statement import statement
from sharkmort.confidential.withholding import withholding
from sharkmort.store.queries import Connection, fetch_rows, insert_rows
from sharkmort.study.rule import Rule
from sharkmort.study.sections import parsed_rules


@dataclass(frozen=True)
class PublicStudy:
    """Each relation that may be shown, as a query to run on the connection that made it."""

    # Withheld cells are NULL. Their rows say so in `withheld` and `withheld_columns`.
    relations: dict[str, str]
    # The same with NaN in withheld cells, so that a template's sum of them is withheld too.
    for_paper: dict[str, str]
    statement: list[str]


def public_study(con: Connection, study: str) -> PublicStudy:
    """The queries hold until this is next called on the same connection."""
    rules = parsed_rules(fetch_rows(con, "from rules where study = ? order by position", [study]))
    holdings = holdings_of(con, study)
    names: dict[str, list[str]] = defaultdict(list)
    for rule in rules:
        names[rule.section].append(rule.name)
    found = withholding(con, study, names)
    con.execute(
        "create or replace temp table withheld_cells"
        " (level varchar, rule varchar, year integer, part varchar)"
    )
    keys = ("level", "rule", "year", "part")
    insert_rows(con, "withheld_cells", [dict(zip(keys, cell, strict=True)) for cell in found.cells])
    left_out = _rules_left_out(con, study, rules, holdings)
    selects = Selects(con, study, left_out, _rules_with_strata_of_ids(con, study, rules))
    shown = {
        name: selects.whole(name) for name in open_relations(holdings.closed) if selects.has(name)
    }
    shown |= describing_relations(con, study, selects, rules, holdings)
    masks = {
        name: mask
        for name, mask in MASKS.items()
        if kinds_behind(name) & holdings.closed <= mask.kinds
    }
    return PublicStudy(
        shown | {name: selects.masked(name, mask, nan=False) for name, mask in masks.items()},
        shown | {name: selects.masked(name, mask, nan=True) for name, mask in masks.items()},
        statement(found, holdings, left_out),
    )


def _rules_left_out(
    con: Connection, study: str, rules: Sequence[Rule], holdings: Holdings
) -> list[str]:
    """Rules that single out vessels or take a withheld cell, and all that are built on them."""
    out = {
        (rule.section, rule.name)
        for rule in rules
        if rule.section not in FISHING_SECTIONS and singles_out(rule, holdings.identifying)
    }
    # Lengths are not in the ledgers, so no two rules may be there to be set against each other.
    lengths = [(rule.section, rule.name) for rule in rules if rule.section == "lengths"]
    out.update([key for key in lengths if key not in out][1:])
    taking_withheld = f"""
        select 'harvest', h.rule from harvest_rules as h
        semi join withheld_cells as w on w.level = 'removals' and w.rule = h.removals_rule
        where h.study = $study
        union
        select 'mortality', m.rule from mortality_terms as m
        inner join (
            from at_vessel_mortality as t
            where t.study = $study and ({MASKS["at_vessel_mortality"].when})
        ) as a on m.discards_rule = a.rule
        where m.study = $study
            and passes(map {{'species': a.species, 'gear': a.gear}}, m.filters)"""
    if any(rule.section in ("harvest", "mortality") for rule in rules) and holdings.closed:
        out.update(con.execute(taking_withheld, {"study": study}).fetchall())
    while more := {(r.section, r.name) for r in rules if out & set(r.references())} - out:
        out |= more
    return sorted({name for _, name in out})


def _rules_with_strata_of_ids(con: Connection, study: str, rules: Sequence[Rule]) -> list[str]:
    """Rules whose strata cannot even be named: they are ids, or too fine to be told from ids."""
    derived = {name for rule in rules for name in rule.columns_added()}
    found = con.execute(
        "select r.rule, r.strata, bool_or(d.units_observed > 0 and w.part is null)"
        " from discard_rules as r inner join discard_designs as d using (study, rule)"
        " left join withheld_cells as w"
        " on w.level = 'stratum' and (w.rule, w.year, w.part) = (d.rule, d.year, d.stratum)"
        " where r.study = ? group by all",
        [study],
    ).fetchall()
    return [
        rule
        for rule, strata, any_is_shown in found
        for name in set(strata) - PLAIN_COLUMNS - derived
        if is_identifying(name) or not any_is_shown
    ]
