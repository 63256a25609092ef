"""Declares what one row of a kind of data is. The checks in `pipeline/rows/` follow from it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Literal

# Patterns on the name of an attribute, as `names.column_name` spells it.
NAMES_ANIMALS = (
    r"^(?!.*(target|direct|main))(.*_)?"
    r"(spec.*|spp?|taxon|fish|stock|(common|scientific|sci|latin)_?name|grade|product|sex"
    r"|(ne|sv)spp\d?|itis|tsn|aphia(id)?|asfis|(market|size)_?cat(egory)?)"
    r"(_(code|name|id|group))?$"
)
NAMES_FISHING = (
    r"(^|_)(lat|latitude|lon|long|longitude|cell|grid|square|rectangle|zone|region|subarea"
    r"|division|stratum|port|state|flag|country|fleet|fishery|metier|sector|vessel|trip|haul|set"
    r"|tow|shot|event|season|week|day|date|time|depth|mesh|operation|op|fo|foid|station|string"
    r"|(trip|haul|set|tow|shot)(id|no|nr|num|number))(_|\d|$)"
)
# A pattern on a whole label that may stand for all the others of its column.
NAMES_WHOLE = (
    r"(?i)(all|both|whole|entire|combined|overall|annual|todos|todas|tous|toutes|alle)"
    r"([^a-z].*)?|.*[^a-z](all|combined)\)?|(coast|state|nation|fleet|region|gulf|basin)[ -]?wide"
)
# Unlike `All Saints Bay`, these are not the name of a place.
NAMES_PLAINLY_WHOLE = (
    r"(?i)(all|whole|entire)([ _-](area|region|zone|coast|state|port|gear|method|target|species"
    r"|shark|fleet|vessel|flag|sector|fishery|fisheries|strata|year)s?)?"
    r"([ _-](types|combined))?\W*"
)


@dataclass(frozen=True)
class NamedTotals:
    """How to find the rows, named `All areas` or the like, that are totals of others."""

    # The columns that are labels, where those are not the key. Attributes are labels too.
    labels: tuple[str, ...] = ()
    # A pattern on the names of the attributes that are not.
    notes: str | None = None
    # A pattern on the names of those that may name a total. By default, any may.
    dividing: str = ""
    # SQL for a label whose own word for the whole is to be read as empty.
    read_as: Mapping[str, str] = field(default_factory=dict)
    # SQL for a further label, which a total always shares with its parts.
    apart: str | None = None
    # The labels that mean the whole when empty. In a kind that has them a total is what counts, so
    # a named one is used where its parts fall short of it.
    whole_if_empty: tuple[str, ...] = ()
    # The labels by which results are always given, so that their parts never give way.
    reported_by: tuple[str, ...] = ()


@dataclass(frozen=True)
class Parent:
    """A row belongs to the rows of `kind` that have its values of the columns `on`."""

    kind: str
    on: tuple[str, ...]
    # SQL on the row's columns: the rows that are matched in this way.
    only: str = "true"


@dataclass(frozen=True)
class OneRow:
    """What tells one row from another, and which of its amounts are also on other rows."""

    # As messages name it: "this trip is also on line 3".
    noun: str
    # Columns, or SQL on them. The last is the one that a message points at.
    key: tuple[str, ...]
    # Whether rows that differ in an attribute are different rows.
    with_attributes: bool = False
    # What two rows with one key are. `one_file` refuses them in two files, and warns in one.
    repeats: Literal["refused", "one_file", "warned", "added"] = "refused"
    remedy: str = "Remove one row"
    # SQL on the columns and $study: the rows that may not repeat.
    only: str = "true"

    # What is summed over rows. With `has_totals`, a row that leaves part of the key empty, and
    # whose amounts are the sums of other rows, is their total and is not added.
    amounts: tuple[str, ...] = ()
    has_totals: bool = False
    named_totals: NamedTotals | None = None
    # The kinds that share its strata. If they are labelled `All areas` too, that is a stratum.
    sampled_by: tuple[str, ...] = ()
    # The aggregate of an amount, where that is not its sum.
    sums: Mapping[str, str] = field(default_factory=dict)
    # Columns that only single records fill. Their other empty cells are gaps, and mark no total.
    record_columns: tuple[str, ...] = ()
    # Amounts of the fishing. A file with a row for each species may repeat them on each.
    of_fishing: tuple[str, ...] = ()

    # A row that gives a year or vessel must give that of one of its parents.
    parents: tuple[Parent, ...] = ()
    agrees_in: tuple[str, ...] = ("year", "vessel")
    # Whether to refuse, and not only warn of, an id whose rows show that it is used twice.
    refuses_strays: bool = True

    def may_name_total(self, column: str | None, required: Collection[str]) -> bool:
        """Whether the build seeks named totals in this column. None is an attribute."""
        if not (named := self.named_totals):
            return False
        return column not in required or column in named.reported_by
