"""Narrows a source to one series for an assessment model: its species, measures and years."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from sharkmort.display.wording import runs as year_spans
from sharkmort.errors import SharkmortError
from sharkmort.topics.handoff.amounts import Amount, in_measure, yearly_sums
from sharkmort.topics.handoff.catch_sources import CatchSource, Fleet
from sharkmort.topics.handoff.choices import SeriesChoices, listed, settled

_SPECIES_ADD = (
    "The standard errors of the species are added, as if they were wholly correlated, so the error"
    " of their sum is at most what is written."
)


@dataclass(frozen=True)
class CatchSeries:
    """Known amounts, with the species summed, in order of year."""

    species: list[str]
    years: list[int]
    # Both are empty where the fleets differ in their measure.
    measure: str | None
    totals: list[Amount]
    fleets: list[Fleet]
    notes: list[str]
    # What to say wherever errors are written.
    error_notes: list[str]


def catch_series(
    source: CatchSource, choices: SeriesChoices, measures: Mapping[str, str], *, gaps: bool | None
) -> CatchSeries:
    """`gaps` says whether unknown years may be left out; None if the format cannot."""
    species = _species(source.totals, choices)
    for group, member in source.groups:
        if group in species and member in species:
            raise SharkmortError(
                f"The group {group} holds {member}, which would be counted twice in their sum:"
                " name the species to add with --species."
            )
    own = [amount for amount in source.totals if amount.species in species]
    fleets = [fleet.keeping(lambda a: a.species in species) for fleet in source.fleets]
    differ = any(fleet.name in measures for fleet in fleets) or (
        len(fleets) > 1 and choices.measure is None and not _known(own, choices)
    )
    measure = None if differ else _measure(own, choices)
    fleets = [
        _summed(fleet, measures.get(fleet.name) or measure or _fleet_measure(fleet, choices))
        for fleet in fleets
    ]
    totals = yearly_sums(amount for amount in own if amount.measure == measure)
    # Only whether each year is known is read from this sum, so its units do not matter.
    known = yearly_sums(
        [
            *(totals or (replace(amount, value=0, is_withheld=False) for amount in own)),
            *(amount for fleet in fleets for amount in (*fleet.deaths, *fleet.landings)),
        ]
    )
    years, notes = _years({amount.year: amount for amount in known}, choices, gaps)
    notes += source.notes
    for name in species:
        if absent := set(years) - {amount.year for amount in own if amount.species == name}:
            notes.append(f"{name} has no record in {year_spans(absent)}, and adds nothing there.")
    totals = [amount for amount in totals if amount.year in years]
    fleets = [fleet.keeping(lambda a: a.year in years) for fleet in fleets]
    if any(fleet.landings for fleet in fleets):
        fleets = [f for f in fleets if not f.is_rest or any(a.value != 0 for a in f.deaths)]
    shown = [*totals, *(a for f in fleets for a in (*f.deaths, *f.landings, *f.discards))]
    if withheld := {amount.year for amount in shown if amount.is_withheld}:
        raise SharkmortError(
            f"The catch of {year_spans(withheld)} is withheld as confidential:"
            " choose other years with --from and --to, or export without --public."
        )
    heading = f"The catch of {', '.join(species)} is {source.description}."
    error_notes = [_SPECIES_ADD] if len(species) > 1 and any(a.cv for a in shown) else []
    if short := {a.year for a in own if a.lacks_variance and a.year in years}:
        error_notes.append(
            f"Some strata have no variance in {year_spans(short)}, so the errors are too low."
        )
    return CatchSeries(species, years, measure, totals, fleets, [heading, *notes], error_notes)


def _species(amounts: list[Amount], choices: SeriesChoices) -> list[str]:
    available = {amount.species for amount in amounts}
    given = listed(choices.species)
    if given == ["all"] and "all" not in available:
        return sorted(available)
    if not given:
        return [settled("--species (repeat it, or say all, for their sum)", None, available)]
    return sorted({settled("--species", name, available) for name in given})


def _known(amounts: Iterable[Amount], choices: SeriesChoices) -> list[str]:
    """The measure of each amount that is known in the years asked for."""
    first, last = choices.from_year or 0, choices.to_year or 9999
    return [
        amount.measure
        for amount in amounts
        if (amount.value is not None or amount.is_withheld) and first <= amount.year <= last
    ]


def _measure(amounts: list[Amount], choices: SeriesChoices) -> str:
    """Weight, unless more is known by number: then only the user can weigh the two."""
    known = _known(amounts, choices)
    if not known:
        reason = next((f" {amount.reason}" for amount in amounts if amount.reason), "")
        raise SharkmortError(f"No catch is known for these species and years.{reason}")
    best = "weight_kg" if known.count("weight_kg") >= known.count("number") else None
    measure = settled("--measure", choices.measure or best, known)
    lacking = {a.species for a in amounts} - {a.species for a in amounts if a.measure == measure}
    if lacking:
        raise SharkmortError(f"{min(lacking)} has no {measure}: change --measure or --species.")
    return measure


def _fleet_measure(fleet: Fleet, choices: SeriesChoices) -> str:
    if choices.measure:
        return settled("--measure", choices.measure, ("weight_kg", "number"))
    known = _known((*fleet.deaths, *fleet.landings), choices)
    return "weight_kg" if known.count("weight_kg") >= known.count("number") else "number"


def _summed(fleet: Fleet, measure: str) -> Fleet:
    deaths, landings, discards = (
        yearly_sums(in_measure(amounts, measure))
        for amounts in (fleet.deaths, fleet.landings, fleet.discards)
    )
    return replace(fleet, deaths=deaths, discards=discards, landings=landings)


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
        "The live discards of {} are not counted: a [[removals]] rule adds those that die.": [
            year for year in years if totals[year].has_live_discards
        ],
    }
    return years, [text.format(year_spans(which)) for text, which in cautions.items() if which]
