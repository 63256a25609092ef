"""`derive` is fuzzed: sound formulas against Python's arithmetic, and any text against escape."""

import math
import random
import re

import duckdb
import pytest

from sharkmort.errors import InputError
from sharkmort.reading.formulas import parse

CELLS = {"a": 2.5, "b.c": -7.0, 'Lat "N"': 41.3}
SPELT = {"a": "a", "b.c": "b.c", 'Lat "N"': '"Lat ""N"""'}
ROW = "select " + ", ".join(f"{value}::double as n{n}" for n, value in enumerate(CELLS.values()))
OURS = re.compile(
    r"(n[0-2]|cast\('[0-9.e+-]+' as double\)|floor|round|abs|coalesce|try_cast"
    r"| as tinyint|[-+*/(), 9])*"
)


def index_of(name):
    if name not in CELLS:
        raise InputError
    return list(CELLS).index(name)


def formula(draw, depth):
    """As a user writes it, and as Python does."""
    if depth == 0:
        name, number = draw.choice(list(CELLS)), draw.choice(["3", "0.37", ".5", "2e1"])
        return draw.choice([(SPELT[name], f"({CELLS[name]})"), (number, number)])
    (a, x), (b, y) = formula(draw, draw.randrange(depth)), formula(draw, draw.randrange(depth))
    sign = draw.choice("+-*/")
    return draw.choice(
        [
            *[(f"{a}{sign}{b}", f"{x}{sign}{y}")] * 4,
            (f"( {a} {sign} {b} )", f"({x} {sign} {y})"),
            (f"-{a}", f"-{x}"),
            (f"ABS({a})", f"abs({x})"),
            (f"floor({a})", f"floor(round({x}, 9))"),
            (f"coalesce({a}, {b})", f"({x})"),
        ]
    )


def test_random_formulas_agree_with_python():
    draw, cases = random.Random(1), []
    while len(cases) < 400:
        ours, theirs = formula(draw, 5)
        try:
            cases.append((ours, eval(theirs, {"floor": math.floor})))
        except ZeroDivisionError:
            continue
    selected = ", ".join(parse(text, index_of).sql for text, _ in cases)
    [found] = duckdb.connect().execute(f"select {selected} from ({ROW})").fetchall()
    assert list(found) == pytest.approx([value for _, value in cases])


def test_any_text_is_refused_or_becomes_only_our_own_sql():
    draw, accepted = random.Random(2), set()
    pieces = [*"a+-*/(),.'\"`;$%^\\ \n\0é²٣", "--", "/*", "1", "1e999", "round(", "floor(", "b.c"]
    pieces += ["select ", "read_csv(", "__import__(", "coalesce(", "n0", "::", " as "]
    for _ in range(10_000):
        text = formula(draw, 2)[0]
        for _ in range(draw.randrange(1, 4)):
            at = draw.randrange(len(text) + 1)
            text = text[:at] + draw.choice(pieces) + text[at + draw.randrange(2) :]
        try:
            accepted.add(parse(text, index_of).sql)
        except InputError:
            continue
    assert len(accepted) > 100
    assert all(OURS.fullmatch(sql) and "--" not in sql and "/*" not in sql for sql in accepted)
    [found] = duckdb.connect().execute(f"select {', '.join(accepted)} from ({ROW})").fetchall()
    assert len(found) == len(accepted)


@pytest.mark.parametrize("text", ["(" * 900 + "a" + ")" * 900, "-" * 100 + "a", "a+" * 9000 + "a"])
def test_limits(text):
    with pytest.raises(InputError, match="limit"):
        parse(text, index_of)
