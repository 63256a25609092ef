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
# A read-only connection refuses to change its own file, but would still write others.
WRITING_STATEMENTS = ("COPY", "COPY_DATABASE", "EXPORT", "ATTACH", "LOAD", "EXTENSION")
READ_ONLY = (
    "`sharkmort sql` only reads: change data with `build` or `load`,"
    " and save rows with --format csv or `export`."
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

    query = sys.stdin.read() if query == "-" else query
    with closing(open_database(db, at=at, older=True)) as con:
        try:
            statements = [statement.type.name for statement in con.extract_statements(query)]
            if not statements:
                raise SharkmortError('The query is empty: try "from studies".')
            if set(statements).intersection(WRITING_STATEMENTS):
                raise SharkmortError(READ_ONLY)
            register_for(con, query)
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
    if "read-only mode" in message or "only update base table" in message:
        return READ_ONLY
    said = re.split(r"\n\s*(?:LINE \d+:|At:)", message)[0]
    said = re.sub(r"^[\w ]+ Error: (Python exception occurred.*?UDF.*?: \w+: )?", "", said)
    return "The query failed: " + " ".join(said.split())
