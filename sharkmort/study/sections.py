"""Every section that a study file may have, and its rules as they were stored."""

import json
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from sharkmort.study.heading import StudyHeading
from sharkmort.study.report_settings import ReportSettings
from sharkmort.study.rule import Rule
from sharkmort.topic_list import collect


@cache
def all_rules() -> dict[str, type[Rule]]:
    rules = [StudyHeading, *collect("rules", "RULES"), ReportSettings]
    return {rule.section: rule for rule in rules}


def parsed_rules(rows: Iterable[Mapping[str, Any]]) -> list[Rule]:
    """Rows of the view `rules` as objects, with their defaults filled in."""
    return [all_rules()[row["kind"]].model_validate(json.loads(row["definition"])) for row in rows]
