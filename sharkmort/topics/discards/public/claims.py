"""What each cell of the discard estimates would tell a reader, in the order of its worth.

There are three ledgers. `catch` has every estimate as the weighted sum of observed catch that it
is, which holds even against a reader who knows all the effort. `sample` has the same cells
unweighted, so that no two rules differ by a vessel or two. `fleet` has the fleet's effort.
Catch that rules count differently has the first two again, for its own species, fate and measure.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count
from zlib import crc32

from sharkmort.confidential.books import Book, Claim, Key
from sharkmort.confidential.ledger import Sum, combined, exact, ratio
from sharkmort.confidential.review import Review
from sharkmort.store.queries import Row
from sharkmort.topics.discards.public.record_rules import books_by_series
from sharkmort.topics.discards.public.records import modelled

_PAST = "backcalculated"
_TURNS = {"year": 0, "stratum": 2, "past years": 4, "mean catch": 4}

# Species differ here only by the years in which they were recorded, so most are alike.
_DESIGNS = """
    with strata as (
        select rule, species, year, stratum, any_value(gear) as gear, min(basis) as basis,
            any_value(rate_group) as rate_group,
            coalesce(max(units_observed), 1) as n,
            max(units_fleet) as fleet_n, coalesce(max(denominator_observed), 0) as k,
            coalesce(max(denominator_fleet), 0) as fleet_k,
            bool_or(estimate is not null) as has_estimate
        from discard_strata where study = $study group by rule, species, year, stratum
    ),
    lenders as (
        select rule, species, year, stratum,
            list((donor_year, donor_stratum) order by donor_year, donor_stratum) as lenders
        from discard_pools where study = $study group by all
    ),
    designs as (
        select rule, species, list(
            struct_pack(
                year, stratum, gear, basis, rate_group, n, fleet_n, k, fleet_k,
                has_estimate, lenders
            ) order by year, stratum
        ) as strata
        from strata left join lenders using (rule, species, year, stratum)
        group by rule, species
    )
    select rule, spans_year, averages_rates, backcalculate_rate, reference_from, reference_to,
        interval_method, variance_method, designs.strata, list(species order by species) as species
    from designs inner join discard_rules using (rule)
    inner join internal.discard_estimators using (estimator)
    where study = $study group by all order by all"""


class _Design:
    """The strata of one rule, as one or more of its species have them."""

    def __init__(self, found: Row, observed: Book, *, is_model: bool) -> None:
        # A model's own topic says what its estimates tell, and its strata are never shown.
        self.is_model = is_model
        self.rule: str = found["rule"]
        self._found, self._observed = found, observed
        self.strata = {(row["year"], row["stratum"]): row for row in found["strata"]}
        self.years: dict[int, list[Row]] = defaultdict(list)
        for row in self.strata.values():
            self.years[row["year"]].append(row)
        self._past: dict[str, list[Sum]] = {}

    def cell(self, stratum: Row) -> Key:
        return self.rule, stratum["year"], stratum["stratum"]

    def own(self, stratum: Row) -> Sum:
        return self._observed.of(*self.cell(stratum)) if stratum["n"] else {}

    def listed_strata(self) -> list[Row]:
        return [] if self.is_model else list(self.strata.values())

    def totals(self) -> Iterator[tuple[Key, list[Row]]]:
        """Each year and each of its gears, with their strata."""
        for year, strata in self.years.items():
            yield ("year", self.rule, year, None), strata
            for gear in dict.fromkeys(row["gear"] for row in strata):
                yield ("gear", self.rule, year, gear), [r for r in strata if r["gear"] == gear]

    def sums_of_catch(self) -> Iterator[tuple[Key, list[Sum], list[Sum]]]:
        """Each cell, with what it tells in the ledgers `catch` and `sample`."""
        for cell, strata in self.totals():
            yield cell, [] if self.is_model else self.estimates(strata), [self._seen(strata)]
        for row in self.listed_strata():
            yield ("stratum", *self.cell(row)), [self.own(row), *self.rates(row)], [self.own(row)]
        for year, strata in self.years.items():
            yield ("seen", self.rule, year, None), [self._seen(strata)], []
        # The years before a species was recorded are known to add nothing to its catch.
        unrecorded = self._observed.total(self.cell(r) for r in self.strata.values() if not r["n"])
        for rule, year, gear in self._observed.cells():
            if (rule, year) == (self.rule, None):
                fished = self._observed.of(rule, None, gear)
                whole = [{group: 1 for group in fished if group not in unrecorded}]
                yield ("all years", rule, None, gear), whole, whole
        if self._found["interval_method"] == "calibrated":
            yield ("mean catch", self.rule, None, None), [self._seen([*self.strata.values()])], []
        if self._found["interval_method"] == "bootstrap" or (
            self._found["variance_method"] != "formula"
        ):
            groups = {r["rate_group"] for r in self.strata.values() if r["basis"] == _PAST}
            rates = [rate for group in sorted(groups) for rate in self._rates_of_years(group)]
            yield ("past years", self.rule, None, None), rates, []

    def rates(self, stratum: Row) -> list[Sum]:
        """The stratum's rate; or, where it is a median, each rate that it might be."""
        if stratum["basis"] == _PAST:
            if stratum["rate_group"] not in self._past:
                self._past[stratum["rate_group"]] = self._past_rates(stratum["rate_group"])
            return self._past[stratum["rate_group"]]
        if stratum["basis"] == "unobserved":
            return []
        if self._found["spans_year"]:
            sampled = [row for row in self.years[stratum["year"]] if row["n"]]
            return [self._ratio([(_raising(row), row) for row in sampled])]
        pool = [stratum, *(self.strata[lender] for lender in stratum["lenders"] or ())]
        rate = self._ratio([(1, row) for row in pool])
        if self._found["averages_rates"]:
            # Not linear in the catch, so it is given a weight that cancels no other.
            rate = combined([(1 + crc32(repr(sorted(rate)).encode()), rate)])
        return [rate]

    def estimates(self, strata: Sequence[Row]) -> list[Sum]:
        """The sum of some strata's estimates, and the rates that a median among them might be."""
        rated = [(row, self.rates(row)) for row in strata if row["has_estimate"]]
        total = combined((exact(row["fleet_k"]), own[0]) for row, own in rated if len(own) == 1)
        return [total, *(rate for _, own in rated if len(own) > 1 for rate in own)]

    def _seen(self, strata: Sequence[Row]) -> Sum:
        return combined((1, self.own(row)) for row in strata)

    def _reference_strata(self, group: str) -> list[Row]:
        first, last = self._found["reference_from"], self._found["reference_to"]
        return [
            row
            for row in self.strata.values()
            if row["n"] and row["rate_group"] == group
            if first is None or first <= row["year"] <= last
        ]

    def _past_rates(self, group: str) -> list[Sum]:
        if self._found["backcalculate_rate"] == "median_of_years":
            return self._rates_of_years(group)
        return [self._past_rate(self._reference_strata(group))]

    def _rates_of_years(self, group: str) -> list[Sum]:
        used = self._reference_strata(group)
        years = sorted({row["year"] for row in used})
        return [self._past_rate([row for row in used if row["year"] == year]) for year in years]

    def _past_rate(self, used: Sequence[Row]) -> Sum:
        if self._found["backcalculate_rate"] == "pooled":
            return self._ratio([(1, row) for row in used])
        if self._found["backcalculate_rate"] == "mean_of_strata":
            share = ratio(1, len(used) or 1)
            return combined((share, self._ratio([(1, row)])) for row in used if row["k"])
        return combined((exact(r["fleet_k"] or r["k"]), self._ratio([(1, r)])) for r in used)

    def _ratio(self, weighted: Sequence[tuple[int, Row]]) -> Sum:
        bottom = sum(weight * exact(row["k"]) for weight, row in weighted) or 1
        return combined((ratio(weight, bottom), self.own(row)) for weight, row in weighted)


