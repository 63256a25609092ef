"""Decides how each column enters a model, and turns its cells into numbers or levels."""

import re
from collections.abc import Sequence

import numpy as np

from sharkmort.errors import Fault, InputError
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.modelling.stats.sample import Floats, Indices, Table, Variable, factor
from sharkmort.topics.modelling.steps.doubts import Doubts
from sharkmort.topics.modelling.steps.observed import Places

# Our own columns that hold codes, even where the codes are numbers.
TEXT_COLUMNS = ("area", "gear", "target", "vessel", "trip", "haul", "date")
# A column with text and more whole numbers than this is taken for numbers with a slip in it.
MOST_NUMBERED_CODES = 20
LARGEST_NUMBER = 1e100
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_WHOLE = re.compile(r"(-?\d+)\.0+")


def variables_of(
    rule: Discards, years: Indices, places: Sequence[Places], doubts: Doubts
) -> tuple[dict[str, Variable], Table]:
    """The table has the rows of each of `places` in turn, so that they share their levels."""
    cells = {"year": list(map(str, years.tolist()))}
    cells |= {name: [c for one in places for c in one.cells[name]] for name in rule.model_columns}
    variables: dict[str, Variable] = {}
    table: dict[str, Floats | Indices] = {}
    for name, texts in cells.items():
        if _is_factor(rule, name, texts, places, doubts):
            # One file may write a code as 2, and another as 2.0.
            same = {text: w[1] if (w := _WHOLE.fullmatch(text)) else text for text in set(texts)}
            variables[name], table[name] = factor([same[text] for text in texts])
        else:
            variables[name] = Variable(spline_df=rule.spline_df.get(name))
            table[name] = np.array(texts, float)
    for name in rule.factor_columns:
        if name not in cells:
            doubts.add(
                "model_terms",
                f"`factors` names {name}, which is not in `terms`, so it is not in the model",
                "Add it to `terms`, or take it out of `factors`",
            )
    return variables, table


def _is_factor(
    rule: Discards, name: str, texts: list[str], places: Sequence[Places], doubts: Doubts
) -> bool:
    is_smooth = name in rule.spline_df
    if not is_smooth and name in ("year", rule.random_column, *rule.factor_columns, *TEXT_COLUMNS):
        return True
    distinct = set(texts)
    numbers = {t for t in distinct if _NUMBER.fullmatch(t) and abs(float(t)) < LARGEST_NUMBER}
    if numbers == distinct:
        if name in ("quarter", "month") and not is_smooth and len(distinct) > 2:
            doubts.add(
                "model_terms",
                f"{name} is a number, so it enters the model as a straight line",
                f"List it in `factors` for a rate in each {name}, or in `smooth` for a curve",
            )
        return False
    if not numbers and not is_smooth:
        return True
    at = next(place for place, text in enumerate(texts) if text not in numbers)
    file, line = [pair for one in places for pair in zip(one.files, one.lines, strict=True)][at]
    remedy = "Correct it, or list the column in `factors` if its values are categories"
    has_fractions = any(float(text) % 1 for text in numbers)
    if is_smooth or has_fractions or len(numbers) > MOST_NUMBERED_CODES:
        message = "The model takes this column as numbers, and this is not one"
        raise InputError(Fault(message, remedy, file, line, name, texts[at], rule.name))
    message = f"{name} has text among its numbers, so it enters the model as a factor"
    doubts.add("model_terms", message, remedy, file=file, line=line, column_name=name)
    return True
