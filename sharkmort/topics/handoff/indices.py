"""Reads the indices of abundance that go to an assessment model beside its catch."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from sharkmort.display.wording import runs as year_spans
from sharkmort.errors import SharkmortError
from sharkmort.exports.study_views import StudyViews
from sharkmort.names import column_name, suggest
from sharkmort.store.queries import Row
from sharkmort.topics.handoff.amounts import Amount, assumed_errors, yearly_sums
from sharkmort.topics.handoff.catch_series import CatchSeries
from sharkmort.topics.handoff.choices import SeriesChoices, listed, settled

_UNNAMED = "survey_index"
_UNKNOWN_MEASURE = "unknown"


@dataclass(frozen=True)
class Index:
    # What --index calls it, and what tells its series apart: a survey, or a design.
    name: str
    parts: tuple[str, ...]
    view: str
    amounts: tuple[Amount, ...] = ()

    @property
    def title(self) -> str:
        return ", ".join(dict.fromkeys((self.name, *self.parts)))

    @property
    def measure(self) -> str | None:
        measure = self.amounts[0].measure
        return None if measure == _UNKNOWN_MEASURE else measure


@dataclass(frozen=True)
class _Coverage:
    has_all_areas: bool = True
    missed_share: float = 0
    has_lone_haul: bool = False


def chosen_indices(
    views: StudyViews, choices: SeriesChoices, series: CatchSeries
) -> tuple[list[Index], list[str]]:
    """Each has one positive amount, with a CV, for some of the catch's years."""
    names = list(dict.fromkeys(listed(choices.index)))
    if not names:
        return [], []
    found = _all_indices(views)
    if not found:
        raise SharkmortError(
            f"The study {views.study} has no {'public ' * views.is_public}index: it needs a"
            " survey_index, or an [[index]], [[biomass]] or [[swept_area]] rule."
        )
    available = {index.name for index in found}
    if names == ["all"] and "all" not in available:
        # A [[biomass]] rule may be made from a [[swept_area]] rule, and would then repeat it.
        smoothed = {row["swept_area"] for row in views.rows("biomass_rules")}
        found = [i for i in found if i.view != "swept_area_biomass" or i.name not in smoothed]
        found = [i for i in found if _of_species(i, choices, series)] or found
    else:
        found = [i for n in names for i in found if i.name == settled("--index", n, available)]
    indices, notes = [], []
    for index in found:
        narrowed, said = _narrowed(index, choices, series)
        indices += [narrowed] if narrowed.amounts else []
        notes += said
    if not indices:
        raise SharkmortError(f"No index has a value in the years of the catch. {' '.join(notes)}")
    return indices, notes


def _all_indices(views: StudyViews) -> list[Index]:
    amounts = defaultdict(list)
    for index, amount in _readings(views):
        amounts[index].append(amount)
    in_order = sorted(amounts, key=lambda index: (index.name, index.parts, index.view))
    return [replace(index, amounts=tuple(amounts[index])) for index in in_order]


def _readings(views: StudyViews) -> Iterator[tuple[Index, Amount]]:
    """Of biomass, the surveys' own estimates: smoothed years are not independent data."""
    filled = views.with_data()

    def rows(view: str) -> list[Row]:
        return views.rows(view) if view in filled else []

    def amount(row: Row, measure: str, value: float | None, cv: float | None) -> Amount:
        # An index is a sample, so a CV of 0 is not known. At the floor it would rule the fit.
        return Amount(row["species"] or "", measure, row["year"], value, cv or None)

    for row in rows("survey_index"):
        value, cv = row["value"], row["cv"]
        if cv is None and value and row["se"] is not None:
            cv = row["se"] / value
        index = Index(row["survey"] or _UNNAMED, (), "survey_index")
        yield index, amount(row, _UNKNOWN_MEASURE, value, cv)
    for row in rows("abundance_indices"):
        index = Index(row["rule"], (), "abundance_indices")
        yield index, amount(row, row["measure"], row["cpue"], row["cv"])
    coverage = _coverage(rows("swept_area_strata"))
    swept_rules = {row["rule"]: row["swept_area"] for row in rows("biomass_rules")}
    for view in ("biomass_surveyed", "swept_area_biomass"):
        for row in rows(view):
            swept = row["rule"] if view == "swept_area_biomass" else swept_rules[row["rule"]]
            covered = coverage.get((swept, row["survey"], row["species"], row["year"]), _Coverage())
            parts = tuple(filter(None, (row["survey"], row["design"])))
            tonnes = row["biomass_t"] if row.get("is_complete", covered.has_all_areas) else None
            yield (
                Index(row["rule"], parts, view),
                replace(
                    amount(row, "weight_kg", tonnes, row["cv"]),
                    unobserved_share=covered.missed_share,
                    lacks_variance=covered.has_lone_haul,
                ),
            )