def _raising(stratum: Row) -> int:
    if stratum["fleet_n"] is not None:
        return ratio(exact(stratum["fleet_n"]), stratum["n"])
    return ratio(exact(stratum["fleet_k"]), exact(stratum["k"]) or 1)


class _Claims:
    def __init__(self, fleet: Book) -> None:
        self.by_cell: dict[Key, Claim] = {}
        self.sizes: dict[Key, tuple[float, float]] = {}
        self._fleet = fleet
        self._unknowns: dict[Key, int] = defaultdict(count(-1, -1).__next__)

    def add(self, design: _Design, suffix: str) -> None:
        """Without a suffix, to the ledgers that all species share."""
        for cell, catch, sample in design.sums_of_catch():
            self._claim(cell).sums[f"catch{suffix}"] += catch
            self._claim(cell).sums[f"sample{suffix}"] += sample
        if not suffix:
            self._add_efforts(design)

    def _add_efforts(self, design: _Design) -> None:
        for cell, strata in design.totals():
            estimated = [row for row in strata if row["has_estimate"]]
            self._claim(cell).sums["fleet"] += [
                self._fleet.total(map(design.cell, estimated)),
                *self._efforts_at_borrowed_rates(design, [] if design.is_model else estimated),
            ]
        for row in design.listed_strata():
            cell = ("stratum", *design.cell(row))
            self.sizes[cell] = max(self.sizes.get(cell, (0, 0)), (row["n"], row["fleet_k"]))
            self._claim(cell).sums["fleet"].append(self._fleet.of(*design.cell(row)))
        for year, strata in design.years.items():
            self._claim(("effort", design.rule, year, None)).sums["fleet"] += [
                self._fleet.total(design.cell(row) for row in strata),
                self._fleet.total(design.cell(row) for row in strata if not row["has_estimate"]),
            ]

    def _efforts_at_borrowed_rates(self, design: _Design, strata: Sequence[Row]) -> Iterator[Sum]:
        """Wholly borrowed rates can be worked out, and with several species so can the effort
        behind each, unless a withheld stratum with a rate of its own is in the sum as well."""
        sharing: dict[str, list[Key]] = defaultdict(list)
        for row in strata:
            if not row["n"]:
                sharing[repr(row["lenders"] or row["rate_group"])].append(design.cell(row))
        for cells in sharing.values():
            effort = self._fleet.total(cells)
            for row in strata:
                if row["n"]:
                    unknown = self._unknowns[design.cell(row), *cells]
                    effort[unknown] = 1
                    self._claim(("stratum", *design.cell(row))).sums["fleet"].append({unknown: 1})
            yield effort

    def _claim(self, cell: Key) -> Claim:
        return self.by_cell.setdefault(cell, Claim(cell))


