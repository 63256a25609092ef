"""What every kind of rule has: a name, a filter, and the rows that it becomes."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, TypeAlias

from pydantic import Field

from sharkmort.study.keys import Keys, Where

Rows: TypeAlias = dict[str, list[dict[str, Any]]]


@dataclass(frozen=True)
class ColumnUse:
    """The rule's `key` names a `column`, which some file of one of `kinds` must have."""

    key: str
    column: str
    kinds: tuple[str, ...]


class Rule(Keys):
    """One `[[section]]` of a study file. `based_on` is resolved before it is validated."""

    section: ClassVar[str]
    # A plain `[section]` of settings, which has no name and stands at most once.
    is_settings: ClassVar[bool] = False
    # The kinds of data that `where` filters. If there are none, `where` is refused.
    filtered_kinds: ClassVar[tuple[str, ...]] = ()

    name: str = Field(min_length=1)
    description: str | None = None
    where: Where = Field(default_factory=dict)

    @classmethod
    def not_inherited(cls, inherited: Mapping[str, Any], own: Mapping[str, Any]) -> Iterable[str]:
        """The keys of the rule in `based_on` that have no meaning beside this one's own."""
        return ()

    def rows(self) -> Rows:
        """This rule as rows of `declared_` tables. Name each of its tables, even if empty."""
        raise NotImplementedError

    def references(self) -> Iterable[tuple[str, str]]:
        """The section and name of every other rule that this one uses."""
        return ()

    def columns_used(self) -> Iterable[ColumnUse]:
        """The data columns that this rule names, so that a misspelt one is an error."""
        return [ColumnUse("where", column, self.filtered_kinds) for column in self.where]

    def columns_added(self) -> Iterable[str]:
        """Attributes that this rule gives to the data, which other rules may then name."""
        return ()
