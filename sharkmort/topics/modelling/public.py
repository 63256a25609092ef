"""Models of catch rates under the rule of three. Their coefficients and residuals stay closed.

With one factor a model is a stratified ratio estimator. So a year's result is judged as a sum over
the cells that the model's factors make, with weights that cancel no other rule's.
"""

import json
from collections import defaultdict
from collections.abc import Iterator
from zlib import crc32

from sharkmort.confidential.books import VESSEL_COUNT, Claim, Key
from sharkmort.confidential.ledger import MIN_VESSELS, combined
from sharkmort.confidential.policy import Mask, Open, Policy, cell
from sharkmort.confidential.review import Review
from sharkmort.confidential.statement import share
from sharkmort.display.wording import plural
from sharkmort.names import column_name
from sharkmort.topics.discards.public.records import OBSERVED_RECORD, OBSERVER_KINDS
from sharkmort.topics.discards.public.views import PLAIN_COLUMNS
from sharkmort.topics.discards.rules.discards import CATCH_COLUMNS, Discards
from sharkmort.topics.modelling.rules import Index

# A model that is not the base case comes after the other rules' strata: its weights are not known
# here, so its claims are wider than need be, and would crowd those out.
_TURNS = {"year": 2.5, "gear": 2.6, "index": 3, "nominal": 4}
_TURNS_OF_BASE_CASE = _TURNS | {"year": 0, "gear": 1}
_MODEL = "section species measure fate family terms"
_FEW_CAUGHT = cell("model", "null", "(t.section, t.species, t.fate)::varchar")
_WITHHELD = f"{cell('model', 'null', 't.section')} or {_FEW_CAUGHT}"
_VIEWS: dict[str, Open | Mask] = {
    "index_rules": Open("per unit variance_method fill_weights"),
    "model_fits": Mask(
        OBSERVER_KINDS,
        f"{_MODEL} status factors cluster",
        "units parameters loglik aic bic theta power phi shape sigma random_sd dispersion"
        " zeros_observed zeros_expected ks_distance",
        _WITHHELD,
    ),
    "model_candidates": Mask(
        OBSERVER_KINDS,
        f"{_MODEL} chosen status",
        "criterion weight cv_rmse cv_mean_error",
        _WITHHELD,
    ),
    "abundance_indices": Mask(
        OBSERVER_KINDS,
        "species measure year",
        "units cpue se cv ci_low ci_high vessels_observed",
        cell("index"),
        {
            "nominal": cell("nominal"),
            # It averages 1 over the years, so the others would give a withheld year away.
            "relative relative_se": cell("relative index", "null"),
            "reason": f"t.reason is not null and {cell('unnamed levels', 'null')}",
        },
    ),
}
# Each row of observed fishing in a model, with the part of the year that is reported apart.
_UNITS = {
    "discards": """
        select e.rule, e.year, d.gear as reported, a.* exclude (year, study)
        from discard_efforts as e
        inner join discard_designs as d using (study, rule, year, stratum)
        inner join fishing_activity as a on (e.study, e.file, e.line) = (a.study, a.file, a.line)
            and a.kind <> 'fleet_totals' and e.haul is not distinct from a.haul
        where e.study = $study and e.sampled_fraction > 0""",
    "index": """
        select u.rule, u.year, null::varchar as reported, a.* exclude (year, study)
        from (
            select rule, year, unnest(trips) as trip, unnest(hauls) as haul
            from internal.model_units where study = $study and section = 'index'
        ) as u
        inner join fishing_activity as a
            on coalesce(u.trip, 'haul ' || u.haul) = coalesce(a.trip, 'haul ' || a.haul)
            and coalesce(u.haul = a.haul, true) and a.year = u.year
        where a.study = $study and a.kind <> 'fleet_totals'
            and (a.kind = 'hauls' or (a.study, a.trip) not in (
                select (study, trip) from hauls where trip is not null
            ))
            and (a.part_id, a.line) not in (
                select (part_id, line) from observed_hauls where sampled_fraction = 0
            )""",
}


def _models(review: Review) -> list[Discards | Index]:
    return [
        rule
        for rule in review.rules
        if isinstance(rule, Index) or (isinstance(rule, Discards) and not rule.is_design_based)
    ]


