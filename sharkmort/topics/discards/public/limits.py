"""The confidence limits that would give withheld catch away.

A calibrated lower limit is often little more than the catch seen, and the upper can rest on the
mean catch of all the rule's years. The bootstrap of a back-calculation can give one year's rate.
"""

from collections.abc import Iterator

from sharkmort.confidential.books import VESSEL_COUNT, Key
from sharkmort.confidential.gate import constant
from sharkmort.confidential.ledger import MIN_VESSELS
from sharkmort.confidential.review import Review
from sharkmort.store.queries import Row, fetch_rows
from sharkmort.topics.discards.public.records import catch_records, modelled
from sharkmort.topics.discards.rules.discards import Discards

_NUDGE = 1.001


def withheld_limits(review: Review) -> Iterator[Key]:
    """Cells whose part is a species, measure and fate."""
    if any(cell[0] == "past years" for cell in review.withheld):
        yield from review.keys(
            """select 'spread', rule, year, (species, measure, fate)::varchar
            from discard_intervals as i inner join discard_years as y
                using (study, rule, species, measure, fate, year)
            semi join withheld_cells as w on w.level = 'past years' and w.rule = y.rule
            where study = $study and y.basis = 'backcalculated' and i.ci_method <> 'none'"""
        )
    if any(cell[0] == "seen" for cell in review.withheld):
        yield from _lower_limits(review)
    exposed = _species_with_hidden_catch(review)
    for rule in review.rules:
        if isinstance(rule, Discards) and rule.interval == "calibrated":
            species = [name for of_rule, name in exposed if of_rule == rule.name]
            for row in _resting_on_all_years(review, rule, species) if species else ():
                yield "upper limit", rule.name, row["year"], row["series"]


def _lower_limits(review: Review) -> list[Key]:
    """Of the years whose catch seen is withheld, unless all of it is in the strata shown."""
    return review.keys(
        f"""select distinct 'lower limit', rule, year, (species, measure, i.fate)::varchar
        from discard_sums as s
        inner join discard_intervals as i using (study, rule, species, measure, year)
        semi join withheld_cells as y on y.level = 'seen' and (y.rule, y.year) = (s.rule, s.year)
        where study = $study and i.ci_method = 'calibrated' and i.fate in (s.fate, 'total')
            and s.observed > 0 and {_in_hidden_stratum(review)}"""
    )


def _in_hidden_stratum(review: Review) -> str:
    return f"""(
        list_contains({constant(modelled(review))}, rule) or (rule, year, stratum) in (
            select (w.rule, w.year, w.part) from withheld_cells as w where w.level = 'stratum'
        )
    )"""


def _species_with_hidden_catch(review: Review) -> list[Key]:
    """Those whose catch in all years together would tell of some that is withheld."""
    if not any(cell[0] in ("year", "seen") for cell in review.withheld):
        return []
    return review.keys(
        f"""select distinct rule, species from {catch_records(review)} as c
        semi join withheld_cells as y on y.level in ('year', 'seen')
            and (y.rule, y.year) = (c.rule, c.year)
        where dropped_by is null and fate <> 'kept' and greatest(number, weight_kg) > 0
            and {_in_hidden_stratum(review)}
        group by rule, species, fate
        having {VESSEL_COUNT} < {MIN_VESSELS}
            or rule in (select rule from withheld_cells where level = 'mean catch')"""
    )


def _resting_on_all_years(review: Review, rule: Discards, species: list[str]) -> list[Row]:
    """The estimates whose upper limit moves with the mean catch, or the mean weight."""
    from sharkmort.topics.discards.steps.intervals.limits import calibrated

    years = fetch_rows(
        review.con,
        """select y.*, (species, measure, fate)::varchar as series, i.ci_method,
            coalesce(i.resampled_variance, y.variance) as used_variance
        from sampling_years as y
        inner join discard_intervals as i using (study, rule, species, measure, fate, year)
        where study = ? and rule = ?""",
        [review.study, rule.name],
    )
    if rule.is_design_based:
        import numpy as np

        variance = np.array([row["used_variance"] for row in years], dtype=float)
        high, nudged = (
            calibrated(review.con, review.study, rule, rows, variance)[1]
            for rows in (years, [_nudged(row) for row in years])
        )
        years = [row for row, same in zip(years, high == nudged, strict=True) if not same]
    return [row for row in years if row["species"] in species and row["ci_method"] == "calibrated"]


def _nudged(year: Row) -> Row:
    names = ["mean_catch"] if year["measure"] == "number" else ["mean_catch", "one_animal"]
    return year | {name: year[name] and year[name] * _NUDGE for name in names}
