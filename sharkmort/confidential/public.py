"""A study as the public may see it. A relation that is not known to be safe is left out."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass

from sharkmort.confidential.books import Book
from sharkmort.confidential.descriptions import describing_relations, ids_written
from sharkmort.confidential.gate import Gate
from sharkmort.confidential.holdings import Holdings, holdings_of
from sharkmort.confidential.identities import ids_named, redacted, singles_out
from sharkmort.confidential.lineage import kinds_behind
from sharkmort.confidential.policy import Open, declared, policies
from sharkmort.confidential.review import Review
from sharkmort.confidential.statement import statement
from sharkmort.store.queries import Connection, fetch_rows
from sharkmort.study.sections import parsed_rules


@dataclass(frozen=True)
class PublicStudy:
    """Each relation that may be shown, as a query to run on the connection that made it."""

    # Withheld cells are NULL. Their rows say so in `withheld` and `withheld_columns`.
    relations: dict[str, str]
    # The same with NaN in withheld cells, so that a template's sum of them is withheld too.
    for_paper: dict[str, str]
    statement: list[str]
    # Takes the ids of the study's vessels, trips and permits out of a text.
    redacted: Callable[[str], str]


def public_study(con: Connection, study: str) -> PublicStudy:
    """The queries hold until this is next called on the same connection."""
    rules = parsed_rules(fetch_rows(con, "from rules where study = ? order by position", [study]))
    holdings = holdings_of(con, study)
    review = Review(con, study, rules)
    ids, files_with_ids = ids_written(review)
    _choose_cells(review)
    gate = Gate(con, study, _rules_left_out(review, holdings), files_with_ids)
    relations = describing_relations(review, gate, holdings, ids)
    for_paper = dict(relations)
    for name, allowed in (item for policy in policies() for item in policy.views.items()):
        if isinstance(allowed, Open):
            if holdings.closed.isdisjoint(kinds_behind(name, allowed.through)):
                relations[name] = for_paper[name] = gate.opened(name, allowed)
        elif kinds_behind(name) & holdings.closed <= allowed.kinds:
            relations[name] = gate.masked(name, allowed, nan=False)
            for_paper[name] = gate.masked(name, allowed, nan=True)
    return PublicStudy(
        relations,
        for_paper,
        statement(review, holdings, gate.rules_left_out),
        lambda text: redacted(text, ids_named(con, study, text)),
    )


def _choose_cells(review: Review) -> None:
    placings: dict[str, dict[str, str]] = defaultdict(dict)
    for policy in policies():
        for book, section, query in policy.placings(review):
            placings[book][section] = query
    review.books = {name: Book(review.con, review.study, own) for name, own in placings.items()}
    review.judge([claim for policy in policies() for claim in policy.claims(review)])
    for policy in policies():
        review.withhold(policy.withholds(review))


def _rules_left_out(review: Review, holdings: Holdings) -> list[str]:
    """Rules that single out vessels or take a withheld cell, and all that are built on them."""
    out = {
        (rule.section, rule.name)
        for rule in review.rules
        if rule.section not in declared("judged_sections")
        and singles_out(rule, holdings.identifying)
    }
    review.left_out = out
    uses = {(rule.section, rule.name): set(rule.references()) for rule in review.rules}
    for policy in policies():
        out.update(list(policy.leaves_out(review)))
        while more := {rule for rule, used in uses.items() if out & used} - out:
            out |= more
    return sorted({name for _, name in out})
