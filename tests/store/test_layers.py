"""The directions in which the files of sql/ may use each other."""

import re
from collections import defaultdict

from sharkmort.store.definitions import dependencies, qualified
from sharkmort.store.migrations import tables
from sharkmort.store.sql_files import result_views, sql_files
from sharkmort.topic_list import TOPICS, of_topic
from tests.helpers import ROOT

ORDER = ["common", "store", *TOPICS, "released"]
LAYERS = [None, "prepare", "estimators", "results", "checks"]


def place(file):
    return ORDER.index(file.topic), LAYERS.index(file.layer)


def makers():
    """For each table, view and macro, the earliest place that makes or fills it."""
    places = defaultdict(list)
    for topic in TOPICS:
        named = [kind.table for kind in of_topic(topic, "kinds", "KINDS")]
        named += [table for step in of_topic(topic, "steps", "STEPS") for table in step.stores]
        for module in (ROOT / "sharkmort" / "topics" / topic).rglob("*.py"):
            named += re.findall(r'"(declared_\w+)":', module.read_text(encoding="utf-8"))
        for table in set(named):
            places[table].append((ORDER.index(topic), 0))
    for file in sql_files().values():
        places[file.directives.get("stores", file.name)].append(place(file))
    for table in ("stored_warnings", "stored_rule_accounts"):  # every topic adds to these
        del places[table]
    places |= {t.view: places[t.name] for t in tables().values() if t.view and t.name in places}
    return {name: min(found) for name, found in places.items()}


def code_of(file):
    return re.sub(r"--.*|'[^']*'", "", file.text)


def ours_read_by(file):
    steps = re.findall(r"(\w+) as (?:not )?(?:materialized )?\(", code_of(file))
    return [name for name in file.reads if name in dependencies() and name not in steps]


def test_a_file_uses_only_earlier_topics_and_layers():
    made = makers()
    backwards = [
        f"{file.topic}/{file.name} uses {name}"
        for file in sql_files().values()
        for name in ours_read_by(file)
        if made.get(name, (0, 0)) > place(file)
        or made.get(name, (0, 0))[0] == ORDER.index("released")
    ]
    assert not backwards


def test_a_topics_files_lie_in_layers_and_checks_in_their_own():
    for file in sql_files().values():
        assert (file.layer is not None) == (file.topic in TOPICS), file.name
        assert "check" not in file.directives or file.layer in ("checks", None), file.name


def test_a_name_in_another_schema_says_so():
    """Our connections find it either way, but a user's client does not."""
    for file in (file for file in sql_files().values() if file.form != "query"):
        for name in ours_read_by(file):
            if qualified(name) != name:
                assert not re.search(rf"(from|join) {name}\b|(?<![.\w]){name}\(", code_of(file)), (
                    name
                )


def test_the_schema_results_stays_short():
    assert 0 < len(result_views()) <= 30
