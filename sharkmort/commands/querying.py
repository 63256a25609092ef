"""The command that runs a user's query."""

import re
import sys
from contextlib import closing
from itertools import chain
from typing import Annotated

import typer

from sharkmort import progress
from sharkmort.commands.options import At, Db
from sharkmort.commands.printing import Format, FormatOption, print_rows
from sharkmort.errors import SharkmortError

FETCH_ROWS = 10_000
READ_ONLY = (
    "`sharkmort sql` only reads, from the database and the files that a select names:"
    " change data with `build` or `load`, and save rows with --format csv or `export`."
)


def sql(
    query: Annotated[str, typer.Argument(help="Such as: from discard_estimates. - reads stdin.")],
    form: FormatOption = Format.table,
    at: At = None,
    db: Db = None,
) -> None:
    """Run a read-only query, with the Python functions available."""
    import duckdb

    from sharkmort.store.connect import register_for
    from sharkmort.store.database import database_path, open_database
    from sharkmort.store.failures import explanation
    from sharkmort.store.read_only import bar_writing

    query = sys.stdin.read() if query == "-" else query
    with closing(open_database(db, at=at, older=True)) as con:
        try:
            if not con.extract_statements(query):
                raise SharkmortError('The query is empty: try "from studies".')
            register_for(con, query)
            bar_writing(con, query)
            with progress.shown():
                progress.announce("Running the query")
                result = con.execute(query)
            rows = chain.from_iterable(iter(lambda: result.fetchmany(FETCH_ROWS), []))
            print_rows([column[0] for column in result.description], rows, form)
        except duckdb.InterruptException:
            raise KeyboardInterrupt from None
        except duckdb.Error as error:
            sentence = explanation(error, str(database_path(db))) or _complaint(str(error))
            raise SharkmortError(sentence) from None


def _complaint(message: str) -> str:
    """DuckDB's message on one line, without its copy of the query or a Python trace."""
    if re.search(
        "read-only mode|only update base table|by configuration|been locked|Cannot COPY", message
    ):
        return READ_ONLY
    said = re.split(r"\n\s*(?:LINE \d+:|At:)", message)[0]
    said = re.sub(r"^[\w ]+ Error: (Python exception occurred.*?UDF.*?: \w+: )?", "", said)
    return "The query failed: " + " ".join(said.split())
