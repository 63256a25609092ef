"""The keys that state a model of catch rates, in `[[discards]]` and in `[[index]]`."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal, TypeAlias, get_args

from pydantic import Field, PlainValidator

from sharkmort.names import column_name, suggest
from sharkmort.study.rule import ColumnUse, Rule

Family: TypeAlias = Literal[
    "poisson", "negative_binomial", "tweedie", "delta_lognormal", "delta_gamma"
]
Term: TypeAlias = tuple[str, ...]  # a column, or the two of an interaction

# Backward selection among this many terms fits at most 211 models.
MAX_TERMS = 20
MAX_SPLINE_DF = 20


def _term(value: Any) -> Any:
    is_pair = isinstance(value, list) and len(value) == 2
    if not all(isinstance(name, str) and name.strip() for name in (value if is_pair else [value])):
        raise ValueError('give a column\'s name, or a pair such as ["area", "season"]')
    if is_pair and column_name(value[0]) == column_name(value[1]):
        raise ValueError("an interaction needs two columns; use `smooth` for a curve")
    return value


def _families(value: Any) -> Any:
    for name in value if isinstance(value, list) and value else [value]:
        if name not in get_args(Family):
            raise ValueError(f"there is no family {name!r}. {suggest(str(name), get_args(Family))}")
    return value


TermKey: TypeAlias = Annotated[Any, PlainValidator(_term)]


def _expanded(given: list[Any]) -> list[Term]:
    """Main effects, then interactions, each once. Year, which is always a term, is left out."""
    terms = [tuple(map(column_name, [t] if isinstance(t, str) else t)) for t in given]
    mains = dict.fromkeys((name,) for term in terms for name in term if name != "year")
    pairs = {frozenset(term): term for term in reversed(terms) if len(term) == 2}
    return [*mains, *dict.fromkeys(term for term in terms if term in pairs.values())]


class ModelKeys(Rule):
    terms: list[TermKey] = Field(default_factory=list)
    factors: list[str] = Field(default_factory=list)
    smooth: dict[str, Annotated[int, Field(ge=1, le=MAX_SPLINE_DF)]] = Field(default_factory=dict)
    family: Annotated[Any, PlainValidator(_families)] = "poisson"
    random: str | None = Field(default=None, min_length=1)
    select: Literal["aic", "bic"] | None = None
    keep: list[TermKey] = Field(default_factory=list)

    @property
    def families(self) -> list[str]:
        return [self.family] if isinstance(self.family, str) else list(dict.fromkeys(self.family))

    @property
    def random_column(self) -> str | None:
        return column_name(self.random) if self.random else None

    @property
    def spline_df(self) -> dict[str, int]:
        return {column_name(name): df for name, df in self.smooth.items()}

    @property
    def factor_columns(self) -> list[str]:
        return [column_name(name) for name in self.factors]

    @property
    def fixed_terms(self) -> list[Term]:
        return [("year",)] * (self.random_column != "year") + _expanded(self.terms)

    @property
    def kept_terms(self) -> list[Term]:
        """Those that selection may not drop."""
        kept = {frozenset(term) for term in [("year",), *_expanded(self.keep)]}
        return [term for term in self.fixed_terms if frozenset(term) in kept]

    @property
    def model_columns(self) -> list[str]:
        """The columns that the model reads, other than year."""
        names = [name for term in self.fixed_terms for name in term] + [self.random_column]
        return [name for name in dict.fromkeys(names) if name and name != "year"]

    def _model_keys_set(self) -> list[str]:
        plain = ModelKeys(name=self.name)
        keys = [key for key in ModelKeys.model_fields if key not in Rule.model_fields]
        return [key for key in keys if getattr(self, key) != getattr(plain, key)]

    def _model_columns_used(self, kinds: tuple[str, ...]) -> Iterator[ColumnUse]:
        """As the user spelt them, so that a formula such as log(depth) is shown as written."""
        named = [("terms", n) for t in self.terms for n in ([t] if isinstance(t, str) else t)]
        for key, name in named + [("random", self.random)] * bool(self.random):
            if column_name(name) != "year":
                yield ColumnUse(key, name, kinds)

    def _model_conflicts(self, catch_columns: tuple[str, ...]) -> Iterator[str]:
        fixed = [name for term in self.fixed_terms for name in term]
        if (count := len(_expanded(self.terms))) > MAX_TERMS:
            yield (
                f"`terms` has {count} main effects and interactions, and the limit is {MAX_TERMS};"
                " remove some"
            )
        for name in (name for name in self.model_columns if name in catch_columns):
            yield f"{name} describes the catch and not the fishing, so it cannot be a term"
        for name in self.spline_df:
            if name == self.random_column:
                yield f"{name} is in both `smooth` and `random`; choose one"
            elif name not in fixed:
                yield f"`smooth` names {name}, which is not in `terms`; add it there"
            elif name in self.factor_columns:
                yield f"{name} is in both `smooth` and `factors`; choose one"
        if self.random_column in fixed:
            yield f"{self.random_column} is in both `terms` and `random`; choose one"
        if self.random and self.families != ["negative_binomial"]:
            yield '`random` needs family = "negative_binomial"'
        if self.keep and not self.select:
            yield '`keep` applies only with `select`; remove it, or add select = "aic"'
        for term in _expanded(self.keep):
            if frozenset(term) not in map(frozenset, self.fixed_terms):
                yield f"`keep` names {':'.join(term)}, which is not in `terms`; add it there"
