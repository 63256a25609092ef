"""Prints every view of a database as JSON. Run with the DuckDB to be tried first on the path."""

import json
import sys

import duckdb

con = duckdb.connect(sys.argv[1], read_only=True)
views = {}
for (name,) in con.execute("select view_name from duckdb_views() where not internal").fetchall():
    try:
        views[name] = con.execute(f"from {name}").fetchall()
    except duckdb.Error as error:
        sys.exit(f"{name}: {error}")
json.dump({"version": duckdb.__version__, "views": views}, sys.stdout, default=str)
