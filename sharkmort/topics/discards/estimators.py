"""What an estimator asks of the steps around it. The formulas are in sql/discards/estimators."""

from sharkmort.store.queries import Connection, Row, fetch_rows


def traits(con: Connection, estimator: str) -> Row:
    """Its row of `discard_estimators`."""
    [row] = fetch_rows(con, "from internal.discard_estimators where estimator = ?", [estimator])
    return row
