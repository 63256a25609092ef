"""Declares how a kind of data is read. Its columns and their types are those of its table."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from sharkmort.study.data_block import DataBlock
from sharkmort.study.one_row import OneRow
from sharkmort.topic_list import collect


@dataclass(frozen=True)
class RowRule:
    """A SQL condition on our typed columns that marks a row as faulty."""

    faulty_when: str
    column: str
    message: str
    remedy: str


@dataclass(frozen=True)
class Kind:
    """Rows of a kind go to the table `loaded_<name>`."""

    name: str
    # What one row is. General checks of keys, totals and repeated amounts follow from it.
    one_row: OneRow | None = field(default=None, kw_only=True)
    # Columns that every row must fill, once `derived` has been applied.
    required: tuple[str, ...] = ()
    # The id that is numbered by row when the file has no such column.
    numbered: str | None = None
    # Headers of other people that mean one of ours, as `names.column_name` spells them.
    aliases: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # For a coded column: each of our codes, and its other spellings. Case is ignored.
    codes: Mapping[str, Mapping[str, tuple[str, ...]]] = field(default_factory=dict)
    # Numbers are refused below 0 unless `signed`, and `proportions` above 1 too.
    signed: tuple[str, ...] = ()
    proportions: tuple[str, ...] = ()
    # Doubles that count things, so that 1,234 can only be thousands.
    counts: tuple[str, ...] = ()
    # Text columns that hold a date in ISO form, which may stop at the year or the month.
    periods: tuple[str, ...] = ()
    # SQL on our typed columns that fills a cell which is empty or absent.
    derived: Mapping[str, str] = field(default_factory=dict)
    # The value of a column that the file does not have at all.
    when_absent: Mapping[str, str] = field(default_factory=dict)
    # Whether `when_absent` holds for a file that has these columns.
    fills_absent: Callable[[Collection[str]], bool] = lambda _: True
    row_rules: tuple[RowRule, ...] = ()
    # Text columns in which `Total` is a value, and not the mark of a totals row.
    totals_allowed: tuple[str, ...] = ()
    # Whether a `wide` cell of 0 needs no row, because no record already means none.
    sparse: bool = False
    # Whether files may overlap, because rows that are given twice are counted once.
    merges: bool = False
    # The kind that takes the `wide` columns, where this kind has no species of its own.
    wide_into: str | None = None
    # Fits the block to a maker's or agency's file; None skips a file found in a folder.
    # The block that it returns may name another kind, whose table then takes the rows.
    adapt: Callable[[Path, DataBlock], DataBlock | None] | None = None
    # The other files that `adapt` consults for a file, which is read again when they change.
    neighbours: Callable[[Path], Sequence[Path]] | None = None

    @property
    def table(self) -> str:
        return f"loaded_{self.name}"

    def code_for(self, column: str, text: str) -> str:
        """What a cell with this text is stored as."""
        for code, others in self.codes.get(column, {}).items():
            if text.strip().lower() in (code, *others):
                return code
        return text


@cache
def all_kinds() -> dict[str, Kind]:
    return {kind.name: kind for kind in collect("kinds", "KINDS")}
