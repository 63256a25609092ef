"""What the reader knows of a kind's columns, from the migration that made its table."""

from sharkmort import units
from sharkmort.store.migrations import tables
from sharkmort.study.kind import Kind

BOOKKEEPING = ("part_id", "line", "attributes")
WHOLE_TYPES = ("integer", "bigint", "smallint")
NUMBER_TYPES = ("double", *WHOLE_TYPES)
TIME_TYPES = ("date", "timestamp")
ID_COLUMNS = ("trip", "haul", "vessel", "tag")
# The texts by which rows are matched and grouped.
NAMING_COLUMNS = (
    *ID_COLUMNS,
    *("region", "area", "stratum", "gear", "target", "fishery", "survey", "species"),
    *("management_group", "weight_form"),
)
EFFORT_UNIT = "as given"
ROW_TOTAL = "row_total"

_SUMMED_UNITS = ("kg", "t", "animals", "trips", "hauls", "hooks", "skates", "km^2", EFFORT_UNIT)


def own_columns(kind: Kind) -> list[str]:
    return [column for column in tables()[kind.table].column_names if column not in BOOKKEEPING]


def unit_of(kind: Kind, column: str) -> str | None:
    note = tables()[kind.table].columns.get(column)
    return note.unit if note else None


def is_ratio(kind: Kind, column: str) -> bool:
    """Whether a cell of this column may be written as a percentage."""
    return column in kind.proportions or unit_of(kind, column) in ("proportion", "ratio")


def is_amount(kind: Kind, column: str) -> bool:
    """Whether it is a weight, count or effort, which a header may give in thousands."""
    return unit_of(kind, column) in _SUMMED_UNITS


def is_summed(kind: Kind, column: str) -> bool:
    """Whether its total over rows means anything. Rows that cite a source are separate studies."""
    is_statistic = column.startswith(("mean_", "se_", ROW_TOTAL))
    return is_amount(kind, column) and not is_statistic and "source" not in own_columns(kind)


def spellings(kind: Kind) -> dict[str, tuple[str, str | None]]:
    """Every header that means one of the kind's columns, with the unit that it ends in."""
    found: dict[str, tuple[str, str | None]] = {}
    for column in own_columns(kind):
        for header, unit in units.spellings(column, is_ratio=is_ratio(kind, column)).items():
            found[header] = (column, unit)
        found |= dict.fromkeys(kind.aliases.get(column, ()), (column, None))
    for column in own_columns(kind):
        found[column] = (column, units.own_unit(column, is_ratio=False))
    return {header.replace("_", ""): meaning for header, meaning in found.items()} | found
