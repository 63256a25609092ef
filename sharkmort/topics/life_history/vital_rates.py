"""Settles the vital rates of a demography rule: its own, or those of its life-history rows."""

from math import floor
from typing import Any

from sharkmort.errors import Fault, InputError, raise_faults
from sharkmort.names import suggest
from sharkmort.store.queries import Connection, Row, fetch_rows
from sharkmort.topics.life_history.rules import Demography

_LITTERS = ("litter_size", "years_between_litters")
_OPTIONAL = ("gestation_years", "first_year_survival")
_FEMALE_ROWS = """
    select h.* exclude (attributes, fields)
    from life_history as h inner join demography_rules as d using (study, species)
    where study = ? and d.rule = ? and passes(h.fields, d.filters) and h.sex is distinct from 'male'
    order by h.file, h.line"""


def vital_rates(con: Connection, study: str, rule: Demography) -> dict[str, Row]:
    """Rows of stored_vital_rates, by key."""
    rows = fetch_rows(con, _FEMALE_ROWS, [study, rule.name])
    if rule.where and not rows:
        message = f"`where` selects no life-history row for females of {rule.species}"
        raise InputError(Fault(message, "Check its values", rule=rule.name))
    has_pups = rule.female_pups_per_year or (
        not (rule.litter_size or rule.years_between_litters)
        and any(row["female_pups_per_year"] for row in rows)
    )
    births = ("female_pups_per_year",) if has_pups else _LITTERS
    rates = {}
    faults: list[Fault] = []
    for key in ("age_at_maturity_years", "max_age_years", "m_per_year", *births, *_OPTIONAL):
        try:
            if (given := getattr(rule, key)) is not None:
                rates[key] = _rate(given, "the rule")
            elif key == "m_per_year" and rule.natural_mortality:
                rates[key] = _chosen_m(con, study, rule)
            elif key not in _OPTIONAL:
                rates[key] = _from_rows(rows, key, rule)
        except InputError as error:
            faults += error.faults
    raise_faults(faults)
    _check_ages(rates, rule)
    return rates


def _rate(given: Any, taken_from: str) -> Row:
    if isinstance(given, dict) and given["low"] < given["high"]:
        middle = (given["low"] + given["high"]) / 2
        shape = "triangular" if "base" in given else "uniform"
        return {"base": middle, **given, "distribution": shape, "taken_from": taken_from}
    base = given["low"] if isinstance(given, dict) else given
    return {"base": base, "distribution": "fixed", "taken_from": taken_from}


def _chosen_m(con: Connection, study: str, rule: Demography) -> Row:
    query = "from natural_mortality_rates where study = ? and rule = ? and m is not null"
    found = {row["species"]: row for row in fetch_rows(con, query, [study, rule.natural_mortality])}
    if not (own := found.get(rule.species)):
        message = f"The rule {rule.natural_mortality!r} gives no M for {rule.species}"
        raise InputError(Fault(message, suggest(rule.species, filter(None, found)), rule=rule.name))
    # A geometric mean of equal values can fall a rounding error outside them.
    base = min(max(own["m"], own["low"]), own["high"])
    given = {"low": own["low"], "base": base, "high": own["high"]}
    return _rate(given, f"the natural mortality rule {rule.natural_mortality}")


def _from_rows(rows: list[Row], key: str, rule: Demography) -> Row:
    """Rows for females come before those for both sexes. Sources that differ are never averaged."""
    given = [row for row in rows if row[key] is not None]
    given = [row for row in given if row["sex"] == "female"] or given
    upper = "max_age_upper_years" if key == "max_age_years" else key
    places = {(r[key], r[upper] or r[key]): f"{r['file']}, line {r['line']}" for r in given[::-1]}
    if len(places) == 1:
        [((low, high), place)] = places.items()
        return _rate({"low": low, "high": high}, place)
    if places:
        values = "; ".join(f"{low:g} in {place}" for (low, _), place in sorted(places.items())[:5])
        message = f"The life-history rows of {rule.species} differ on {key}: {values}"
        remedy = f"Choose one with `where`, or give `{key}` in the rule, as a range if need be"
    else:
        message = f"There is no {key} for {rule.species}"
        remedy = f"Give `{key}` in the rule, or in a life_history row of that species"
    raise InputError(Fault(message, remedy, rule=rule.name))


def _check_ages(rates: dict[str, Row], rule: Demography) -> None:
    def end(key: str, which: str) -> float:
        return float(rates[key].get(which) or rates[key]["base"]) if key in rates else 0.0

    first_birth = end("age_at_maturity_years", "high") + end("gestation_years", "high")
    max_age = end("max_age_years", "low")
    if first_birth > max_age:
        message = (
            f"Births begin as late as age {first_birth:g}, after the greatest age, {max_age:g}"
        )
        raise InputError(Fault(message, "Mend one of the two", rule=rule.name))
    oldest = max(floor(rates["max_age_years"]["base"] + 0.5), 1)
    for key, ages in (
        ("age_at_first_capture", rule.capture_ages),
        ("stages", (rule.stages or {}).values()),
    ):
        if max(ages, default=0) > oldest:
            message = f"`{key}` names an age above the greatest, {oldest}"
            raise InputError(Fault(message, "Give ages in years", rule=rule.name))
