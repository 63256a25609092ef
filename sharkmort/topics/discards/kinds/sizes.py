"""Relations between an animal's lengths and weights."""

from sharkmort.study.kind import Kind, RowRule
from sharkmort.study.one_row import OneRow
from sharkmort.topics.discards.kinds.observer import SEX_CODES

LENGTH_CODES = {
    "fork": ("fl", "fork length"),
    "total": ("tl", "total length"),
    "precaudal": ("pcl", "precaudal length"),
}
_SEXES = {
    "female": SEX_CODES["female"],
    "male": SEX_CODES["male"],
    "both": ("combined", "all", "unknown", *SEX_CODES["unknown"]),
}


def _relation(noun: str, *key: str) -> OneRow:
    """Two for the same caught animals would leave the choice to the order of the rows."""
    return OneRow(
        noun,
        (*key, "species"),
        remedy="Keep one, for instance with `where` in its data block",
        only="species in (select species from catch where study = $study)",
    )


_SEX = "coalesce(sex, 'both')"

KINDS = [
    Kind(
        "length_weight",
        one_row=_relation("length-weight relation", _SEX),
        required=("species", "length_type", "a", "b"),
        codes={"sex": _SEXES, "length_type": LENGTH_CODES},
        when_absent={"length_type": "fork"},
        row_rules=(
            RowRule(
                "a * pow(100, b) not between 0.1 and 200",
                "a",
                "By this relation an animal of 100 cm would not weigh 0.1 to 200 kg",
                "Give `a` for kilograms and centimetres; for grams, divide it by 1,000",
            ),
        ),
    ),
    Kind(
        "length_length",
        one_row=_relation("length-length relation", _SEX, "from_length", "to_length"),
        required=("species", "from_length", "to_length", "intercept_cm", "slope"),
        codes={"sex": _SEXES, "from_length": LENGTH_CODES, "to_length": LENGTH_CODES},
        aliases={"intercept_cm": ("intercept",)},
        signed=("intercept_cm",),
        when_absent={"intercept_cm": "0"},
        row_rules=(
            RowRule("slope = 0", "slope", "The slope must be above 0", "Mend it"),
            RowRule(
                "from_length = to_length", "to_length", "Both lengths are the same", "Mend one"
            ),
        ),
    ),
    Kind(
        "weight_conversions",
        one_row=_relation("conversion factor", "lower(weight_form)"),
        required=("species", "weight_form", "factor"),
        when_absent={"weight_form": "dressed"},
        row_rules=(
            RowRule(
                "factor < 1",
                "factor",
                "Round weight cannot be less than dressed weight",
                "Give round weight over dressed weight, such as 1.39",
            ),
        ),
    ),
]
