"""Reads the animals of a survival rule into arrays, with each covariate a number or a factor."""

from collections.abc import Iterable
from dataclasses import dataclass, fields
from typing import Any, NoReturn

import numpy as np
from numpy.typing import NDArray

from sharkmort.errors import Fault, InputError
from sharkmort.names import column_name, suggest
from sharkmort.store.queries import Connection
from sharkmort.topics.survival.rules import MAX_LEVELS, Survival, level_text
from sharkmort.topics.survival.stats.common import Flags, Floats
from sharkmort.topics.survival.stats.covariates import Covariate, as_number, factor

MAX_ANIMALS_NAMED = 12


@dataclass(frozen=True)
class Animals:
    tags: NDArray[Any]
    species_of: NDArray[Any]
    days: Floats
    died: Flags
    causes: NDArray[Any]
    left_censored: Flags
    recovery_days: Floats
    covariates: dict[str, Covariate]

    @property
    def species(self) -> str | None:
        found = set(self.species_of)
        return found.pop() if len(found) == 1 else None

    def of(self, chosen: Flags) -> "Animals":
        arrays = [getattr(self, field.name)[chosen] for field in fields(self)[:-1]]
        covariates = {name: whole.of(chosen) for name, whole in self.covariates.items()}
        return Animals(*arrays, covariates)  # type: ignore[call-arg]

    def columns(self, names: Iterable[str]) -> list[Covariate]:
        return [self.covariates[column_name(name)] for name in names]

    def named(self, chosen: Flags | None = None) -> str:
        """The animals as a message names them."""
        return _named(self.tags if chosen is None else self.tags[chosen])


def read_animals(con: Connection, study: str, rule: Survival) -> Animals:
    names = rule.covariates()
    places = range(len(names))
    cells = "".join(f", survival_cell(fields, $name{i}) as cell{i}" for i in places)
    values = "".join(
        f", survival_value(cell{i}, $name{i}, merged_levels, missing_values) as covariate_{i}"
        for i in places
    )
    found = con.execute(
        f"select tag, species, days, died, cause, left_censored, recovery_days{values}"
        f" from (select * exclude (fields){cells} from survival_animals)"
        " inner join survival_rules using (study, rule)"
        " where study = $study and rule = $rule order by days, tag",
        {"study": study, "rule": rule.name} | {f"name{i}": names[i] for i in places},
    ).fetchnumpy()
    if not len(found["tag"]):
        remedy = "Check `where`, and that the tags have `days` and `died`"
        _refuse(rule, "This rule selects no animal whose fate and time are known", remedy)
    tags = _texts(found["tag"])
    covariates = {
        name: _covariate(rule, name, _texts(found[f"covariate_{place}"]).tolist(), tags)
        for place, name in enumerate(names)
    }
    return Animals(
        tags,
        _texts(found["species"]),
        np.asarray(found["days"], float),
        np.asarray(found["died"], bool),
        _texts(found["cause"]),
        np.asarray(found["left_censored"], bool),
        np.ma.filled(found["recovery_days"], np.nan),
        covariates,
    )


def _texts(column: Any) -> NDArray[Any]:
    texts = np.array(np.ma.getdata(column), object)
    texts[np.ma.getmaskarray(column)] = None
    return texts


def _covariate(rule: Survival, name: str, texts: list[str | None], tags: NDArray[Any]) -> Covariate:
    given = {text for text in texts if text is not None}
    if not given:
        remedy = "Fill it in, or take it out of the rule"
        _refuse(rule, "No animal that the rule selects has this covariate", remedy, name)
    if name not in rule.declared_factors():
        numbers: dict[str | None, float | None] = {text: as_number(text) for text in given}
        words = {text for text, number in numbers.items() if number is None}
        if not words:
            return Covariate(name, np.array([numbers.get(text) for text in texts], float))
        if words != given:
            odd = np.array([text in words for text in texts])
            message = (
                f"This covariate holds numbers, but also text such as {min(map(str, words))!r}:"
                f" {_named(tags[odd])}"
            )
            remedy = "Mend those cells, list the text in `missing`, or list the column in `factors`"
            _refuse(rule, message, remedy, name)
    if len(given) > MAX_LEVELS:
        message = f"This factor has {len(given)} levels, and the most allowed is {MAX_LEVELS}"
        _refuse(rule, message, "Group them with `merge`, or write numbers plainly", name)
    baseline = {column_name(key): level_text(v) for key, v in rule.baseline.items()}.get(name)
    if baseline is not None and baseline not in given:
        _refuse(rule, f"No animal has the baseline {baseline!r}", suggest(baseline, given), name)
    return factor(name, texts, baseline)


def _named(tags: NDArray[Any]) -> str:
    shown = sorted(tags, key=lambda tag: (len(tag), tag))[:MAX_ANIMALS_NAMED]
    more = f" and {len(tags) - len(shown):,} more" if len(tags) > len(shown) else ""
    return f"{'tag' if len(tags) == 1 else 'tags'} {', '.join(shown)}{more}"


def _refuse(rule: Survival, message: str, remedy: str, column: str | None = None) -> NoReturn:
    raise InputError(Fault(message, remedy, column=column, rule=rule.name))
