"""A user's text stays text in every format."""

import csv
import io
import json
import re

import docx
import lxml.html
import openpyxl
import pytest
import typst

import sharkmort
from sharkmort.reports.formats import pdf
from tests.helpers import build_study
from tests.reports.reading_back import tables_in, text_in

AWKWARD = [
    "*a* _b_ `c` ~d~ ^e^ [f](g) ![h](i) a|b",
    "<b>bold</b> &amp; <!-- c",
    r"\input{x} $y$ 5% a_b #1 {z} & \\",
    '#let x = "q" // @ref <label> /* a--b -1 ... it\'s',
    "{{ 7 * 7 }} {% raw %} {# c #}",
    "=SUM(A1:A2)",
    "{=1+1}",
    "<r>rich</r>",
    "1. not a list",
    "# not a heading",
    "::: {#exhibit-0} @pointer-0@",
    "https://example.org/a_b",
]
TITLE = " ".join(AWKWARD[:4])
TEMPLATE = """\
{% extends "paper.md.j2" %}
{% macro stress(words) %}*{{ words }}*{% endmacro %}
{% block results %}
{% for r in rows("from trips order by line") %}
{{ r.area }}

{{ stress("A") ~ r.area }}

{{ [stress("B"), r.area] | join }}

{% endfor %}
{% call table(rows("from trips order by line"), [text("area")], note=study.title) %}
{{ study.title }}
{% endcall %}
{% endblock %}
"""


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    folder = tmp_path_factory.mktemp("text")
    trips = io.StringIO()
    csv.writer(trips).writerows([("year", "area"), *((2020, area) for area in AWKWARD)])
    toml = f'title = {json.dumps(TITLE)}\n[[data]]\nkind = "trips"\nfile = "trips.csv"'
    db = build_study(folder, toml, trips=trips.getvalue().encode())
    (folder / "own.j2").write_text(TEMPLATE)
    return lambda suffix: sharkmort.report(
        "test", folder / f"paper.{suffix}", db, template=folder / "own.j2"
    )


@pytest.mark.parametrize("suffix", ["md", "html", "docx", "xlsx"])
def test_text_is_shown_as_typed(paper, suffix):
    path = paper(suffix)
    lines = text_in(path).splitlines()
    for typed in AWKWARD:
        assert {typed, f"A{typed}", f"B{typed}"} <= set(lines)
    assert TITLE in lines
    if suffix != "md":
        table = tables_in(path)[0]
        assert (table.caption, table.column("Area")) == (f"Table 1. {TITLE}", AWKWARD)
    if suffix == "html":
        page = lxml.html.parse(path)
        assert page.findtext(".//title") == TITLE
        assert not page.xpath("//b | //img | //ol | //math | //a[not(starts-with(@href, '#'))]")
    if suffix == "docx":
        assert docx.Document(path).core_properties.title == TITLE
    if suffix == "xlsx":
        sheets = openpyxl.load_workbook(path)
        assert {cell.data_type for s in sheets for row in s.rows for cell in row} == {"s", "n"}


def test_tex_holds_no_command_of_the_user(paper):
    source = text_in(paper("tex"))
    assert r"\textbackslash input\{x\} \$y\$ 5\% a\_b \#1 \{z\} \&" in source
    assert r"\input" not in source
    assert "a--b" not in source


def test_typst_sets_the_text_as_typed(paper, monkeypatch):
    """Typst itself is asked what the paragraphs hold."""
    compiled, seen = pdf._compiled, []

    def leaves(content):
        if "children" in content:
            return "".join(map(leaves, content["children"]))
        inner = content.get("body") or content.get("child")
        return leaves(inner) if inner else content.get("text", " " * (content["func"] == "space"))

    def also_query(source, inputs):
        probe = source.with_name("probe.typ")
        probe.write_text(
            "#show par: it => it + metadata(it.body)\n" + source.read_text("utf-8"), "utf-8"
        )
        found = typst.query(str(probe), "metadata", field="value", sys_inputs=inputs)
        seen.extend(map(leaves, json.loads(found)))
        return compiled(source, inputs)

    monkeypatch.setattr(pdf, "_compiled", also_query)
    assert re.match(rb"%PDF-", paper("pdf").read_bytes())
    assert {f"{lead}{typed}" for typed in AWKWARD for lead in ("", "A")} <= set(seen)
