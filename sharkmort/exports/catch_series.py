"""Narrows a source to one series for an assessment model: its species, measure and years."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from sharkmort.display.wording import runs as year_spans
from sharkmort.errors import SharkmortError
from sharkmort.exports.catch_sources import Amount, CatchSource
from sharkmort.exports.choices import SeriesChoices, settled


@dataclass(frozen=True)
class CatchSeries:
    """Known amounts, with the species summed, in order of year."""

    measure: str
    totals: list[Amount]
    fleets: list[str]
    deaths: list[Amount]
    discards: list[Amount]
    notes: list[str]


def catch_series(source: CatchSource, choices: SeriesChoices, *, gaps: bool | None) -> CatchSeries:
    """`gaps` says whether unknown years may be left out; None if the format cannot."""
    species = _species(source.totals, choices)
    own = [amount for amount in source.totals if amount.species in species]
    measure = _measure(own, choices)

    def summed(amounts: list[Amount]) -> list[Amount]:
        return _sums(a for a in amounts if a.species in species and a.measure == measure)

    totals = {amount.year: amount for amount in summed(own)}
    years, notes = _years(totals, choices, gaps)
    for name in species:
        if absent := set(years) - {amount.year for amount in own if amount.species == name}:
            notes.append(f"{name} has no record in {year_spans(absent)}, and adds nothing there.")
    total, deaths, discards = (
        [amount for amount in summed(amounts) if amount.year in years]
        for amounts in (own, source.deaths, source.discards)
    )
    if withheld := {amount.year for amount in (*total, *deaths, *discards) if amount.is_withheld}:
        raise SharkmortError(
            f"The catch of {year_spans(withheld)} is withheld as confidential:"
            " choose other years with --from and --to, or export without --public."
        )
    heading = f"The catch of {', '.join(species)} is {source.description}."
    return CatchSeries(measure, total, source.fleets, deaths, discards, [heading, *notes])


def _species(amounts: list[Amount], choices: SeriesChoices) -> list[str]:
    available = {amount.species for amount in amounts}
    given = [choices.species] if isinstance(choices.species, str) else list(choices.species or ())
    if given == ["all"] and "all" not in available:
        return sorted(available)
    flag = "--species" if given else "--species (repeat it, or say all, for their sum)"
    return sorted({settled(flag, name, available) for name in given or [None]})  # type: ignore[list-item]


def _measure(amounts: list[Amount], choices: SeriesChoices) -> str:
    """Weight, unless more is known by number: then only the user can weigh the two."""
    first, last = choices.from_year or 0, choices.to_year or 9999
    known = [
        amount.measure
        for amount in amounts
        if (amount.value is not None or amount.is_withheld) and first <= amount.year <= last
    ]
    if not known:
        reason = next((f" {amount.reason}" for amount in amounts if amount.reason), "")
        raise SharkmortError(f"No catch is known for these species and years.{reason}")
    best = "weight_kg" if known.count("weight_kg") >= known.count("number") else None
    measure = settled("--measure", choices.measure or best, known)
    lacking = {a.species for a in amounts} - {a.species for a in amounts if a.measure == measure}
    if lacking:
        raise SharkmortError(f"{min(lacking)} has no {measure}: change --measure or --species.")
    return measure


def _sums(amounts: Iterable[Amount]) -> list[Amount]:
    """Species covary by an unknown amount, so their sum has no CV unless each is exact."""
    sums: dict[tuple[int, str], Amount] = {}
    for amount in amounts:
        key = (amount.year, amount.fleet or "")
        if (other := sums.get(key)) is None:
            sums[key] = amount
            continue
        unknown = amount.value is None or other.value is None
        sums[key] = replace(
            other,
            value=None if unknown else (amount.value or 0) + (other.value or 0),
            cv=0 if amount.cv == other.cv == 0 else None,
            reason=other.reason if other.value is None else amount.reason,
            is_withheld=other.is_withheld or amount.is_withheld,
            is_part_year=other.is_part_year or amount.is_part_year,
            unobserved_share=max(other.unobserved_share, amount.unobserved_share),
        )
    return [sums[key] for key in sorted(sums)]


def _years(
    totals: dict[int, Amount], choices: SeriesChoices, gaps: bool | None
) -> tuple[list[int], list[str]]:
    """By default, from the first whole year with a known catch to the last."""
    known = [year for year, a in totals.items() if a.value is not None or a.is_withheld]
    whole = [year for year in known if not totals[year].is_part_year] or known or list(totals)
    first = min(whole) if choices.from_year is None else choices.from_year
    last = max(whole) if choices.to_year is None else choices.to_year
    years = [year for year in known if first <= year <= last]
    missing = sorted(set(range(first, last + 1)) - set(known))
    if not years or (missing and not gaps):
        reasons = [totals[year].reason for year in missing if year in totals]
        raise SharkmortError(
            f"The catch of {year_spans(missing or [first, last])} is not known, and the model would"
            f" take it for 0. {next(filter(None, reasons), 'The study has no record').rstrip('.')}."
            " Estimate it, or choose other years with --from and --to"
            + ("." if gaps is None else ", or leave it out with --allow-gaps.")
        )
    trimmed = [
        year
        for year in totals
        if (year < first and choices.from_year is None) or (year > last and choices.to_year is None)
    ]
    cautions = {
        "Left out as unknown or only part of a year: {}.": trimmed,
        "Left out as unknown, which the model takes for 0: {}.": missing,
        "Only part of the year is counted in {}.": [y for y in years if totals[y].is_part_year],
        "Strata that nobody observed are missing from {}, so the catch is too low.": [
            year for year in years if totals[year].unobserved_share > 0
        ],
    }
    return years, [text.format(year_spans(which)) for text, which in cautions.items() if which]
