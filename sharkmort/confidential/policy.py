"""What a topic says of its results in public. A view or column that no topic names is closed."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache

from sharkmort.confidential.books import Claim
from sharkmort.confidential.review import Review
from sharkmort.study.rule import Rule
from sharkmort.topic_list import collect


@dataclass(frozen=True)
class Open:
    """These columns are shown, in a study where no confidential record is behind the view."""

    columns: str
    # Views through which confidential records may reach it. A rule that takes a withheld cell
    # from one of them must be left out by its topic.
    through: tuple[str, ...] = ()
    # The rows `t` that may be seen to exist.
    rows: str = "true"


@dataclass(frozen=True)
class Mask:
    """A view of confidential records, and the cell behind each column of its row `t`."""

    # The confidential kinds that the mask protects. With any other behind it, the view is closed.
    kinds: frozenset[str]
    labels: str  # the columns that are always shown
    values: str = ""  # those that are withheld with the row
    when: str = "false"
    # Columns that are also withheld on a further condition.
    further: Mapping[str, str] = field(default_factory=dict)
    # Rows that have no estimate for anyone keep their NULLs.
    unestimated: str = "false"
    # For a column, when its value follows from the labels, and so stays.
    evident: Mapping[str, str] = field(default_factory=dict)
    rows: str = "true"


def opened(columns: Mapping[str, str], through: tuple[str, ...] = ()) -> dict[str, Open | Mask]:
    """Several open views, from the columns of each."""
    return {view: Open(names, through) for view, names in columns.items()}


def cell(level: str, year: str = "t.year", part: str = "null") -> str:
    """Whether the row `t` falls in a withheld cell of this level."""
    return (
        f"exists (from withheld_cells as w where w.level = '{level}'"
        " and w.rule is not distinct from t.rule"
        f" and w.year is not distinct from {year} and w.part is not distinct from {part})"
    )


def _nothing(_: object) -> tuple[()]:
    return ()


@dataclass(frozen=True)
class Policy:
    """A topic lists these as `POLICIES` in its `public.py`."""

    views: Mapping[str, Open | Mask] = field(default_factory=dict)
    # The views of the schema `results` that are never public, each with the reason.
    closed: Mapping[str, str] = field(default_factory=dict)

    # Any kind of data that is in neither of these is confidential. Research is also what has
    # been published; an agency's totals come already summed, often with no word of their vessels.
    research_kinds: Iterable[str] = ()
    agency_kinds: Iterable[str] = ()
    # Kinds whose rows are single trips or hauls, so that any of their columns may be an id.
    unit_kinds: Iterable[str] = ()
    # Sections whose rules may pick out vessels, because the ledgers judge what comes of it.
    judged_sections: Iterable[str] = ()
    # The columns whose values such a rule may be seen to filter on.
    plain_columns: Callable[[Rule], Iterable[str]] = _nothing
    # Checks of confidential records whose message, up to its first colon, tells nothing of them.
    general_warnings: Iterable[str] = ()

    # The stages of a review. Each is done for all topics before the next.
    # 1. A book, a section and a query that puts records in that section's cells; see `Book`.
    placings: Callable[[Review], Iterable[tuple[str, str, str]]] = _nothing
    # 2. What each cell would tell. The claims of all topics are judged together, by their turn.
    claims: Callable[[Review], Iterable[Claim]] = _nothing
    # 3. The further cells to withhold, now that those are known.
    withholds: Callable[[Review], Iterable[tuple[object, ...]]] = _nothing
    # 4. The section and name of each rule to leave out whole.
    leaves_out: Callable[[Review], Iterable[tuple[str, str]]] = _nothing
    # 5. Sentences on what was withheld, and what could not be checked.
    says: Callable[[Review], Iterable[str]] = _nothing


@cache
def policies() -> list[Policy]:
    return collect("public", "POLICIES")


@cache
def declared(attribute: str) -> frozenset[str]:
    """The names that any topic lists under an attribute of its policy."""
    return frozenset(name for policy in policies() for name in getattr(policy, attribute))
