"""Made-up folders on which a fate is easily misread, all built as one study."""

import shutil
from datetime import datetime
from pathlib import Path

import pytest
from pytest import approx

from tests.helpers import build_study, column, query, row_of

CASES = Path(__file__).parent / "cases"
KEYS = {
    "summary-ignores-date-format": 'date_format = "%m/%d/%Y %H:%M"',
    "archive-corrected-depth": 'values = { tag = { 22P0001 = "drifted" } }',
    "feet": 'units = { depth_m = "ft" }',
}
SUMMARY = "DeployID,Ptt,Instr,DeployDate\n{},{},MiniPAT,09:00:00 18-Mar-2022\n"
TAGS = """
tag,days,died,recaptured,recaptured_at,released_at
caught,12,,yes,,
dated,,,,2022-03-20,2022-03-01
9002,,,,2019-06-15 10:00,
silent,3,,,,
"""


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder = tmp_path_factory.mktemp("awkward")
    shutil.copytree(CASES, folder, dirs_exist_ok=True)
    archive = (CASES / "two-archives-one-shark/22P0002/out-Archive.csv").read_text()
    daily = "Ptt,Instr,Date,MinDepth,MaxDepth\n" + "".join(
        f"7004,MiniPAT,{day}/3/2022,0,{100 * day}\n" for day in range(1, 5)
    )
    for name, text in {
        "recovered/a/out-Archive.csv": archive,
        "recovered/a/out-Summary.csv": SUMMARY.format("", 7001),
        "recovered/22P0009-Archive.csv": archive,
        "recovered/7002-Summary.csv": SUMMARY.format("22P0009", 7002),
        "recovered/7003-Summary.csv": SUMMARY.format("22P0010", 7003),
        "feet/7004-MinMaxDepth.csv": daily,
    }.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    study = "[[fates]]\nname = 'one'\nwhere = { tag = '9002' }\n"
    study += "[[survival]]\nname = 'all'\nmixture = false\n"
    study += "[[data]]\nkind = 'tags'\nfile = 'tags.csv'\n" + "".join(
        f"[[data]]\nkind = 'depths'\nfile = '{case.name}'\n{KEYS.get(case.name, '')}\n"
        for case in sorted(folder.iterdir())
    )
    return build_study(folder, study, tags=TAGS)


@pytest.mark.parametrize(
    ("tag", "fate", "days", "has_doubt"),
    [
        ("drifted", "survived", 6, False),
        ("5001", "died", 2, False),  # the descent was in a lost message
        ("5002", "survived", 9.7, False),  # deep divers
        ("5003", "survived", 9, False),
        ("5006", "survived", 30.8, True),  # its DeployDate is the day of pop-up
        ("5007", "unknown", 1, True),  # coarse bins
        ("5009", "survived", 6, False),
        ("9001", "died", 2, False),
        ("22P0001", "died", 0.3, False),
        ("22P0002", "survived", 4, False),
    ],
)
def test_fates(db, tag, fate, days, has_doubt):
    found = row_of(db, "tag_fates", tag=tag)
    assert (found["fate"], bool(found["doubt"])) == (fate, has_doubt)
    assert found["days"] == approx(days, abs=0.4)
    assert days - 0.4 <= found["last_alive_days"] <= found["days"]


def test_an_archive_takes_the_ptt_of_the_files_beside_it(db):
    tags = "select distinct tag from depths where file like 'recovered%' order by tag"
    assert column(db, tags) == ["7001", "7002"]


def test_the_order_of_dates_is_that_in_which_the_record_runs_on(db):
    assert row_of(db, "tag_fates", tag="9001")["released_at"] == datetime(2019, 6, 3, 10)
    assert column(db, "select distinct month(time) from depths where tag = '7004'") == [3]


def test_lotek_headers_day_logs_and_units(db):
    sizes = """select tag, count(depth_m), count(max_depth_m), max(coalesce(max_depth_m, depth_m))
        from depths group by tag"""
    found = {tag: rest for tag, *rest in map(dict.values, query(db, sizes))}
    assert found["L9005"][0] == found["9006"][0] == 48
    assert found["9002"][1:] == [4, 200]
    assert found["9003"][2] == approx(100, abs=3)  # 145 psi
    assert found["7004"][2] == approx(400 * 0.3048)


def test_recaptured_animals_survived_until_then(db):
    rows = query(
        db, "select tag, fate, days from tag_fates where event = 'recaptured' order by tag"
    )
    assert [tuple(row.values()) for row in rows] == [
        ("9002", "survived", 2),
        ("caught", "survived", 12),
        ("dated", "survived", 19),
    ]
    assert row_of(db, "tag_fates", tag="silent")["last_alive_days"] == 3


def test_the_animals_that_a_survival_rule_used_are_counted_once(db):
    used = "select sum(amount) from accounts where rule = 'all' and outcome = 'used'"
    assert column(db, used) == column(db, "select max(at_risk) from survival_curves")


def test_the_rows_that_a_rule_used_are_those_of_its_findings(db):
    used = "select sum(rows) from accounts where rule = 'one' and outcome = 'used'"
    # Hourly from 10:00 on 13 June to 10:00 on the 15th, and the extremes of those three days.
    assert column(db, used) == [49 + 3]
