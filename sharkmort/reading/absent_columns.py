"""The columns of a kind that a file does not have: what is assumed, and what cannot be."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from sharkmort.errors import Fault
from sharkmort.reading import years
from sharkmort.reading.columns import own_columns
from sharkmort.reading.mapping import Mapping
from sharkmort.study.data_block import DataBlock
from sharkmort.study.kind import Kind


@dataclass(frozen=True)
class AbsentColumns:
    kind: Kind
    block: DataBlock
    mapping: Mapping

    def values(self) -> dict[str, str]:
        fills = not self.mapping.wide and self.kind.fills_absent(self.mapping.columns)
        return dict(self.kind.when_absent) if fills else {}

    def assumed(self) -> dict[str, str]:
        """What is assumed in place of each column that the file does not have."""
        absent = [name for name in own_columns(self.kind) if name not in self.mapping.columns]
        said = {name: f"Every {name} is taken to be {text}" for name, text in self.values().items()}
        for name, sql in self.kind.derived.items():
            if sql.startswith("'"):
                said[name] = f"Every {name} is taken to be {sql.strip(chr(39))}"
        if said.get("number", "").endswith(" 1"):
            said["number"] = "Each row is counted as one animal"
        if "date" in self.mapping.columns and not self.block.year_starts:
            said["year"] = "The year is the calendar year of the date"
        said["sampled_fraction"] = "All of the catch is taken to have been watched"
        said.setdefault("weight_form", "Weights are taken to be round weights")
        if {"weight_kg", "factor"}.isdisjoint(self.mapping.columns):
            del said["weight_form"]
        return {name: text for name, text in said.items() if name in absent}

    def faults(self, headers: Sequence[str], numbered: str | None) -> Iterator[Fault]:
        mapping = self.mapping
        wide = ["species", *(name for measures in mapping.wide.values() for name in measures)]
        given = [*mapping.columns, *mapping.wide_columns, *(wide if mapping.wide else [])]
        for kind in {self.kind.name: self.kind, mapping.wide_kind.name: mapping.wide_kind}.values():
            for name in kind.required:
                filled = name in (*given, numbered, *self.values())
                if not filled and not is_derivable(kind, name, given):
                    named = ", ".join(filter(None, headers[:30]))
                    remedy = (
                        f'Name one with columns = {{ {name} = "HEADER" }}, or give it with `set`'
                    )
                    if name == "year" and any(map(years.in_header, headers)):
                        remedy = (
                            'If the headers are years, say years_across = "COLUMN" for their cells'
                        )
                    message = f"No column gives the {name} of {kind.name}. The headers are: {named}"
                    yield Fault(message, remedy)


def is_derivable(kind: Kind, column: str, given: Iterable[str]) -> bool:
    """Whether `derived` can fill a column: it is a constant, or reads a column that is given."""
    if column not in kind.derived:
        return False
    words = set(re.findall(r"\b\w+\b(?!\()", kind.derived[column])) & set(own_columns(kind)) - {
        column
    }
    return not words or not words.isdisjoint(given)
