"""Seeded random tables in random dialects, and random cells."""

import csv
import datetime
import gzip
import io
import math
import random

import pytest

from sharkmort.errors import InputError

TEXTS = ["NULL", "NA", "007", "a,b", "a;b", 'say "so"', "Côte", "x y", "1.0", "'; drop", "=1+1"]
DATE_LAYOUTS = ["%Y-%m-%d", "%d-%b-%y", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y"]


def random_table(draw):
    rows = [
        {
            "date": datetime.date(1990, 1, 1) + datetime.timedelta(draw.randrange(12000)),
            "area": draw.choice(TEXTS),
            "trips": draw.randrange(5000),
            "kept_kg": draw.choice([None, draw.randrange(10**8) / 100]),
            "note": draw.choice(TEXTS),
        }
        for _ in range(draw.randrange(1, 20))
    ]
    # One row settles the order of day and month, and the decimal mark.
    return [*rows, rows[0] | {"date": datetime.date(2015, 6, 25), "kept_kg": 0.25}]


def saved(rows, draw):
    decimal, grouping = draw.choice([(".", ""), (".", ","), (",", ""), (",", "."), (",", " ")])
    layout, missing = draw.choice(DATE_LAYOUTS), draw.choice(["", "NA", "-"])
    marks = str.maketrans({",": grouping, ".": decimal})
    spell = {
        "date": lambda day: day.strftime(layout),
        "trips": lambda count: f"{count:,}".translate(marks),
        "kept_kg": lambda kg: missing if kg is None else f"{kg:,.2f}".translate(marks),
    }
    names = draw.sample(list(rows[0]), len(rows[0]))
    text = io.StringIO()
    end = draw.choice(["\n", "\r\n", "\r"])
    quoting = draw.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    writer = csv.writer(text, delimiter=draw.choice(",;\t"), lineterminator=end, quoting=quoting)
    text.write(draw.choice(["", f"An extract{end}{end}", f"# a note{end}"]))
    writer.writerow([draw.choice([str.upper, str.title, str.lower])(name) for name in names])
    pad, gaps = draw.choice(["", " "]), draw.choice([0, 0.2])
    for row in rows:
        writer.writerow([pad + spell.get(name, str)(row[name]) + pad for name in names])
        text.write(end if draw.random() < gaps else "")
    content = text.getvalue().encode(
        draw.choice(["utf-8", "utf-8", "utf-8-sig", "utf-16", "cp1252"])
    )
    return gzip.compress(content) if draw.random() < 0.2 else content


@pytest.mark.parametrize("seed", range(16))
def test_a_random_table_reads_back_equal(read, as_if_large, seed):
    if seed % 2 == 0:
        as_if_large()
    draw = random.Random(seed)
    rows = random_table(draw)
    found = read(saved(rows, draw))
    assert [{name: row.get(name) for name in rows[0]} for row in found] == rows


@pytest.mark.parametrize("seed", range(16))
def test_a_mangled_file_ends_in_sound_rows_or_a_clear_error(read, as_if_large, seed):
    if seed % 2 == 0:
        as_if_large()
    draw = random.Random(seed)
    content = bytearray(saved(random_table(draw), draw))
    pieces = [b'"', b",", b"\n", b"\r", b"\0", b"\xff", b"-", b"e", b"%", b"9" * 30, b"nan", b""]
    for _ in range(draw.randrange(1, 4)):
        at = draw.randrange(len(content))
        content[at : at + draw.randrange(3)] = draw.choice(pieces)
    try:
        rows = read(bytes(content))
    except InputError as error:
        assert all(fault.file and fault.message and fault.remedy for fault in error.faults)
    else:
        amounts = [row.get(name, 0) for row in rows for name in ("trips", "kept_kg")]
        assert all(math.isfinite(amount) and amount >= 0 for amount in amounts)
