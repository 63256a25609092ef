"""Damaged exports and wild traces end in a result or a clear error. FUZZ_RUNS sets how many."""

import os
import random

import numpy as np

from sharkmort.errors import InputError
from sharkmort.pipeline.named_files import Source
from sharkmort.pipeline.sources import add_sources
from sharkmort.store.database import create_empty, writing
from sharkmort.store.parts import Draft
from sharkmort.study.data_block import DataBlock
from tests.tags import exports
from tests.tags.traces import find, floating, gap, level, moving, swimming

RUNS = int(os.environ.get("FUZZ_RUNS", "40"))
SCRAPS = [
    *(b",", b";", b"\t", b"\n", b"\r", b'"', b"\0", b"\xff\xfe", b"-", b"%", b"'", b"/", b":"),
    *(b"1e999", b"nan", b"99999", b"31-Feb-2021", b"Depth", b"Time", b"Ptt", b"PK\x03\x04", b""),
]


def damaged(content, rng):
    for _ in range(rng.randint(1, 3)):
        at = rng.randrange(len(content) + 1)
        lines = content.splitlines(keepends=True)
        content = rng.choice(
            [
                content[:at] + rng.choice(SCRAPS) + content[at + rng.choice([0, 1, 8]) :],
                content[:at] + rng.choice(SCRAPS) + content[at:],
                content[:at] + rng.randbytes(2) + content[at + 2 :],
                content[:at],
                b"".join(rng.choices(lines, k=len(lines))),
            ]
        )
    return content


def test_damaged_exports(tmp_path):
    exports.write_xtag(tmp_path / "100300.xlsx")
    samples = {name: text.encode() for name, text in exports.TEXTS.items()}
    samples["100300.xlsx"] = (tmp_path / "100300.xlsx").read_bytes()
    create_empty(tmp_path / "fuzz.duckdb")
    outcomes = set()
    with writing(tmp_path / "fuzz.duckdb") as con:
        for seed in range(RUNS):
            rng = random.Random(seed)
            name = rng.choice(sorted(samples))
            (tmp_path / name).write_bytes(damaged(samples[name], rng))
            source = Source(DataBlock(kind="depths", file=name), name, tmp_path / name)
            con.begin()
            try:
                add_sources(Draft(con, "fuzz"), [source], "load")
                outcomes.add("read")
            except InputError as error:
                assert all(fault.file == name and fault.remedy for fault in error.faults), seed
                outcomes.add("refused")
            con.rollback()
    assert outcomes == {"read", "refused"}


def test_wild_traces():
    for seed in range(5 * RUNS):
        rng = random.Random(seed)

        def depth(rng=rng):
            return rng.choice([-3, 0, 6, 50, 400, 1700])

        kinds = [
            swimming,
            floating,
            gap,
            lambda h: level(h, depth()),
            lambda h: moving(h, depth(), depth()),
        ]
        pieces = [rng.choice(kinds)(rng.choice([0.1, 1, 9, 50])) for _ in range(rng.randrange(5))]
        days = [
            (rng.randrange(16) / 2, *sorted([depth(), depth()])) for _ in range(rng.randrange(4))
        ]
        released, popped = (rng.choice([None, rng.uniform(-1, 6) * 86400]) for _ in range(2))
        release_type = rng.choice([None, "Interval", "Too Deep", "Floater"])
        if None not in (released, popped):
            released, popped = sorted([released, popped])
        start = {rng.choice(["released", "deployed"]): released}
        found = find(*pieces, days=days, popped=popped, release_type=release_type, **start)
        assert found.evidence.endswith("."), seed
        assert "nan" not in found.evidence, seed
        if found.ending.died is not None and found.released is not None:
            assert np.isfinite(found.ending.time), seed
            assert found.ending.time >= found.released, seed
