"""Pickles the rows of every view of a database. Run with the DuckDB to be tried on the path."""

import pickle
import sys

import duckdb

con = duckdb.connect(sys.argv[1], read_only=True)
con.execute("set enable_progress_bar = false")
views = {}
named = "select view_name from duckdb_views() where not internal and schema_name = 'main'"
for (name,) in con.execute(named).fetchall():
    try:
        views[name] = con.execute(f"from {name}").fetchall()
    except duckdb.Error as error:
        sys.exit(f"{name}: {error}")
sys.stdout.buffer.write(pickle.dumps((duckdb.__version__, views)))
