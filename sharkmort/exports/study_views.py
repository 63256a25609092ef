"""The rows of one study that an export may write."""

from collections import Counter
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property

from sharkmort.confidential.public import public_study
from sharkmort.store.definitions import dependencies, qualified, tables_under
from sharkmort.store.edits import stale_results_steps
from sharkmort.store.migrations import tables
from sharkmort.store.planning import suited_to
from sharkmort.store.queries import Connection, Row, fetch_rows, fetch_value, literal, quoted
from sharkmort.store.snapshots import Snapshots, loaded_rows, rows_by_table
from sharkmort.version import __version__

# These describe the file's other revisions and its bookkeeping.
_OF_THE_FILE = ("current_parts", "edited_parts", "history", "stale_results")
# The columns that a public export adds: their types and descriptions.
_ADDED = """values
    ('withheld', 'BOOLEAN', 'Whether the values of this row are withheld as confidential.'),
    ('withheld_columns', 'VARCHAR[]', 'The columns that are empty here because they are withheld.')
"""


@dataclass(frozen=True)
class StudyViews:
    con: Connection
    study: str
    revision: int
    is_public: bool
    # Each view that may be written, as a query on `con`.
    queries: dict[str, str]
    confidentiality: list[str]

    @cached_property
    def statement(self) -> list[str]:
        """What whoever receives the export must be told."""
        said = []
        if fetch_value(self.con, "select simulated from studies where study = ?", [self.study]):
            said.append("The data are simulated.")
        steps = stale_results_steps(self.con, self.study)
        if fetch_value(self.con, f"{steps} from stale_results where study = ?", [self.study]):
            said.append("Rows were edited after the last build, so some results are stale.")
        return said + self.confidentiality

    @property
    def heading(self) -> str:
        return (
            f"Exported by sharkmort {__version__} from the study {self.study},"
            f" revision {self.revision}."
        )

    def base_case(self, kind: str) -> str:
        """The first rule of a kind in the study file."""
        first = "select arg_min(rule, position) from rules where study = ? and kind = ?"
        return str(fetch_value(self.con, first, [self.study, kind]))

    def with_data(self) -> list[str]:
        """The views that can have rows. Planning the others would take seconds."""
        filled = fetch_value(
            self.con,
            "select flatten(list(table_names)) from parts where study = ?",
            [self.study],
        )
        of_parts = {table.name for table in tables().values() if table.view}
        behind = {view: tables_under(view) & of_parts for view in self.queries}
        return [view for view, read in behind.items() if not read or read.intersection(filled)]

    @contextmanager
    def reading(self, views: Collection[str]) -> Iterator[None]:
        """What several of these views read is worked out once."""
        rows, snapshots = rows_by_table(self.con, self.study), Snapshots(self.con, self.study)
        with suited_to(self.con, loaded_rows(rows)):
            snapshots.take(views, Counter(views), rows)
            yield
            snapshots.drop()

    def rows(self, view: str, **equal: object) -> list[Row]:
        """The view's rows that have these values; none if it may not be written."""
        if view not in self.queries:
            return []
        tests = "".join(f" and {quoted(name)} is not distinct from ${name}" for name in equal)
        return fetch_rows(self.con, f"from ({self.queries[view]}) where true{tests}", equal)

    def dictionary(self, queries: dict[str, str]) -> str:
        """A query for the description and unit of each column that these queries give."""
        columns = ", ".join(
            f"({literal(view)}, {literal(name)}, {position})"
            for view, query in queries.items()
            for position, name in enumerate(self.con.sql(query).columns, start=1)
        )
        return f"""with described as materialized (from data_dictionary)
            select c.relation,
                max(d.relation_description) over (partition by c.relation) as relation_description,
                c.column_name, c.position, coalesce(d.data_type, a.data_type) as data_type,
                coalesce(d.unit, 'none') as unit,
                coalesce(d.description, a.description) as description
            from (values {columns}) as c (relation, column_name, position)
            left join described as d using (relation, column_name)
            left join ({_ADDED}) as a (column_name, data_type, description) using (column_name)
            order by c.relation, c.position"""


def study_views(con: Connection, study: str, at: int | None, *, public: bool) -> StudyViews:
    revision = fetch_value(
        con,
        "select max(revision) from revisions where study = ? and revision <= coalesce(?, revision)",
        [study, at],
    )
    if public:
        shown = public_study(con, study)
        stale = f"{stale_results_steps(con, study)} from ({shown.relations['stale_results']})"
        queries = shown.relations | {"stale_results": stale}
        return StudyViews(con, study, revision, True, queries, shown.statement)
    return StudyViews(con, study, revision, False, _own_queries(con, study), [])


def _own_queries(con: Connection, study: str) -> dict[str, str]:
    views = con.execute(
        "select relation, list(column_name order by position) from data_dictionary"
        " where form = 'view' group by relation having bool_or(column_name = 'study') order by 1"
    ).fetchall()
    # `fields` only repeats a row's other columns.
    return {
        view: f"select {', '.join(quoted(name) for name in columns if name != 'fields')}"
        f" from {quoted(view)} where study = {literal(study)}"
        for view, columns in views
        if view in dependencies() and qualified(view) == view and view not in _OF_THE_FILE
    }
