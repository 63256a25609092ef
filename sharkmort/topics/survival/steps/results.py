"""Collects the rows and warnings of one rule."""

from collections import defaultdict
from typing import Any

from sharkmort.pipeline.step import WARNINGS_TABLE
from sharkmort.study.rule import Rows


class Results:
    def __init__(self, rule: str) -> None:
        self.rule = rule
        self.rows: Rows = defaultdict(list)

    def add(self, view: str, **row: Any) -> None:
        self.rows[f"stored_{view}"].append(row)

    def warn(self, code: str, message: str, remedy: str, column: str | None = None) -> None:
        row = {"rule": self.rule, "code": f"survival_{code}", "message": message, "remedy": remedy}
        row |= {"column_name": column} if column else {}
        if row not in self.rows[WARNINGS_TABLE]:
            self.rows[WARNINGS_TABLE].append(row)
