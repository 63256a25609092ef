"""Chooses the cells that a study must withhold."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sharkmort.confidential import fishing_records
from sharkmort.confidential.books import VESSEL, Book, Claim, Key, refused
from sharkmort.confidential.discard_claims import discard_claims
from sharkmort.confidential.ledger import MIN_VESSELS
from sharkmort.store.queries import Connection


@dataclass
class Withholding:
    """A cell is its level, rule, year and part, such as a stratum or a gear."""

    cells: set[Key] = field(default_factory=set)
    considered: list[Key] = field(default_factory=list)
    # Strata that have too few vessels themselves, and those whose vessels are not known.
    few: set[Key] = field(default_factory=set)
    unchecked: set[Key] = field(default_factory=set)

    def add(self, claims: list[Claim], books: Mapping[str, Book]) -> None:
        self.considered += [claim.cell for claim in claims]
        self.cells |= refused(claims, {name: book.few for name, book in books.items()})


def withholding(con: Connection, study: str, rules: Mapping[str, list[str]]) -> Withholding:
    """`rules` has the names of each section's rules, the most important first."""
    found = Withholding()
    if rules.get("discards"):
        _add_discards(found, con, study, rules["discards"])
    if rules.get("survey_bycatch"):
        _add_survey_bycatch(found, con, study, rules["survey_bycatch"])
    _add_removals(found, con, study)
    return found


def _add_discards(found: Withholding, con: Connection, study: str, rules: list[str]) -> None:
    observed = Book(con, study, fishing_records.OBSERVED)
    fleet = Book(con, study, fishing_records.fleet(rules))
    claims = discard_claims(con, study, observed, fleet, {name: n for n, name in enumerate(rules)})
    found.add(claims, {"catch": observed, "sample": observed, "fleet": fleet})
    for claim in claims:
        level, *cell = claim.cell
        if level == "stratum" and (observed.has_few(*cell) or fleet.has_few(*cell)):
            found.few.add(claim.cell)
        elif level == "stratum" and not (observed if observed.of(*cell) else fleet).is_checked(
            *cell
        ):
            found.unchecked.add(claim.cell)
    # A share of the animals caught comes only from the vessels that caught some.
    found.cells.update(
        con.execute(
            f"""select 'caught', rule, null, (species, gear)::varchar from discard_records
            where study = ? and dropped_by is null and number > 0 group by all
            having coalesce(nullif(count(distinct {VESSEL}), 0),
                count(distinct coalesce(trip, unit_id::varchar))) < {MIN_VESSELS}""",
            [study],
        ).fetchall()
    )


def _add_survey_bycatch(found: Withholding, con: Connection, study: str, rules: list[str]) -> None:
    """A year's strata stand or fall together: their rates are the survey's, which anyone has."""
    books = {
        "logbooks": Book(con, study, fishing_records.LOGBOOKS),
        "tickets": Book(con, study, fishing_records.TICKETS),
    }
    years = {cell[:2] for book in books.values() for cell in book.cells()}
    totals, parts = [], []
    for rule, year in sorted(years, key=lambda pair: (rules.index(pair[0]), pair[1])):
        totals.append(Claim(("bycatch", rule, year, None)))
        parts.append(Claim(("bycatch strata", rule, year, None)))
        for name, book in books.items():
            cells = [cell for cell in book.cells() if cell[:2] == (rule, year)]
            totals[-1].sums[name].append(book.total(cells))
            parts[-1].sums[name] += [book.of(*cell) for cell in cells]
            if not all(book.is_checked(*cell) for cell in cells):
                found.unchecked.add(totals[-1].cell)
    found.add(totals + parts, books)


def _add_removals(found: Withholding, con: Connection, study: str) -> None:
    """Scenarios weight the gears differently, so a total needs each of its parts to be public."""
    sources = {"discards": ("year", "gear"), "survey_bycatch": ("bycatch",)}
    details = {"discards": ("stratum", "effort"), "survey_bycatch": ("bycatch strata",)}
    fleets = con.execute(
        "select rule, fleet_number, source_kind, source_rule, coalesce(first_year, 0),"
        " coalesce(last_year, 9999) from removal_fleets where study = ?",
        [study],
    ).fetchall()
    withheld = list(found.cells)
    for rule, number, kind, source, first, last in fleets:
        for level, of_rule, year, _ in withheld:
            if of_rule != source or year is None or not first <= year <= last:
                continue
            if level in sources.get(kind, ()):
                found.cells |= {("fleet", rule, year, str(number)), ("removals", rule, year, None)}
            if level in details.get(kind, ()):
                found.cells.add(("removals effort", rule, year, None))