def _coverage(strata: list[Row]) -> dict[tuple[object, ...], _Coverage]:
    """Each year of a [[swept_area]] rule, against the strata that its design has in any year."""
    designs: dict[tuple[object, ...], list[Row]] = defaultdict(list)
    for row in strata:
        designs[row["rule"], row["survey"], row["species"], row["design"]].append(row)
    found = {}
    for (*series, _), rows in designs.items():
        km2 = {row["stratum"]: row["area_km2"] for row in rows}
        areas = {row["area"] for row in rows if row["area"] is not None}
        for year in {row["year"] for row in rows}:
            hauled = [row for row in rows if row["year"] == year]
            missed = km2.keys() - {row["stratum"] for row in hauled}
            found[(*series, year)] = _Coverage(
                has_all_areas=not missed or areas <= {row["area"] for row in hauled},
                missed_share=sum(km2[name] for name in missed) / (sum(km2.values()) or 1),
                has_lone_haul=any(row["hauls"] == 1 for row in hauled),
            )
    return found


def _of_species(index: Index, choices: SeriesChoices, series: CatchSeries) -> list[Amount]:
    """Names are matched whatever their case and spacing. An index that names none serves any."""
    wanted = {*map(column_name, listed(choices.index_species) or series.species), ""}
    return [amount for amount in index.amounts if column_name(amount.species) in wanted]


def _narrowed(index: Index, choices: SeriesChoices, series: CatchSeries) -> tuple[Index, list[str]]:
    amounts, notes = _one_series(index, choices, series)
    first, last = series.years[0], series.years[-1]
    outside = [a.year for a in amounts if a.value is not None and not first <= a.year <= last]
    amounts = [amount for amount in amounts if first <= amount.year <= last]
    left_out = {
        "outside the years of the catch": outside,
        "as it is 0, which has no logarithm": [a.year for a in amounts if a.value == 0],
        "as it is unknown, withheld or of only some areas": [
            amount.year for amount in amounts if amount.value is None
        ],
    }
    notes += [
        f"The index {index.title} is left out in {year_spans(years)}, {why}."
        for why, years in left_out.items()
        if years
    ]
    amounts = [amount for amount in amounts if amount.value]
    if short := [amount for amount in amounts if amount.unobserved_share]:
        notes.append(
            f"The survey of the index {index.title} missed strata in"
            f" {year_spans([a.year for a in short])}, up to"
            f" {max(a.unobserved_share for a in short):.1%} of its area, so the index is too low."
        )
    if lone := [a.year for a in amounts if a.lacks_variance and a.cv]:
        notes.append(
            f"The survey of the index {index.title} has strata with one haul in {year_spans(lone)},"
            " so the errors are too low."
        )
    if choices.index_cv is not None and (lacking := [a.year for a in amounts if a.cv is None]):
        amounts = [replace(a, cv=choices.index_cv) if a.cv is None else a for a in amounts]
        notes.append(f"The index {index.title} takes --index-cv in {year_spans(lacking)}.")
    if amounts and all(amount.cv is None for amount in amounts):
        raise SharkmortError(
            f"The index {index.title} has no CV, and the model needs one: give it with --index-cv."
        )
    notes += assumed_errors(amounts, f"index {index.title}")
    return replace(index, amounts=tuple(amounts)), notes


def _one_series(
    index: Index, choices: SeriesChoices, series: CatchSeries
) -> tuple[list[Amount], list[str]]:
    amounts = _of_species(index, choices, series)
    remedy = "Name one with --index-species. " + suggest("", {a.species for a in index.amounts})
    if not amounts:
        raise SharkmortError(f"The index {index.title} is not of the catch's species. {remedy}")
    measures = {amount.measure for amount in amounts if amount.value} or {amounts[0].measure}
    measure = series.measure if series.measure in measures else max(measures)
    amounts = [amount for amount in amounts if amount.measure == measure]
    species = sorted({amount.species for amount in amounts})
    if len(species) > 1 and index.view == "survey_index":
        raise SharkmortError(f"The index {index.title} has a series for each species. {remedy}")
    if len({(amount.species, amount.year) for amount in amounts}) < len(amounts):
        raise SharkmortError(
            f"The index {index.title} has two values for a year: give each series its own `survey`."
        )
    notes = []
    if species != [""] and set(map(column_name, species)) != set(map(column_name, series.species)):
        notes.append(f"The index {index.title} is of {', '.join(species)} only.")
    given = {(amount.species, amount.year) for amount in amounts}
    absent = [
        replace(amounts[0], species=name, year=year, value=None)
        for name in species
        for year in {amount.year for amount in amounts}
        if (name, year) not in given
    ]
    return yearly_sums([*amounts, *absent]), notes
