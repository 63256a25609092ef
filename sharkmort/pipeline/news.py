"""What a command prints after it has changed a study: what it read, and its new warnings."""

from collections.abc import Iterator

from sharkmort.errors import Fault
from sharkmort.reading.layout import BLANK, HEADER
from sharkmort.reading.receipt import LINES, USED, listed
from sharkmort.store.queries import Connection, Row, fetch_rows

MAX_RECEIPTS = 12
MAX_LINES_OF_A_KIND = 4
MAX_WARNINGS = 10

_NEW_FILES = """
    select p.name, p.kind,
        (select list(a order by position) from file_accounts as a where a.part_id = p.part_id)
            as accounts,
        (select list(r order by position) from file_readings as r where r.part_id = p.part_id)
            as readings,
        (select list(r order by position) from file_remarks as r
            where r.part_id = p.part_id and r.code is null) as remarks
    from parts as p inner join part_spans as s on p.part_id = s.part_id
    where p.study = $study and p.role = 'source' and s.added_in = $revision
        and list_contains($read, p.name)
    order by p.part_id"""
# A warning that came with an upgrade has not been shown yet.
# Doubts of the data come before those of a rule, and advice on sampling changes no number.
_NEW_WARNINGS = """
    with spans as (
        select w.* exclude (part_id, position), w.part_id, w.position, s.added_in, s.removed_in
        from stored_warnings as w inner join part_spans as s on w.part_id = s.part_id
        where s.study = $study
    ), told as (
        select max(revision) as revision from revisions
        where study = $study and revision < $revision and action <> 'migrate'
    )
    select message, remedy, file, line, column_name, value, rule from spans as now
    where removed_in is null and not exists (
        from spans as old, told
        where old.added_in <= told.revision and coalesce(old.removed_in > told.revision, true)
            and (old.code, old.message, old.file, old.column_name, old.value, old.rule)
                is not distinct from
                (now.code, now.message, now.file, now.column_name, now.value, now.rule)
    )
    order by starts_with(code, 'sampling'), rule is not null, part_id, position"""


def receipts(con: Connection, study: str, revision: int, read: list[str]) -> Iterator[str]:
    files = fetch_rows(con, _NEW_FILES, {"study": study, "revision": revision, "read": read})
    files = [file for file in files if file["accounts"]]
    for file in files[:MAX_RECEIPTS]:
        yield _heading(file)
        readings = file["readings"] or []
        for lines in (_left_out(file["accounts"]), _conversions(readings), _assumed(readings)):
            yield from (f"  {line}" for line in _few(list(dict.fromkeys(lines))))
        remarks = [
            Fault(row["message"], line=row["line"], value=row["value"])
            for row in file["remarks"] or ()
        ]
        yield from (f"  {line}" for line in _few(list(map(str, remarks))))
    if len(files) > MAX_RECEIPTS:
        yield f"Files read besides: {len(files) - MAX_RECEIPTS:,}. The view `readings` has them."


def new_warnings(con: Connection, study: str, revision: int) -> Iterator[str]:
    rows = con.execute(_NEW_WARNINGS, {"study": study, "revision": revision}).fetchall()
    for message, remedy, *place in rows[:MAX_WARNINGS]:
        yield f"Warning: {Fault(message, remedy or '', *place)}"
    if len(rows) > MAX_WARNINGS:
        yield f"There are {len(rows) - MAX_WARNINGS:,} more new warnings."


def _heading(file: Row) -> str:
    used = [row for row in file["accounts"] if row["outcome"] == USED]
    count = sum(row["rows"] for row in used if row["measure"] == LINES)
    own = {row["measure"] for row in used if row["kind"] == file["kind"]}
    # Wide catch repeats its haul's hooks for each species.
    used = [row for row in used if row["kind"] == file["kind"] or row["measure"] not in own]
    totals = [
        f"{row['kind']} " * (row["kind"] != file["kind"])
        + f"{row['measure']} {_number(row['amount'])}"
        for row in used
        if row["measure"] != LINES and row["amount"] is not None
    ]
    sums = f"; totals: {', '.join(totals)}" if totals else ""
    return f"Read {file['name']}: {count:,} row{'s' * (count != 1)} of {file['kind']}{sums}."


def _left_out(accounts: list[Row]) -> Iterator[str]:
    for row in accounts:
        if row["measure"] == LINES and row["outcome"] not in (USED, HEADER, BLANK):
            yield f"{row['rows']:,} line{'s' * (row['rows'] != 1)} not used: {row['outcome']}."


def _conversions(readings: list[Row]) -> Iterator[str]:
    for row in readings:
        if row["header"] and row["factor"] not in (None, 1):
            unit = f" in {row['unit']}" if row["unit"] else ""
            factor = f"{row['factor']:,.8g}"
            yield f"{row['header']!r}{unit} is multiplied by {factor} for {row['read_as']}."


def _assumed(readings: list[Row]) -> Iterator[str]:
    for row in readings:
        note = row["note"] or ""
        if "is assumed" in note:
            yield f"Assumed: {row['read_as']} is given in {row['unit']}."
        elif row["decided_by"] == "assumed" and row["read_as"] not in ("month", "quarter"):
            yield f"Assumed: {row['read_as']} {note}."
    if others := [row["header"] for row in readings if row["note"] == "an attribute"]:
        yield f"Kept only as attributes: {listed(list(filter(None, others)), 8) or 'constants'}."


def _few(lines: list[str]) -> list[str]:
    more = len(lines) - MAX_LINES_OF_A_KIND
    return lines if more <= 1 else [*lines[:MAX_LINES_OF_A_KIND], f"And {more:,} more like these."]


def _number(amount: float) -> str:
    return f"{amount:,.0f}" if abs(amount) >= 1e5 else f"{amount:,.6g}"
