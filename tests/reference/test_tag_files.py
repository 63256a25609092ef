"""Real exports. Their fates are model-labelled from the depths, not given by their owners."""

from datetime import datetime

import numpy as np
import pytest
from pytest import approx

from sharkmort.topics.tags.stats.depth_record import from_readings
from sharkmort.topics.tags.stats.tag_findings import examine
from tests.helpers import build_study, column, one, query, refusal, shared
from tests.tags.traces import thresholds

BIN_HOURS = (4, 6, 8, 12)
VARIANTS = ("104659-Series.csv", "104659-Series_date_format2.csv", "104659_PSAT_Dive_Log.csv")


def block(*path, tag=None):
    keys = f"set = {{ tag = '{tag}' }}\n" if tag else ""
    return f"[[data]]\nkind = 'depths'\nfile = '{shared('reference', *path)}'\n{keys}"


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    study = block("tag_wc_thresher_196385") + block("tag_wc_blue_141259")
    study += block("tag_date_variants_104659") + block("tag_lotek_archival")
    study += block("tag_wc_thresher_196385", "196385-MinMaxDepth.csv", tag="daily")
    for hours in BIN_HOURS[1:]:
        study += block("tag_wc_blue_141259", "141259-Series.csv", tag=f"blue_{hours}")
        study += f"[[fates]]\nname = 'by_{hours}'\nbin_hours = {hours}\n"
        study += f"where = {{ tag = 'blue_{hours}' }}\n"
    return build_study(tmp_path_factory.mktemp("tag_files"), study)


def test_the_thresher_died_on_30_january(db):
    fate = one(db, "from tag_fates where tag = '196385'")
    assert (fate["fate"], fate["ended_at"]) == ("died", datetime(2020, 1, 30, 6))
    assert fate["released_at"] == datetime(2020, 1, 11, 10, 11)
    assert fate["recovery_days"] == 0
    assert "646 to 649 m for 17 hours" in fate["evidence"]


def test_its_daily_extremes_alone_do_not_pass_it_as_a_survivor(db):
    fate = one(db, "from tag_fates where tag = 'daily'")
    assert (fate["fate"], fate["recovery_days"]) == ("unknown", None)


def test_the_blue_shark_lived_and_recovered_in_about_a_week(db):
    fate = one(db, "from tag_fates where tag = '141259'")
    assert (fate["fate"], fate["recovery_days"]) == ("survived", 7)
    others = column(db, "select recovery_days from tag_fates where rule is not null")
    assert others == approx([7, 7, 7], abs=1)


def test_three_spellings_of_one_series_agree(db):
    rows = "select tag, time, depth_m from depths where ends_with(file, ?) order by line"
    first, *others = (query(db, rows, name) for name in VARIANTS)
    assert len(first) == 4163
    assert (first[0]["tag"], first[0]["time"].date().isoformat()) == ("104659", "2016-08-07")
    assert others == [first, first]


def test_spanish_months(db):
    months = "select distinct month(time) from depths where file like '%_ES.csv' order by 1"
    assert column(db, months) == [1, 4]


def test_lotek_logs(db):
    firsts = "select tag, min(time), count(*) from depths where file like '%lotek%' group by tag"
    assert sorted(tuple(row.values()) for row in query(db, firsts)) == [
        ("0383", datetime(2011, 5, 16, 16), 117),
        ("2466", datetime(2007, 5, 9, 16, 24), 99),
    ]


def test_every_xtag_text_file_is_refused(tmp_path):
    lines = refusal(tmp_path, block("tag_mt_xtag_raw")).splitlines()
    assert len(lines) == 10
    assert all("sensor counts, not metres" in line for line in lines)


@pytest.mark.parametrize("name", ["196385-Series.csv", "141259-Series.csv", VARIANTS[0]])
def test_no_live_record_shows_a_death_wherever_it_is_cut(db, name):
    alive = """select epoch(time), depth_m from depths
        where ends_with(file, ?) and depth_m is not null and not starts_with(tag, 'blue')
            and time < '2020-01-30 03:00' order by time"""
    time, depth = np.array([list(row.values()) for row in query(db, alive, name)]).T
    fates = []
    for end in np.linspace(100, len(time), 100).astype(int):
        for afloat in (0, 100):  # as it stands, and with the tag shed at that moment
            times = np.r_[time[:end], time[end - 1] + 900 * np.arange(1, afloat + 1)]
            readings, _ = from_readings(times, np.r_[depth[:end], np.ones(afloat)])
            fates.append(examine(readings, readings[:0], thresholds()).ending.died)
    assert True not in fates
    assert fates.count(None) <= 4
