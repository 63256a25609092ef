"""The catch that two rules count differently, which the difference of their results would give."""

from collections import defaultdict
from collections.abc import Iterator

from sharkmort.confidential.books import VESSEL, Book, Key
from sharkmort.confidential.ledger import MIN_VESSELS, Vessels
from sharkmort.confidential.review import Review
from sharkmort.topics.discards.public.records import catch_records, strata_of_catch

# Rules that agree in these count every animal alike, wherever both have its trip or haul.
_TREATMENTS = """
    select distinct unknown_fate, suspect_trip_undersized, fill_weights, catch_filters,
        min_length_cm, mean_weight_kg, species
    from discard_rules inner join discard_plans using (study, rule)
    inner join discard_species using (study, rule)
    where study = $study"""


def books_by_series(review: Review, observed: Book) -> Iterator[tuple[str, Book]]:
    """For each species, fate and measure that needs one, a book with that catch set apart."""
    species = [row["species"] for row in review.rows(_TREATMENTS)]
    if len(species) == len(set(species)):
        return
    series: dict[Key, list[tuple[list[Key], Vessels | None]]] = defaultdict(list)
    for row in review.rows(_disputed(review)):
        is_few = (len(row["vessels"] or ()) or row["trips"]) < MIN_VESSELS
        vessels = frozenset(row["vessels"] or ()) if is_few else None
        series[row["species"], row["fate"], row["measure"]].append((row["cells"], vessels))
    for (name, _, _), groups in series.items():
        if observed.few or any(vessels is not None for _, vessels in groups):
            yield name, observed.with_groups(groups)


def _disputed(review: Review) -> str:
    """A row counted with another fate or amount is another record, of the same vessel."""
    return f"""
        with able as (
            select part_id, line, species, count(distinct rule) as rules
            from ({strata_of_catch(review)}) as c
            inner join discard_species as s using (rule, species)
            where s.study = $study and coalesce(c.year >= s.recorded_from, true)
            group by all
        ),
        counted as (
            select *, unnest(['number', 'weight_kg']) as measure,
                unnest([number, weight_kg]) as amount
            from {catch_records(review)} where dropped_by is null
        ),
        versions as (
            select part_id, line, species, fate, measure,
                min({VESSEL}) as vessel, min(trip) as trip, count(distinct rule) as rules,
                list_sort(flatten(list(
                    [(rule, null::integer, gear)]
                    || if(fate = 'kept', [], [(rule, year, stratum)])
                ))) as cells
            from counted where amount > 0
            group by part_id, line, species, fate, measure, amount
        ),
        unmeasured as (
            select part_id, line, species, measure, count(distinct rule) as rules
            from counted where amount is null group by all
        )
        select species, fate, measure, cells, count(distinct trip) as trips,
            list(distinct vessel order by vessel) filter (where vessel is not null) as vessels
        from versions as v inner join able as a using (part_id, line, species)
        left join unmeasured as u using (part_id, line, species, measure)
        where v.rules + coalesce(u.rules, 0) < a.rules
        group by all order by all"""
