"""The open file that a paper is written from, and what every paper asks of it."""

from functools import cached_property

from sharkmort.store.edits import stale_results_steps
from sharkmort.store.queries import Connection, relation_types


class Source:
    """It needs few imports, so it can be asked while the others are made."""

    def __init__(self, con: Connection, study: str) -> None:
        self.con, self.study = con, study
        self.types = relation_types(con)

    @cached_property
    def stale_results_steps(self) -> str:
        return stale_results_steps(self.con, self.study)
