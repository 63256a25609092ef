from contextlib import closing

import sharkmort
from sharkmort.tracing.explanations import explanation, matching


def explained(db, view, **keys):
    """The text that `sharkmort explain` gives for the first row with these keys."""
    with closing(sharkmort.connect(db, read_only=True)) as con:
        _, rows = matching(con, view, {key: str(value) for key, value in keys.items()})
        return "\n".join(explanation(con, view, rows[0]).lines())
