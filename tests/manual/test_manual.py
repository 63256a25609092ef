"""The manual's commands, programs and queries run as they are printed."""

import re
import shlex
from contextlib import closing
from pathlib import Path

import pytest
from typer.testing import CliRunner

import sharkmort
from sharkmort.commands.app import app
from sharkmort.store.functions import all_functions
from sharkmort.study.data_block import DataBlock
from sharkmort.study.kind import all_kinds
from sharkmort.study.sections import all_rules
from tests.helpers import ROOT, column

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md")), *sorted(ROOT.glob("data/*/*.md"))]
MANUAL = "\n".join(page.read_text(encoding="utf-8") for page in PAGES)


def blocks(page, *languages):
    found = re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)
    return [(language, text) for language, text in found if language in languages]


def run(line):
    done = CliRunner().invoke(app, shlex.split(line)[1:], catch_exceptions=False)
    assert done.exit_code == 0, line
    return done.stdout


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "sql")], ids=lambda p: str(p.relative_to(ROOT))
)
def test_queries_give_rows_in_the_demo(demo, page):
    with closing(sharkmort.connect(demo / "sharkmort.duckdb", read_only=True)) as con:
        for _, text in blocks(page, "sql"):
            for statement in con.extract_statements(text):
                rows = con.execute(statement).fetchall()
                assert rows or statement.type.name != "SELECT", statement.query


def test_the_tutorial_and_the_python_page(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    printed = ""
    for language, text in blocks(ROOT / "docs" / "tutorial.md", "sh", "csv", "toml"):
        if language == "csv":
            Path("obs.csv").write_text(text)
        elif language == "toml":
            study = Path("study.toml").read_text()
            replaced = '[[data]]\nkind = "catch"\nfile = "catch.csv"\n'
            is_data = text.startswith("[[data]]")
            Path("study.toml").write_text(
                study.replace(replaced, text) if is_data else study + text
            )
        else:
            for line in text.splitlines():
                if line.startswith("cd "):
                    monkeypatch.chdir(line.split()[1])
                else:
                    printed += run(line)
            if "init" in text:
                printed += run("sharkmort explain total_removals year=2023")
    assert "obs.csv, line" in printed
    assert Path("paper.docx").read_bytes().startswith(b"PK")
    [(_, example)] = blocks(ROOT / "docs" / "history.md", "text")
    assert set(example.splitlines()[1:]) <= set(printed.splitlines())

    for _, program in blocks(ROOT / "docs" / "commands.md", "python"):
        exec(program, {})
    assert "late logbooks" in column("my.duckdb", "select file from sources")


def test_every_kind_rule_key_and_function_is_in_the_manual():
    models = [DataBlock, *all_rules().values()]
    keys = {field.alias or key for model in models for key, field in model.model_fields.items()}
    names = {*all_kinds(), *all_rules(), *all_functions(), *keys} - {"rule_order"}
    assert not sorted(name for name in names if not re.search(rf"\b{name}\b", MANUAL))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_somewhere(page):
    prose = re.sub(r"```.*?```|`[^`]*`", "", page.read_text(encoding="utf-8"), flags=re.S)
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", prose)
    assert not [target for target in targets if not (page.parent / target).exists()]


def test_the_readmes_table_is_the_demos(demo):
    rows = column(
        demo / "sharkmort.duckdb",
        """select format('| {} | {:,.0f} | {} | {} |', year, estimate,
            coalesce(format('{:,.0f} to {:,.0f}', ci_low, ci_high), 'none'), basis)
        from discard_estimates
        where study = 'sedar39_dogfish' and fate = 'live' and year between 2005 and 2008
        order by year""",
    )
    assert len(rows) == 4
    assert "\n".join(rows) in (ROOT / "README.md").read_text(encoding="utf-8")
