"""Writes down which rows give way to which. The macro `gives_way` applies that to each rule."""

from collections import defaultdict
from collections.abc import Sequence

from sharkmort.pipeline.rows.cells import Cell
from sharkmort.store.queries import Row

_NAMES = (
    *("source_part_id", "year", "species", "counted_in", "label_columns", "labels"),
    *("is_part", "if_stratified", "if_named", "named_columns"),
)


class Marks:
    """See the table stored_uncounted_lines."""

    def __init__(self, *, by_species: bool) -> None:
        self._by_species = by_species
        self._lines: dict[tuple[object, ...], set[int]] = defaultdict(set)

    def give_way(
        self,
        cell: Cell,
        others: Sequence[Cell],
        columns: Sequence[str],
        *,
        is_part: bool = False,
        if_stratified: bool | None = None,
        if_named: bool | None = None,
        named_columns: Sequence[str] = (),
    ) -> None:
        """The cell is not counted by a rule that selects any of the others."""
        species = cell.labels["species"] if self._by_species else None
        place = (cell.part_id, int(cell.labels["year"] or 0), species)
        files = tuple(sorted({other.part_id for other in others}))
        when = (is_part, if_stratified, if_named, tuple(named_columns))
        for other in others:
            self._lines[*place, files, tuple(columns), other.of(columns), *when].update(cell.lines)

    def rows(self) -> list[Row]:
        return [
            dict(zip(_NAMES, key, strict=True)) | {"lines": sorted(lines)}
            for key, lines in self._lines.items()
        ]


def are_left_out(marks: Sequence[Row]) -> list[Row]:
    """Those that hold for a rule with no strata and no `where`."""
    return [mark for mark in marks if not (mark["if_stratified"] or mark["if_named"])]