def _placings(review: Review) -> Iterator[tuple[str, str, str]]:
    for section in {rule.section for rule in _models(review)}:
        query = f"""
            with factors as (
                select rule, list_sort(list_distinct(flatten(list(factors)))) as names
                from model_fits where study = $study and section = '{section}' group by rule
            )
            select
                {OBSERVED_RECORD} as record,
                {{'rule': rule, 'year': year, 'part': to_json([reported, fishing_cells(
                    names, trip, vessel, date, year, quarter, month, area, gear, target, kept_kg,
                    effort, trips, hauls, map_concat(attributes, coalesce(derived, map {{}}))
                )::varchar])::varchar}} as cell,
                vessel, null::integer as vessels, coalesce(trip, haul) as trip,
                null::double as trips
            from ({_UNITS[section]}) inner join factors using (rule)
            left join derived_attributes using (part_id, line)"""
        yield "observed", f"{section} model", query


def _claims(review: Review) -> Iterator[Claim]:
    for rule in _models(review):
        book = review.books["observed"].within(f"{rule.section} model")
        review.open_ledger("catch", book.few)
        review.open_ledger("sample", book.few)
        results: dict[Key, list[Key]] = defaultdict(list)
        for key in (key for key in book.cells() if key[0] == rule.name):
            if isinstance(rule, Index):
                results["index", *key[:2], None].append(key)
                results["nominal", *key[:2], None].append(key)
            else:
                results["year", *key[:2], None].append(key)
                results["gear", *key[:2], json.loads(key[2])[0]].append(key)
        place = review.names(rule.section).index(rule.name)
        for result, keys in results.items():
            level, _, year, part = result
            turn = (_TURNS if place else _TURNS_OF_BASE_CASE)[level]
            claim = Claim(result, (turn, place, 0, 0, level, -year, part or ""))
            weights = [1 if level == "nominal" else 1 + crc32(repr(k).encode()) for k in keys]
            sums = [book.of(*key) for key in keys]
            claim.sums["catch"].append(combined(zip(weights, sums, strict=True)))
            claim.sums["sample"].append(book.total(keys))
            yield claim


def _withholds(review: Review) -> Iterator[Key]:
    for rule in _models(review):
        level = "index" if isinstance(rule, Index) else "year"
        years = {key for key in review.considered if key[:2] == (level, rule.name)}
        hidden = years & review.withheld
        if isinstance(rule, Index) and _counts_differently(rule, review):
            yield from (("nominal", *key[1:]) for key in years)
            hidden = hidden if rule.terms else years
        yield from hidden
        if hidden and isinstance(rule, Index):
            yield "relative index", rule.name, None, None
        if hidden == years:
            yield "model", rule.name, None, rule.section
    if _models(review):
        # The share that a model cannot predict may be the fishing of one vessel.
        yield from review.keys(
            """select distinct 'effort', rule, year, null from discard_years where study = $study
            and basis = 'modelled' and unobserved_share > 0 and unobserved_share < 1"""
        )
        # The fit of a species that few vessels caught tells how many they caught.
        yield from review.keys(
            f"""select 'model', rule, null, (section, species, fate)::varchar
            from (from model_residuals where study = $study and observed > 0)
            inner join (
                select file, line, vessel from fishing_activity
                where study = $study and kind <> 'fleet_totals'
            ) using (file, line)
            group by all having {VESSEL_COUNT} between 1 and {MIN_VESSELS - 1}"""
        )
        for name, factors in review.keys(
            "select rule, factors from model_fits where study = $study"
        ):
            if not PLAIN_COLUMNS.issuperset(factors):
                yield "unnamed levels", name, None, None


def _counts_differently(index: Index, review: Review) -> bool:
    """Its catch, set against another rule's, might then be a vessel's undersized animals."""

    def treatment(rule: Discards | Index) -> object:
        animals = set(CATCH_COLUMNS) - {"species", "fate"}
        where = {name: one for name, one in rule.where.items() if column_name(name) in animals}
        suspect = rule.suspect_trip_undersized if isinstance(rule, Discards) else None
        return rule.min_length_cm, rule.mean_weight_kg, rule.fill_weights, where, suspect

    others = (rule for rule in review.rules if isinstance(rule, Discards | Index))
    return any(treatment(rule) != treatment(index) for rule in others)


def _says(review: Review) -> Iterator[str]:
    withheld, years = review.count("index")
    if years:
        yield f"Of {plural(years, 'year')} in indices, {share(withheld, years)} withheld."
    if _models(review):
        yield "The coefficients, residuals and strata of models are left out."


POLICIES = [
    Policy(
        _VIEWS,
        judged_sections=("index",),
        placings=_placings,
        claims=_claims,
        withholds=_withholds,
        says=_says,
    )
]
