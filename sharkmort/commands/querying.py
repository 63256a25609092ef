"""The commands that read a database."""

from contextlib import closing
from itertools import chain
from typing import Annotated

import typer

from sharkmort.commands.options import At, Db
from sharkmort.commands.printing import Format, FormatOption, print_rows

FETCH_ROWS = 10_000


def sql(
    query: Annotated[str, typer.Argument(help="A query, such as: from discard_estimates")],
    form: FormatOption = Format.table,
    at: At = None,
    db: Db = None,
) -> None:
    """Run a read-only query, with the Python functions available."""
    from sharkmort.functions.connect import register_for
    from sharkmort.store.database import open_database

    with closing(open_database(db, at=at)) as con:
        register_for(con, query)
        result = con.execute(query)
        rows = chain.from_iterable(iter(lambda: result.fetchmany(FETCH_ROWS), []))
        print_rows([column[0] for column in result.description], rows, form)
