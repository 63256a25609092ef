"""A year's amount with its error: how amounts add, and the error that a model is given."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from sharkmort.display.wording import runs as year_spans

KG_PER_T = 1000
MEASURES = ("weight_kg", "number")


@dataclass(frozen=True)
class Amount:
    """Kilograms or animals of a species in a year: of one fleet, or of all if that is None."""

    species: str
    measure: str
    year: int
    value: float | None
    cv: float | None = None
    fleet: str | None = None
    reason: str | None = None
    is_withheld: bool = False
    is_part_year: bool = False
    unobserved_share: float = 0
    has_live_discards: bool = False
    # Whether strata add to the amount but not to its variance.
    lacks_variance: bool = False
    # Whether a part with no variance was given the largest CV of the others.
    borrows_cv: bool = False


def yearly_sums(amounts: Iterable[Amount]) -> list[Amount]:
    by_year = defaultdict(list)
    for amount in amounts:
        by_year[amount.year].append(amount)
    return [_sum(by_year[year]) for year in sorted(by_year)]


def _sum(parts: Sequence[Amount]) -> Amount:
    """Species share trips and rates, so their standard errors add: the most that they can."""
    if len(parts) == 1:
        return parts[0]
    unknown = [part for part in parts if part.value is None]
    total = sum(part.value or 0 for part in parts)
    lacks_cv = any(part.cv is None and part.value for part in parts)
    largest = max(part.cv or 0 for part in parts)
    error = sum((part.value or 0) * (largest if part.cv is None else part.cv) for part in parts)
    has_cv = total and not unknown and (largest or not lacks_cv)
    return replace(
        parts[0],
        value=None if unknown else total,
        cv=error / total if has_cv else None,
        reason=(unknown or parts)[0].reason,
        is_withheld=any(part.is_withheld for part in parts),
        is_part_year=any(part.is_part_year for part in parts),
        unobserved_share=max(part.unobserved_share for part in parts),
        has_live_discards=any(part.has_live_discards for part in parts),
        lacks_variance=any(part.lacks_variance for part in parts),
        borrows_cv=bool(has_cv) and (lacks_cv or any(part.borrows_cv for part in parts)),
    )


def in_measure(amounts: Iterable[Amount], measure: str) -> list[Amount]:
    """What is given only in the other measure is unknown in this one, unless it is 0."""
    found: dict[tuple[str, int], Amount] = {}
    for amount in amounts:
        if amount.measure == measure:
            found[amount.species, amount.year] = amount
        else:
            value = 0 if amount.value == 0 else None
            reason = f"{amount.fleet or 'It'} is not given as {measure}"
            other = replace(amount, measure=measure, value=value, reason=reason)
            found.setdefault((amount.species, amount.year), other)
    return list(found.values())


def cvs(amounts: Sequence[Amount]) -> list[float]:
    """An amount with no variance is given the series' largest CV, so as to claim no more."""
    largest = max((amount.cv or 0 for amount in amounts), default=0)
    return [largest if a.cv is None and a.value else a.cv or 0 for a in amounts]


def log_se(cv: float) -> float:
    """The standard error of the logarithm of a lognormal amount."""
    return math.sqrt(math.log1p(cv**2))


def assumed_errors(amounts: Sequence[Amount], what: str) -> list[str]:
    notes = []
    if years := [amount.year for amount in amounts if amount.cv is None and amount.value]:
        taken = "the largest of its other years" if any(a.cv for a in amounts) else "only the floor"
        notes.append(
            f"There is no variance for the {what} in {year_spans(years)}: its error is {taken}."
        )
    if years := [amount.year for amount in amounts if amount.borrows_cv]:
        notes.append(
            f"A species in the {what} has no variance in {year_spans(years)}:"
            " it takes the largest CV of the others."
        )
    return notes


def written(amount: Amount, per: float) -> str:
    if amount.value is None:
        raise ValueError(f"a part of the known total of {amount.year} is unknown")
    return f"{amount.value / per:.12g}"