def claims(review: Review) -> list[Claim]:
    """Years come first, then what other rules are built on, then strata from the largest down."""
    if not (rules := review.names("discards")):
        return []
    observed, fleet = (review.books[name].within("discards") for name in ("observed", "fleet"))
    designs = review.rows(_DESIGNS)
    models = modelled(review)
    found = _Claims(fleet)
    review.open_ledger("fleet", fleet.few)
    books = [(None, observed), *books_by_series(review, observed)]
    for number, (species, book) in enumerate(books):
        suffix = f" {number}" if species else ""
        review.open_ledger(f"catch{suffix}", book.few)
        review.open_ledger(f"sample{suffix}", book.few)
        for design in designs:
            if species is None or species in design["species"]:
                found.add(_Design(design, book, is_model=design["rule"] in models), suffix)
    built_on = review.keys(
        "select 'gear', source_rule from removal_fleets"
        " where study = $study and source_kind = 'discards'"
        " union select 'all years', discards_rule from mortality_terms where study = $study"
    )
    for claim in found.by_cell.values():
        level, rule, year, part = claim.cell
        turn = 1 if (level, rule) in built_on else _TURNS.get(level, 3)
        units, effort = found.sizes.get(claim.cell, (0, 0))
        claim.turn = turn, rules.index(rule), -units, -effort, level, -(year or 0), part or ""
    return list(found.by_cell.values())
