"""Coverage and lengths under the rule of three."""

from collections import defaultdict
from collections.abc import Iterator

from sharkmort.confidential.books import VESSEL_COUNT, Book, Claim, Key
from sharkmort.confidential.ledger import MIN_VESSELS, Sum
from sharkmort.confidential.policy import Mask, Policy, cell, opened
from sharkmort.confidential.review import Review
from sharkmort.topics.discards.public.records import (
    OBSERVER_KINDS,
    dropped_from_few,
    strata_of_catch,
)
from sharkmort.topics.discards.public.views import NAMED_STRATA, STRATUM, YEAR

_OPEN = {
    "length_rules": "by_columns bin_cm",
    "sampling_settings": "target_cvs warn_coverage_below warn_driver_share",
}
_COVERAGE = (
    "units_observed units_fleet coverage denominator_coverage vessels_observed vessels_fleet reason"
)
_LEVEL = "(t.species, t.level)::varchar"
_FEW_MEASURED = cell("lengths", part=_LEVEL)
_COUNT = cell("length count", part=_LEVEL)
_FEW = f"if(t.basis = 'measured', {_FEW_MEASURED}, t.n < {MIN_VESSELS})"
_MASKS = {
    "sampling_coverage": Mask(
        OBSERVER_KINDS, "year stratum keys", _COVERAGE, STRATUM, rows=NAMED_STRATA
    ),
    "sampling_year_coverage": Mask(
        OBSERVER_KINDS, "year strata strata_unobserved", _COVERAGE, f"{YEAR} or {cell('effort')}"
    ),
    "mean_lengths": Mask(
        OBSERVER_KINDS,
        "species year level basis",
        "mean_fork_length_cm sd_cm vessels_observed reason",
        _FEW,
        {"n": f"t.basis = 'measured' and {_COUNT}"},
        rows=f"t.level = 'all' or not {_FEW}",
    ),
    # Shares are fractions of the count, and would give it away.
    "length_frequencies": Mask(
        OBSERVER_KINDS,
        "species year level from_cm to_cm number share",
        rows=f"not {_FEW_MEASURED} and not {_COUNT}",
    ),
}


def _withholds(review: Review) -> Iterator[Key]:
    has_lengths = (
        "select 1 from catch where study = $study"
        " and coalesce(fork_length_cm, total_length_cm, precaudal_length_cm) is not null limit 1"
    )
    if not review.rows(has_lengths):
        return
    measured = review.copy_of(
        "measured_animals",
        "rule, species, year, (species, level)::varchar as part, vessel, part_id, line",
    )
    few = review.keys(
        f"""select 'lengths', rule, year, part from {measured}
        inner join (select part_id, line, coalesce(trip, haul) as trip from catch)
            using (part_id, line)
        group by all having {VESSEL_COUNT} < {MIN_VESSELS}"""
    )
    yield from few
    if review.names("discards"):
        yield from review.keys(
            f"""select distinct 'length count', rule, year, part from {measured}
            semi join ({dropped_from_few(review)}) using (part_id, line, species)"""
        )
        if "catch" in review.ledgers:
            yield from _counts_that_tell(review, measured, {cell[1:] for cell in few})


def _counts_that_tell(review: Review, measured: str, withheld: set[Key]) -> Iterator[Key]:
    """Where every animal is measured, their count is the catch seen. Species are judged apart."""
    observed = review.books["observed"].within("discards")
    ledgers = defaultdict(lambda: {"catch": review.ledgers["catch"].copy()})  # type: ignore[var-annotated]
    for rule, species, year, part, strata in review.keys(
        f"""select m.rule, m.species, m.year, m.part, list(distinct (s.rule, s.year, s.stratum))
        from {measured} as m inner join ({strata_of_catch(review)})
            as s using (part_id, line, species)
        group by all order by count(*) desc, m.rule, m.year, m.part"""
    ):
        claim = Claim(("length count", rule, year, part))
        claim.sums["catch"].append(_fishing_behind(observed, set(strata)))
        if claim.cell[1:] not in withheld and not claim.enter(ledgers[rule, species]):
            yield claim.cell


def _fishing_behind(observed: Book, strata: set[Key]) -> Sum:
    """The fishing of these strata, less any that some rule puts in a stratum with none measured."""
    years = {stratum[:2] for stratum in strata}
    empty = observed.total(c for c in observed.cells() if c[:2] in years and c not in strata)
    return dict.fromkeys(observed.total(strata).keys() - empty.keys(), 1)


def _leaves_out(review: Review) -> list[tuple[str, str]]:
    """No two rules of lengths may be there to be set against each other."""
    rules = [("lengths", name) for name in review.names("lengths")]
    return [rule for rule in rules if rule not in review.left_out][1:]


def _says(review: Review) -> Iterator[str]:
    if review.count("length count")[0]:
        yield (
            "Where the number of animals measured would give withheld catch away, it is withheld"
            " with their length classes."
        )


POLICIES = [
    Policy(
        opened(_OPEN) | _MASKS,
        general_warnings=("sampling_low_coverage",),
        withholds=_withholds,
        leaves_out=_leaves_out,
        says=_says,
    )
]
