"""Checksums of a part's rows, by which plain SQL can tell that someone has edited them."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from sharkmort.store.migrations import tables
from sharkmort.store.queries import Connection, column_types, literal, quoted

# md5 is the same in every DuckDB, but slow. Larger parts use hash(), which may differ between
# versions; a client whose hash() differs can still compare their row counts.
MAX_ROWS_FOR_MD5 = 20_000
HASH_PROBE = "hash('sharkmort probes this', 1.5::double, 7, date '2000-01-01', map(['a'], ['b']))"


def measure(
    con: Connection, parts: Iterable[tuple[int, Iterable[str], bool]]
) -> defaultdict[int, tuple[int, int]]:
    """The row counts and checksums of parts as they are now: each an id, its tables, and if md5."""
    ids = defaultdict(list)
    for part_id, names, md5 in parts:
        for table in names:
            ids[table, md5].append(str(part_id))
    digests = " union all ".join(
        f"select part_id, {(_md5_digest if md5 else _hash_digest)(con, table)} as digest"
        f" from {table} as t where part_id in ({', '.join(own)})"
        for (table, md5), own in ids.items()
    )
    query = f"select part_id, (count(*), bit_xor(digest)) from ({digests}) group by part_id"
    return defaultdict(lambda: (0, 0), con.execute(query).fetchall() if ids else ())


def edited_parts_view(con: Connection, names: Iterable[str]) -> str:
    """The definition of `edited_parts`, which spans every table of parts.

    Its bulk is kept as text, which a file need not take apart each time that it is opened or saved.
    """
    digests = " union all ".join(
        f"""select t.part_id, case when p.hash_probe is null then {_md5_digest(con, table)}
                else {_hash_digest(con, table)} end as digest
            from {tables()[table].qualified} as t
            inner join parts as p on t.part_id = p.part_id"""
        for table in names
    )
    return f"""create view edited_parts as
        with measured as (
            select part_id, count(*) as row_count, bit_xor(digest) as checksum
            from query({literal(digests)}) group by part_id
        )
        select p.study, p.part_id, p.role, p.kind, p.name,
            coalesce(m.row_count, 0) as row_count, coalesce(m.checksum, 0::ubigint) as checksum
        from parts as p
        inner join current_parts as c on p.part_id = c.part_id
        left join measured as m on p.part_id = m.part_id
        where coalesce(m.row_count, 0) <> p.row_count or (
            m.checksum <> p.checksum and coalesce(p.hash_probe = {HASH_PROBE}, true)
        )"""


def _hash_digest(con: Connection, table: str) -> str:
    """An added column counts only where it is filled, so rows stored before keep their digest."""
    added = tables()[table].added
    first = [f"t.{quoted(name)}" for name in column_types(con, table) if name not in added]
    digest = f"hash({', '.join(first)})"
    for name in added:
        cell = f"t.{quoted(name)}"
        digest = f"xor({digest}, case when {cell} is null then 0 else hash({cell}, {first[1]}) end)"
    return digest


def _md5_digest(con: Connection, table: str) -> str:
    cells = {n: _as_text(f"t.{quoted(n)}", kind) for n, kind in column_types(con, table).items()}
    later = [
        f"case when t.{quoted(name)} is not null then concat('|{name}=', {cells.pop(name)}) end"
        for name in tables()[table].added
    ]
    return f"md5_number_lower(concat({', '.join([_joined(cells.values()), *later])}))"


def _joined(texts: Iterable[str]) -> str:
    return "concat(" + ", '|', ".join(texts) + ")"


def _as_text(value: str, duckdb_type: Any, depth: int = 0, *, in_list: bool = False) -> str:
    """Spell a value out. DuckDB's own text for nested values has changed between versions."""
    if duckdb_type.id == "map":
        return _joined(_listed(f"map_{side}({value})") for side in ("keys", "values"))
    if duckdb_type.id == "struct":
        return _joined(
            _as_text(f"struct_extract({value}, '{name}')", child, depth)
            for name, child in duckdb_type.children
        )
    if duckdb_type.id == "list":
        items, [(_, item_type)] = value, duckdb_type.children
        if item_type.id in ("map", "struct", "list"):
            item = _as_text(f"item{depth}", item_type, depth + 1, in_list=True)
            items = f"[{item} for item{depth} in {value}]"
        return f"array_to_string({items}, ';')" if in_list else _listed(items)
    return f"cast({value} as varchar)"


def _listed(texts: str) -> str:
    """array_to_string takes twice as long to plan. It differs only in giving '' for no items."""
    return f"list_aggregate(cast({texts} as varchar[]), 'string_agg', ';')"
