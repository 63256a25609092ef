"""`[[advice]]`: the ICES rules that move the previous advice with an index of abundance."""

from collections.abc import Iterable
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from sharkmort.names import column_name
from sharkmort.study.keys import filters
from sharkmort.study.rule import ColumnUse, Rows, Rule

Positive = Annotated[float, Field(gt=0)]
WindowYears = Annotated[int, Field(ge=1, le=50)]

# ICES gives the rfb rule no multiplier for stocks that grow faster than this.
MAX_RFB_K = 0.32
# No fish is longer, so a larger number is in millimetres.
MAX_LENGTH_CM = 2000
Length = Annotated[float, Field(gt=0, le=MAX_LENGTH_CM)]

_RB_KEYS = {"trigger", "multiplier"}
_KEYS_OF_METHOD = {
    "two_over_three": {"buffer"},
    "rb": _RB_KEYS,
    "rfb": {*_RB_KEYS, "mean_length_cm", "first_capture_cm", "lengths", "linf_cm", "k"},
}
_COLUMNS_OF_OWN_INDEX = ("species", "measure", "year")


class Advice(Rule):
    section: ClassVar[str] = "advice"
    filtered_kinds: ClassVar[tuple[str, ...]] = ("survey_index",)

    method: Literal["two_over_three", "rfb", "rb"]
    previous_t: Positive
    index: str | None = Field(default=None, min_length=1)
    year: int | None = Field(default=None, ge=1800, le=2200)
    windows: list[WindowYears] = Field(default=[2, 3], min_length=2, max_length=2)
    discard_rate: float | None = Field(default=None, ge=0, le=1)

    buffer: bool = False

    trigger: Positive | None = None
    multiplier: float | None = Field(default=None, gt=0, le=1)

    mean_length_cm: Length | None = None
    first_capture_cm: Length | None = None
    lengths: str | None = None
    linf_cm: Length | None = None
    k: Positive | None = None

    @property
    def is_loaded(self) -> bool:
        return not self.index

    @property
    def needs_lengths(self) -> bool:
        return self.method == "rfb" and not (self.mean_length_cm and self.first_capture_cm)

    @model_validator(mode="after")
    def _fits_its_method(self) -> Self:
        of_others = set().union(*_KEYS_OF_METHOD.values()) - _KEYS_OF_METHOD[self.method]
        if stray := sorted(self.model_fields_set & of_others):
            keys = ", ".join(f"`{key}`" for key in stray)
            raise ValueError(f"remove {keys}, which the method {self.method} does not use")
        if self.index and {column_name(name) for name in self.where} - set(_COLUMNS_OF_OWN_INDEX):
            known = ", ".join(_COLUMNS_OF_OWN_INDEX)
            raise ValueError(f"with `index`, `where` can name only {known}")
        if self.method == "rfb":
            self._check_rfb()
        return self

    def _check_rfb(self) -> None:
        if self.linf_cm is None or not (self.k or self.multiplier):
            raise ValueError("the rfb rule needs `linf_cm` and `k` of the von Bertalanffy curve")
        if self.k and self.k >= MAX_RFB_K and not self.multiplier:
            raise ValueError(
                f"the rfb rule is for stocks whose `k` is below {MAX_RFB_K};"
                " use another method, or give a `multiplier` that was tested for this stock"
            )
        for key in ("mean_length_cm", "linf_cm"):
            if (self.first_capture_cm or 0) > (getattr(self, key) or MAX_LENGTH_CM):
                raise ValueError(f"`first_capture_cm` is above `{key}`; give all lengths in cm")

    def rows(self) -> Rows:
        same = {"method", "year", "previous_t", "discard_rate", "multiplier", "linf_cm", "k"}
        row = self.model_dump(include={*same, "mean_length_cm", "first_capture_cm"}) | {
            "filters": filters(self.where),
            "index_rule": self.index,
            "recent_years": self.windows[0],
            "earlier_years": self.windows[1],
            "has_buffer": self.buffer,
            "index_trigger": self.trigger,
            "lengths_rule": self.lengths,
        }
        return {"declared_advice_rules": [row]}

    def references(self) -> Iterable[tuple[str, str]]:
        """`index` may be a rule of either of two sections, so a check of the build looks for it."""
        return [("lengths", self.lengths)] if self.lengths else []

    def columns_used(self) -> Iterable[ColumnUse]:
        return super().columns_used() if self.is_loaded else ()


RULES = [Advice]
