"""`[[mortality]]`: how a post-release mortality rate is found."""

from collections.abc import Iterable
from typing import Annotated, Any, Literal, Self, TypeAlias

from pydantic import BeforeValidator, Field, PlainValidator, TypeAdapter, model_validator

from sharkmort.names import column_name
from sharkmort.study.keys import Keys, Where, filters
from sharkmort.study.rule import ColumnUse, Rows, Rule

EVIDENCE_KINDS = ("literature", "tank_trials", "condition_scores")
# How a fixed rate for every gear is stored; mortality_uncapped_rates.sql makes it NULL.
ANY_GEAR = "any gear"

_ANY_METHOD = {"name", "description", "method", "species", "gear", "at_vessel"}
_KEYS_OF = {
    "fixed": {"rates"},
    "sedar": {"where", "se", "delayed", "reference_at_vessel", "hook_and_line", "round_to"},
    "mean_se": {"where", "se", "multiplier"},
    "range": {"where", "se", "round_to"},
    "meta": {"where", "se", "model", "by"},
    "tags": {"se", "survival", "level"},
    "at_vessel_plus": {"where", "se", "added", "reference_delayed", "reference_at_vessel"},
    "scaled": {"where", "se", "delayed", "reference_at_vessel", "ratio"},
    "combined": {"rules"},
}
_METRIC_OF = {
    "delayed": "delayed",
    "hook_and_line": "delayed",
    "reference_delayed": "delayed",
    "at_vessel": "at_vessel",
    "reference_at_vessel": "at_vessel",
}
_SEDAR_SETTINGS = {
    "at_vessel": ["commercial", "observer"],
    "reference_at_vessel": ["research", "captive"],
}
# Every estimate has these, whatever its file.
_COMMON_FIELDS = {"evidence", "source", "species", "gear", "metric", "setting"}


def _proportion(value: Any) -> float:
    if type(value) not in (int, float) or not 0 <= value <= 1:
        raise ValueError("give a proportion from 0 to 1, such as 0.27 for 27%")
    return float(value)


def _term(value: Any) -> float | Where:
    if isinstance(value, dict):
        return TypeAdapter(Where).validate_python(value)
    return _proportion(value)


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


def _scenarios(value: Any) -> Any:
    return value if isinstance(value, dict) else {"base": value}


Proportion: TypeAlias = Annotated[float, BeforeValidator(_proportion)]
Names: TypeAlias = Annotated[list[str], BeforeValidator(_listed), Field(min_length=1)]
# A number, or a filter on the evidence whose mean is taken.
Term: TypeAlias = Annotated[Any, PlainValidator(_term)]


class FixedRate(Keys):
    base: Proportion
    low: Proportion | None = None
    high: Proportion | None = None
    se: Proportion | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        row = self.row()
        if not row["low"] <= self.base <= row["high"]:
            raise ValueError("give low, base and high in rising order")
        return self

    def row(self) -> dict[str, Any]:
        return {"low": self.base, "high": self.base} | self.model_dump(exclude_none=True)


def _by_gear(value: Any) -> Any:
    """A rate that names no gear serves them all."""
    names_gears = isinstance(value, dict) and not value.keys() & FixedRate.model_fields.keys()
    return value if names_gears else {ANY_GEAR: value}


FixedRates: TypeAlias = Annotated[
    dict[str, Annotated[FixedRate, BeforeValidator(_scenarios)]], BeforeValidator(_by_gear)
]


