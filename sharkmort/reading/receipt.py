"""The record of one reading of a file: its headers, its lines, and what was noticed."""

from collections import Counter
from dataclasses import dataclass, field

from sharkmort.store.queries import Connection, Row, insert_rows

USED = "used"
LINES = "lines"


@dataclass
class Receipt:
    readings: list[Row] = field(default_factory=list)
    accounts: list[Row] = field(default_factory=list)
    # Every line of the file, by its outcome.
    lines: Counter[str] = field(default_factory=Counter)
    # The filled rows of each sheet that this block does not read.
    other_sheets: dict[str, int] = field(default_factory=dict)
    remarks: list[Row] = field(default_factory=list)

    def remark(self, message: str) -> None:
        """Something that was done or assumed, and that the file leaves in little doubt."""
        self.doubt(None, message, None)

    def doubt(
        self,
        code: str | None,
        message: str,
        remedy: str | None,
        *,
        line: int | None = None,
        column: str | None = None,
        value: str | None = None,
    ) -> None:
        """Something that may make a number wrong. It becomes a warning with this code."""
        place = {"line": line, "column_name": column, "value": value}
        row = {"code": code, "message": message, "remedy": remedy, **place}
        if row not in self.remarks:
            self.remarks.append(row)

    def store(self, con: Connection, part_id: int, kind: str) -> None:
        lines = [
            {"kind": kind, "measure": LINES, "outcome": outcome, "rows": count, "amount": count}
            for outcome, count in self.lines.items()
            if count or outcome == USED
        ]
        lines += [
            {
                "kind": kind,
                "measure": "other sheets",
                "outcome": f"on the sheet {name!r}",
                "rows": n,
            }
            for name, n in self.other_sheets.items()
        ]
        for table, rows in {
            "file_readings": self.readings,
            "file_accounts": [*lines, *self.accounts],
            "file_remarks": self.remarks,
        }.items():
            numbered = [
                {"part_id": part_id, "position": position, **row}
                for position, row in enumerate(rows, start=1)
            ]
            insert_rows(con, table, numbered)


def listed(names: list[str], most: int = 6) -> str:
    """Some names for a message."""
    shown = [repr(name) for name in names[:most]]
    if len(names) > most:
        shown.append(f"{len(names) - most:,} more")
    return " and ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))
