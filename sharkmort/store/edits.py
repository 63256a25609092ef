"""Finds edited rows by measuring only the tables in use. The view plans them all, which is slow."""

import re

from sharkmort.store.checksums import HASH_PROBE, measure
from sharkmort.store.queries import Connection, fetch_rows
from sharkmort.store.sql_files import sql_files

_VIEW = re.compile(r"^create view (\w+) as(.*?);?\s*\Z", re.DOTALL | re.MULTILINE)


def stale_results_steps(con: Connection, study: str | None) -> str:
    """A `with` clause that stands in for the view. A study of None means all."""
    sized = "select table_name from duckdb_tables() where estimated_size > 0"
    used = {name for (name,) in con.execute(sized).fetchall()}
    parts = fetch_rows(
        con,
        "select part_id, table_names, row_count, checksum, hash_probe is null as is_md5,"
        f" coalesce(hash_probe = {HASH_PROBE}, true) as is_comparable"
        " from parts semi join current_parts using (part_id) where coalesce(study = ?, true)",
        [study],
    )
    now = measure(
        con,
        [(p["part_id"], sorted(used & set(p["table_names"])), p["is_md5"]) for p in parts],
    )
    edited = [
        f"({part['part_id']}, {checksum}::ubigint)"
        for part in parts
        for rows, checksum in [now[part["part_id"]]]
        if rows != part["row_count"] or (part["is_comparable"] and checksum != part["checksum"])
    ]
    listed = ", ".join(["(0, 0::ubigint)", *edited])
    body = _VIEW.findall(sql_files()["stale_results"].text)[0][1]
    return f"with edited_parts(part_id, checksum) as (values {listed}), stale_results as ({body}) "
