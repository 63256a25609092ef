"""What all tables of a study file share: strict keys, filters, and faults in plain words."""

import datetime
from collections.abc import Iterator
from typing import Annotated, Any, Self, TypeAlias, get_args

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    PlainValidator,
    ValidationError,
    model_validator,
)

from sharkmort.errors import Fault
from sharkmort.names import column_name, suggest

YES_NO_CODES = {"true": ("1", "yes", "y", "t"), "false": ("0", "no", "n", "f")}
YES_NO_COLUMNS = (
    "died",
    "effective",
    "is_final",
    "left_censored",
    "partial_year",
    "recaptured",
    "valid",
)


def _scalar(value: Any) -> bool | int | float | str:
    if isinstance(value, datetime.date):
        return str(value)
    if isinstance(value, bool | int | float | str):
        return value
    raise ValueError("give one number, date or text")


def _condition(value: Any) -> Any:
    if isinstance(value, list) and value:
        return [_scalar(item) for item in value]
    if isinstance(value, dict) and value and value.keys() <= {"from", "to"}:
        return {end: _scalar(limit) for end, limit in value.items()}
    if isinstance(value, dict) and value.keys() == {"not"} and not isinstance(value["not"], dict):
        return {"not": _condition(value["not"])}
    if isinstance(value, list | dict):
        raise ValueError("give a value, a list of values, { from = 1, to = 9 } or { not = [...] }")
    return _scalar(value)


Scalar: TypeAlias = Annotated[Any, PlainValidator(_scalar)]
Where: TypeAlias = dict[str, Annotated[Any, PlainValidator(_condition)]]


class Keys(BaseModel):
    """A table of a study file. A key that is not declared is an error."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, strict=True, allow_inf_nan=False, defer_build=True
    )


class YearRange(Keys):
    """`{ from = 1997, to = 2008 }`, ends included."""

    first: int = Field(alias="from")
    last: int = Field(alias="to")

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.first > self.last:
            raise ValueError("`from` is after `to`; swap them")
        return self


def as_text(value: Any) -> str:
    """A value of the study file as a data file would spell it."""
    return str(value).lower() if isinstance(value, bool) else str(value)


def filters(where: Where) -> list[dict[str, Any]]:
    """A `where` as the list that the macro `passes` takes."""
    return [_filter(column_name(name), condition) for name, condition in where.items()]


def _filter(column: str, condition: Any) -> dict[str, Any]:
    negated = isinstance(condition, dict) and "not" in condition
    condition = condition["not"] if negated else condition
    ends = condition if isinstance(condition, dict) else {}
    listed = [] if ends else condition if isinstance(condition, list) else [condition]
    texts = [as_text(value) for value in listed if type(value) not in (int, float)]
    if column in YES_NO_COLUMNS:  # stored as true or false, however the file spelled them
        spelled = {as_text(value).lower().removesuffix(".0") for value in listed}
        texts += [code for code, others in YES_NO_CODES.items() if spelled & {code, *others}]
    return {
        "column_name": column,
        "texts": list(dict.fromkeys(texts)),
        "numbers": [value for value in listed if type(value) in (int, float)],
        "low": as_text(ends["from"]) if "from" in ends else None,
        "high": as_text(ends["to"]) if "to" in ends else None,
        "negated": negated,
    }


def key_faults(model: type[BaseModel], error: ValidationError) -> Iterator[tuple[str, Fault]]:
    """Each of pydantic's complaints as the key at fault and a fault that has no place yet."""
    seen = set()
    for problem in error.errors():
        path, known = _follow(model, problem["loc"])
        key = ".".join(path)
        if key in seen:
            continue
        seen.add(key)
        if problem["type"] == "extra_forbidden":
            yield path[-1], Fault(f"Unknown key `{key}`", suggest(path[-1], known))
        elif problem["type"] == "missing":
            yield "", Fault(f"The key `{key}` is missing", "Add it")
        else:
            said = problem["msg"].removeprefix("Value error, ").replace("Input should", "it should")
            given = problem["input"]
            shown = "" if isinstance(given, dict) else f" = {given!r}"
            text = f"`{key}`{shown}: {said}" if key else said[:1].upper() + said[1:]
            yield path[-1] if path else "", Fault(text)


def _follow(model: type[BaseModel], location: tuple[Any, ...]) -> tuple[list[str], list[str]]:
    """The user's keys in an error's location, and the keys allowed beside the last."""
    path: list[str] = []
    models = [model]
    known: list[str] = []
    for step in location:
        # Pydantic names the member of a union that it tried; the user wrote no such key.
        tried = step in ("str", "int", "float", "bool") or any(m.__name__ == step for m in models)
        if isinstance(step, int) or tried or "[" in step or step.startswith("constrained-"):
            continue
        path.append(step)
        fields = {f.alias or name: f for m in models for name, f in m.model_fields.items()}
        known = list(fields)
        if step in fields:
            models = list(_models_in(fields[step].annotation))
    return path, known


def _models_in(annotation: Any) -> Iterator[type[BaseModel]]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        yield annotation
    for argument in get_args(annotation):
        yield from _models_in(argument)