class Mortality(Rule):
    section = "mortality"
    filtered_kinds = EVIDENCE_KINDS

    method: Literal[
        "fixed", "sedar", "mean_se", "range", "meta", "tags", "at_vessel_plus", "scaled", "combined"
    ] = "fixed"
    species: Names | None = None
    gear: Names | None = None
    se: Proportion | None = None
    rates: FixedRates = Field(default_factory=dict)
    model: Literal["glmm", "reml", "dl", "common"] = "glmm"
    by: str | None = None
    multiplier: float = Field(default=1.98, gt=0)
    round_to: float | None = Field(default=None, gt=0, le=0.1)
    delayed: Term = None
    at_vessel: Term = None
    reference_delayed: Term = None
    reference_at_vessel: Term = None
    hook_and_line: Term = None
    added: Proportion = 0.06
    ratio: float | None = Field(default=None, gt=0)
    survival: str | None = None
    level: str | None = None
    rules: Names | None = None

    @model_validator(mode="after")
    def _keys_fit_the_method(self) -> Self:
        given = self.model_fields_set
        for key in sorted(given - _ANY_METHOD - _KEYS_OF[self.method]):
            users = ", ".join(method for method, keys in _KEYS_OF.items() if key in keys)
            raise ValueError(
                f'`{key}` does not apply to method = "{self.method}". Remove it, or use {users}'
            )
        if self.method == "fixed" and not self.rates:
            raise ValueError("give `rates`, such as rates = 0.27, or rates = { trawl = 0.27 }")
        if self.method == "combined" and not self.rules:
            raise ValueError('give `rules`, such as rules = ["for_gillnet", "for_trawl"]')
        if self.method == "scaled":
            self._either("ratio", "at_vessel", "reference_at_vessel")
        if self.method == "at_vessel_plus" and given & {"reference_delayed", "reference_at_vessel"}:
            self._either("added", "reference_delayed", "reference_at_vessel")
        for key in _METRIC_OF:
            self._check_observers(key)
        return self

    def _check_observers(self, key: str) -> None:
        named = self._filter(key).keys()
        if "discards" in named and _METRIC_OF[key] != "at_vessel":
            raise ValueError(f"observers see only at-vessel deaths, so `{key}` cannot use them")
        if "discards" in named and named - {"discards", "species", "gear"}:
            raise ValueError(
                f"beside `discards`, `{key}` takes only species and gear;"
                " put other filters in that [[discards]] rule"
            )

    def _either(self, number: str, *terms: str) -> None:
        given = self.model_fields_set & {number, *terms}
        if given not in ({number}, set(terms)):
            raise ValueError(f"give either `{number}`, or both `{terms[0]}` and `{terms[1]}`")

    @property
    def has_terms(self) -> bool:
        return bool(self._terms())

    @property
    def uses_observers(self) -> bool:
        return any(term["discards_rule"] for term in self._terms())

    @property
    def is_meta(self) -> bool:
        return self.method == "meta"

    def rows(self) -> Rows:
        keys = {"method", "model", "multiplier", "round_to", "added", "ratio", "se", "level"}
        rule = self.model_dump(include=keys) | {
            "species": list(dict.fromkeys(self.species or ())),
            "gears": list(dict.fromkeys(self.gear or ())),
            "by_column": column_name(self.by) if self.by else None,
            "survival_rule": self.survival,
            "combined_rules": self.rules or [],
        }
        return {
            "declared_mortality_rules": [rule],
            "declared_mortality_fixed_rates": [
                {"gear": gear, **rate.row()} for gear, rate in self.rates.items()
            ],
            "declared_mortality_terms": self._terms(),
        }

    def references(self) -> Iterable[tuple[str, str]]:
        yield from (("mortality", name) for name in self.rules or ())
        if self.survival:
            yield "survival", self.survival
        for term in self._terms():
            if term["discards_rule"]:
                yield "discards", term["discards_rule"]

    def columns_used(self) -> Iterable[ColumnUse]:
        named = [
            (key, column)
            for key in ("where", *_METRIC_OF)
            for column in self._filter(key)
            if "discards" not in self._filter(key)
        ]
        named += [("by", self.by)] if self.by else []
        return [ColumnUse(k, c, EVIDENCE_KINDS) for k, c in named if c not in _COMMON_FIELDS]

    def _filter(self, key: str) -> Where:
        value = getattr(self, key)
        return value if isinstance(value, dict) else {}

    def _terms(self) -> list[dict[str, Any]]:
        needed = {
            "sedar": ["delayed", "at_vessel", "reference_at_vessel"],
            "scaled": ["delayed"],
            "at_vessel_plus": ["at_vessel"],
        }.get(self.method, [])
        keys = [key for key in _METRIC_OF if key in needed or getattr(self, key) is not None]
        pooled = ["where"] if self.method in ("mean_se", "range", "meta") else []
        return [self._term_row(key) for key in (*pooled, *keys)]

    def _term_row(self, key: str) -> dict[str, Any]:
        value, own = getattr(self, key), dict(self._filter(key))
        discards_rule = own.pop("discards", None)
        shared: Where = {"evidence": "literature"} | self.where
        if key != "where":
            shared.pop("metric", None)
        if value is None and self.method == "sedar" and key in _SEDAR_SETTINGS:
            own = {"setting": _SEDAR_SETTINGS[key]}
        return {
            "term": "rate" if key in ("where", "delayed") else key,
            "metric": _METRIC_OF.get(key),
            # Without at-vessel rates, sedar still gives hook and line, and some low scenarios.
            "is_required": value is not None
            or key not in _SEDAR_SETTINGS
            or self.method != "sedar",
            "given": value if isinstance(value, float) else None,
            "discards_rule": None if discards_rule is None else str(discards_rule),
            "filters": filters(own if discards_rule else shared | own),
        }


RULES = [Mortality]
