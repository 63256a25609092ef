"""A part is the rows of one file, rule or result; a revision is a set of parts."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from sharkmort.store import checksums
from sharkmort.store.queries import Connection, fetch_rows, insert_rows
from sharkmort.version import __version__


@dataclass
class Part:
    """A row of the table `parts`, which describes each field."""

    part_id: int
    study: str
    role: str
    kind: str
    name: str | None
    fingerprint: str
    definition: str | None = None
    step: str | None = None
    origin: str | None = None
    path: str | None = None
    file_sha256: str | None = None
    file_stamp: str | None = None
    drops_unmatched: bool = False
    column_names: list[str] = field(default_factory=list)
    table_names: list[str] = field(default_factory=list)
    inputs: list[dict[str, int]] = field(default_factory=list)
    row_count: int = 0
    checksum: int = 0
    hash_probe: int | None = None


def fingerprint(*things: Any) -> str:
    return hashlib.sha256(json.dumps(things, sort_keys=True, default=str).encode()).hexdigest()


class Draft:
    """The next revision of one study, inside a transaction. Views show it as it grows."""

    def __init__(self, con: Connection, study: str, *, afresh: bool = False) -> None:
        """`afresh` reuses no part of an earlier revision."""
        self.con = con
        self.afresh = afresh
        self.study = study
        self.revision: int
        [(self.revision, self._next_id, self._hash_probe)] = con.execute(
            "select (select coalesce(max(revision), 0) + 1 from revisions),"
            f" (select coalesce(max(part_id), 0) + 1 from parts), {checksums.HASH_PROBE}"
        ).fetchall()
        rows = fetch_rows(con, "from parts where study = ? order by part_id", [study])
        self.known = {row["part_id"]: Part(**row) for row in rows}
        shown = con.execute("select part_id from current_parts where study = ?", [study]).fetchall()
        self.before = [self.known[part_id] for (part_id,) in sorted(shown)]
        self.parts: list[Part] = []
        self._shown = {part.part_id for part in self.before}
        self._unlisted: list[Part] = []
        self._checksums: dict[int, int] = {}

    def new_part(self, role: str, kind: str, name: str | None, mark: str, **more: Any) -> Part:
        self._next_id += 1
        return Part(self._next_id - 1, self.study, role, kind, name, mark, **more)

    def reuse(self, mark: str) -> Part | None:
        """Take into the draft an earlier part with this fingerprint, unless it has been edited."""
        if self.afresh:
            return None
        for part in reversed([part for part in self.known.values() if part.fingerprint == mark]):
            if part.part_id not in _ids(self.parts) and self.checksum_now(part) == part.checksum:
                self.parts.append(part)
                return part
        return None

    def write(self, part: Part, rows: Mapping[str, Sequence[Mapping[str, Any]]]) -> None:
        """Insert the rows of a rule or result, by table."""
        for table, records in rows.items():
            numbered = [
                {**record, "part_id": part.part_id, "position": position}
                for position, record in enumerate(records, start=1)
            ]
            insert_rows(self.con, table, numbered)
            part.table_names.append(table)
            part.row_count += len(records)

    def seal(self, part: Part) -> None:
        """Take into the draft a part whose rows have all been inserted and counted."""
        md5 = part.row_count <= checksums.MAX_ROWS_FOR_MD5
        part.hash_probe = None if md5 else self._hash_probe
        if part.row_count:
            part.row_count, part.checksum = self._measure([part])[part.part_id]
        self._checksums[part.part_id] = part.checksum
        self._unlisted.append(part)
        self.known[part.part_id] = part
        self.parts.append(part)

    def look_for_edits(self, *also: Part) -> None:
        """Most of the last revision will be asked for, and one query is quicker."""
        small = [] if self.afresh else [part for part in self.before if part.hash_probe is None]
        asked = {p.part_id: p for p in (*also, *small) if p.part_id not in self._checksums}
        measured = self._measure(asked.values())
        for part in asked.values():
            rows, checksum = measured[part.part_id]
            comparable = part.hash_probe in (None, self._hash_probe) or rows != part.row_count
            self._checksums[part.part_id] = checksum if comparable else part.checksum

    def checksum_now(self, part: Part) -> int:
        if part.part_id not in self._checksums:
            self.look_for_edits(part)
        return self._checksums[part.part_id]

    def keep_results(self, definition: str) -> bool:
        """Take the last results, if they have this definition and nothing has changed."""
        results = [part for part in self.before if part.role == "result"]
        is_same = (
            bool(results)
            and all(part.definition == definition for part in results)
            and _ids([*self.parts, *results]) == _ids(self.before)
            and all(self.checksum_now(part) == part.checksum for part in self.before)
        )
        self.parts += results if is_same else []
        return is_same

    def _measure(self, parts: Iterable[Part]) -> Mapping[int, tuple[int, int]]:
        asked = ((part.part_id, part.table_names, part.hash_probe is None) for part in parts)
        return checksums.measure(self.con, asked)

    def show(self, *, empty_results: bool = False) -> None:
        """Make the views show exactly the parts taken so far. No step needs an empty result."""
        wanted = _ids(p for p in self.parts if empty_results or p.row_count or p.role != "result")
        if empty_results or any(part.role != "result" for part in self._unlisted):
            insert_rows(self.con, "parts", [asdict(part) for part in self._unlisted])
            self._unlisted.clear()
        if hidden := sorted(self._shown - wanted):
            self.con.execute(
                "update part_spans set removed_in = ?"
                " where removed_in is null and list_contains(?, part_id)",
                [self.revision, hidden],
            )
        if added := sorted(wanted - self._shown):
            self.con.execute(
                "insert into part_spans select unnest(?), ?, unnest(?::varchar[]), ?, null",
                [added, self.study, [self.known[i].name for i in added], self.revision],
            )
        self._shown = wanted

    def finish(self, action: str, detail: str) -> int | None:
        """Commit and return the new revision, or roll back and return None if nothing changed."""
        if _ids(self.parts) == _ids(self.before):
            self.con.rollback()
            return None
        self.show(empty_results=True)
        self._join_spans()
        self.con.execute(
            "insert into revisions values (?, ?, make_timestamp(epoch_us(now())), ?, ?, ?)",
            [self.revision, self.study, action, detail, __version__],
        )
        self.con.commit()
        return self.revision

    def _join_spans(self) -> None:
        """A result that was hidden while the steps ran, and then reused, never left."""
        kept = sorted(_ids(self.parts) & _ids(self.before))
        values = [self.revision, kept]
        self.con.execute(
            "delete from part_spans where added_in = ? and list_contains(?::integer[], part_id)",
            values,
        )
        self.con.execute(
            "update part_spans set removed_in = null"
            " where removed_in = ? and list_contains(?::integer[], part_id)",
            values,
        )


def _ids(parts: Iterable[Part]) -> set[int]:
    return {part.part_id for part in parts}
