"""Where each of our columns comes from in a file."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from sharkmort.reading.formulas import Formula
from sharkmort.reading.scales import DECLARED, Scale
from sharkmort.study.kind import Kind

# What stands for the headers that `years_across` reads.
ACROSS = "the years"


@dataclass(frozen=True)
class Origin:
    """Cells of the file, joined by spaces if several, or one constant."""

    label: str
    indexes: tuple[int, ...] = ()
    constant: str | None = None
    decided_by: str = DECLARED
    # The unit that the block's key, or the whole header, ends in, as kept_lb does.
    named_unit: str | None = None
    scale: Scale | None = None
    values: dict[str, str] = field(default_factory=dict)
    # Whether `derive` made its cells, so that they have a decimal point whatever the file has.
    is_computed: bool = False
    # The table in which `join` looked it up.
    joined_from: str | None = None

    @property
    def factor(self) -> float:
        return self.scale.factor if self.scale else 1.0


@dataclass
class Mapping:
    """Cells that `derive` and `years_across` make have indexes after those of the headers."""

    columns: dict[str, Origin]
    attributes: dict[str, Origin]
    # The kind that `wide` fills, its columns other than the wide ones, and those by species.
    wide_kind: Kind
    wide_columns: dict[str, Origin]
    wide: dict[str, dict[str, Origin]]
    # The index of each header that these keys name.
    where: dict[str, int]
    fill_down: list[int]
    one_per: list[int]
    ignored: set[int]
    listed: set[int]  # in `attributes`
    formulas: dict[int, Formula]
    # For `years_across`: the year of each header, and the indexes of the year and cell they give.
    years: dict[int, str]
    across: tuple[int, int] | None

    def ours(self, kind: Kind) -> Iterator[tuple[Kind, str, Origin]]:
        """Each origin of one of our columns."""
        yield from ((kind, name, origin) for name, origin in self.columns.items())
        for origins in (self.wide_columns, *self.wide.values()) if self.wide else ():
            yield from ((self.wide_kind, name, origin) for name, origin in origins.items())

    def headers_behind(self, origin: Origin) -> tuple[int, ...]:
        """The file's own headers, where its cells were made from them."""
        if self.across and origin.indexes == self.across[1:]:
            return tuple(self.years)
        if self.across and origin.indexes == self.across[:1]:
            return ()
        return self.formulas[origin.indexes[0]].indexes if origin.is_computed else origin.indexes
