"""Makers' exports load as they are."""

from datetime import datetime

import duckdb
import pandas as pd
import pytest

import sharkmort
from tests.helpers import build_study, column, one, query, refusal
from tests.tags import exports

EUROPEAN = str.maketrans(",.", ";,")


def block(file, keys=""):
    return f'[[data]]\nkind = "depths"\nfile = "{file}"\n{keys}\n'


def write(folder, texts):
    folder.mkdir(exist_ok=True)
    for name, text in texts.items():
        (folder / name).write_text(text)


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exports")
    write(folder / "all", exports.TEXTS | {"notes.md": "time,depth", "map.kmz": "PK\x03\x04"})
    exports.write_xtag(folder / "all" / "100300.xlsx")
    exports.write_xtag(folder / "all" / "100400 report.xlsx", sign=1)
    return build_study(
        folder,
        block("all", 'set = { species = "mako" }')
        + block("renamed.csv", 'set = { tag = "mine" }')
        + block("own.csv", 'columns = { time = "when", depth_ft = "z" }')
        + block("77_Dive_Log.csv")
        + block("resaved.csv"),
        resaved=exports.SERIES.replace("1001", "2002.0"),
        renamed=exports.SERIES.replace("02-Mar-2021", "02/abr/21").replace(",", ";"),
        own="when,z,temperature\n2021-03-02 09:00,100,12",
        **{"77_Dive_Log": (exports.DIVE_LOG + "13/2/2021 9:00,20,5.5").translate(EUROPEAN)},
    )


def depths(db, tag):
    found = "select time, depth_m from depths where tag = ? and depth_m is not null order by time"
    return [tuple(row.values()) for row in query(db, found, tag)]


def march(hour, minute=0):
    return datetime(2021, 3, 2, hour, minute)


def test_a_folder_of_several_makers(db):
    tags = column(db, "select tag from tag_fates where species = 'mako' order by tag")
    assert tags == ["0042", "1001", "1002", "100300", "100400", "L77"]


def test_wildlife_computers_files_merge_into_one_fate(db):
    assert depths(db, "1001") == [(march(9), 10.5), (march(9, 10), 80)]
    assert column(db, "select max(max_depth_m) from depths where tag = '1001'") == [240]
    fate = one(db, "from tag_fates where tag = '1001'")
    assert (fate["fate"], fate["event"], fate["days"]) == ("survived", "pop_up", 2)


def test_daily_data_has_the_month_first(db):
    rows = query(db, "select time, max_depth_m from depths where tag = '1002' order by time")
    assert [tuple(row.values()) for row in rows] == [(march(0), 120), (datetime(2021, 3, 3), 150)]


def test_lotek_logs(db):
    assert depths(db, "L77") == [(march(9), 12), (march(9, 4), 25)]
    assert column(db, "select max_depth_m from tag_dive_days where tag = '0042'") == [30.5]


def test_files_saved_again_by_a_spreadsheet(db):
    assert [(time.month, depth) for time, depth in depths(db, "77")] == [(2, 12), (2, 25), (2, 5.5)]
    assert depths(db, "2002") == depths(db, "1001")


def test_xtag_workbooks_in_either_sign(db):
    expected = [(march(9), 0), (march(10), 64.5), (march(11), 129.1)]
    assert depths(db, "100300") == depths(db, "100400") == expected


def test_parquet_and_data_frames(tmp_path):
    frame = pd.DataFrame({"Ptt": "a", "time": [march(9), march(10)], "Depth": [10.0, 50.0]})
    duckdb.from_df(frame.assign(Ptt="b")).to_parquet(str(tmp_path / "b.parquet"))
    for source in (frame, tmp_path / "b.parquet"):
        sharkmort.load("depths", source, tmp_path / "a.duckdb")
    assert column(tmp_path / "a.duckdb", "select fate from tag_fates") == ["survived"] * 2


def test_the_users_keys_win(db):
    assert depths(db, "mine")[0] == (datetime(2021, 4, 2, 9), 10.5)
    assert depths(db, "own") == [(march(9), pytest.approx(30.48))]


def test_files_that_cannot_be_used_say_why(tmp_path):
    write(tmp_path / "counts", {"100300p.txt": exports.XTAG_TEXT, "a.csv": exports.DAILY})
    write(tmp_path / "odd", {"a.csv": "obs time,tag depth\n2021-03-02 09:00,4"})
    names = ("counts", "odd", "status.csv", "negative.csv")
    negative = "tag,time,depth_m\na,2021-03-02 09:00,-300"
    said = refusal(tmp_path, "".join(map(block, names)), status=exports.STATUS, negative=negative)
    counts, odd, status, sign = said.splitlines()
    assert "sensor counts, not metres" in counts
    assert "No header row names a time and a depth" in odd
    assert "holds no depth trace" in status
    assert "elevation_m" in sign


def test_a_folder_without_depths_is_refused(tmp_path):
    write(tmp_path / "other", {"1001-Status.csv": exports.STATUS})
    assert "None of these files holds depths" in refusal(tmp_path, block("other"))


def test_a_ptt_used_twice_is_refused(tmp_path):
    write(
        tmp_path / "both", {"a.csv": exports.SUMMARY, "b.csv": exports.SUMMARY.replace("21", "22")}
    )
    assert "Tag 1001 has more than one deployment" in refusal(tmp_path, block("both"))


def test_loading_a_summary_again_replaces_it_and_passes_over_the_makers_other_files(tmp_path):
    write(tmp_path, {"status.csv": exports.STATUS, "labels.csv": "Ptt,Label\n1001,a"})
    for release_type, fate in (("Interval", "survived"), ("Too Deep", "died")):
        write(tmp_path, {"s.csv": exports.SUMMARY.replace("Interval", release_type)})
        sharkmort.load("depths", sorted(tmp_path.glob("*.csv")), tmp_path / "a.duckdb")
        assert column(tmp_path / "a.duckdb", "select fate from tag_fates") == [fate]
