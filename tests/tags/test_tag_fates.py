"""The analyst's entries, the fates rules and the depths, as they meet in the views."""

from datetime import timedelta

import pytest
from pytest import approx

from tests.helpers import build_study, column, one, query, refusal
from tests.tags.traces import RELEASE, as_csv, floating, level, moving, swimming

TAGS_BLOCK = '[[data]]\nkind = "tags"\nfile = "tags.csv"\n'
BLOCKS = TAGS_BLOCK + '[[data]]\nkind = "depths"\nfile = "depths.csv"\n'
STUDY = f"""{BLOCKS}
[[data]]
kind = "tags"
file = "unmapped.csv"

[[data]]
kind = "maturity_lengths"
file = "maturity.csv"

[[fates]]
name = "resting"
where = {{ species = "nurse" }}
flat_hours = 72

[[fates]]
name = "idle"
where = {{ boat = "none" }}
"""
TAGS = """
tag,species,died,days,cause,sex,fork_length_cm,life_stage,boat
seen,mako,,,,F,279,,a
overturned,mako,no,,,M,182,,a
timed,mako,yes,1.5,natural,,150,,a
eaten,mako,yes,,,,200,,a
late,mako,,9,,,300,,a
nurse,nurse,,,,F,100,,a
no_files,mako,1,0,,F,100,adult,a
blank,mako,,,,,,,a
"""
MATURITY = "species,sex,fork_length_cm\nmako,M,182\nmako,F,280"
DYING = (swimming(48), level(24, 400), moving(0.5, 400, 1), floating(12))
DEPTHS = as_csv(
    **dict.fromkeys(("seen", "overturned", "timed", "late"), DYING),
    eaten=(swimming(48), floating(24)),
    nurse=(swimming(48), level(24, 40)),
    stray=(swimming(72, deepest=30), swimming(96)),
)


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    folder = tmp_path_factory.mktemp("fates")
    unmapped = "tag,days,event\nu1,3,1\nu2,9,0"
    return build_study(
        folder, STUDY, tags=TAGS, depths=DEPTHS, maturity=MATURITY, unmapped=unmapped
    )


def test_the_analysts_entry_wins_and_the_depths_fill_its_gaps(db):
    found = {r["tag"]: (r["fate"], r["days"], r["cause"]) for r in query(db, "from tag_fates")}
    assert found == {
        "seen": ("died", 2, "unknown"),
        "overturned": ("survived", approx(3, abs=0.03), None),
        "timed": ("died", 1.5, "natural"),
        "eaten": ("died", 2, "unknown"),
        "late": ("died", 9, "unknown"),
        "nurse": ("survived", approx(3, abs=0.01), None),
        "no_files": ("died", 0, "unknown"),
        "blank": ("unknown", None, None),
        "u1": ("unknown", 3, None),
        "u2": ("unknown", 9, None),
        "stray": ("survived", approx(7, abs=0.01), None),
    }
    ended = column(db, "select ended_at from tag_fates where tag in ('seen', 'timed') order by tag")
    assert ended == [RELEASE + timedelta(days=2), RELEASE + timedelta(days=1.5)]


def test_the_evidence_says_what_was_seen_and_who_decided(db):
    evidence = dict(map(dict.values, query(db, "select tag, evidence from tag_fates")))
    assert evidence["seen"].startswith("Lay at 400 m for 24 hours from 3 Mar 2021 09:00")
    assert evidence["overturned"].startswith("The analyst entered the fate, overriding")


def test_a_rule_applies_to_the_tags_that_it_selects(db):
    assert column(db, "select tag from tag_fates where rule is not null") == ["nurse"]


def test_life_stage_by_sex(db):
    stage = "field(fields, 'life_stage')"
    found = query(db, f"select tag, {stage} from tag_outcomes where {stage} is not null")
    assert dict(map(dict.values, found)) == {
        "seen": "juvenile",
        "overturned": "adult",
        "timed": "juvenile",
        "late": "adult",
        "no_files": "adult",
    }


def test_dive_days_are_split_at_recovery(db):
    periods = column(db, "select period from tag_dive_days where tag = 'stray' order by day")
    assert periods == ["recovery"] * 3 + ["after"] * 4


def test_the_plotted_trace_keeps_the_extremes(db):
    trace = "select min(days), max(max_depth_m) from tag_depth_traces where tag = 'seen'"
    assert list(one(db, trace).values()) == [0, 400.5]


def test_what_needs_a_look_is_warned_of(db):
    said = "\n".join(column(db, "select message from warnings"))
    for words in (
        "Tag blank has no fate",
        "None of the 2 tags of this file has a fate",
        "Tag late takes its fate from its depths",
        "Tag stray has depths but no row",
        "selects no tag",
        "no length at maturity for nurse",
    ):
        assert words in said
    assert "Tag seen" not in said
    assert "Tag u1" not in said


def test_impossible_entries_are_refused_by_name(tmp_path):
    tags = """
        tag,days,died,released_at,ended_at,left_censored
        A1,-3,1,,,
        A2,,1,2021-03-05,2021-03-01,
        A3,2,0,,,1
        A4,0,1,,,
    """
    first, second, third = refusal(tmp_path, TAGS_BLOCK, tags=tags).splitlines()
    assert "line 2, column 'days', value '-3.0': Tag A1 has a negative time" in first
    assert "Tag A2 ends before its release" in second
    assert "Tag A3 is left-censored but did not die" in third


def test_an_end_before_the_depths_begin_is_refused(tmp_path):
    files = {"tags": "tag,ended_at\na,2020-01-01", "depths": as_csv(a=[swimming(4)])}
    assert "Tag a ends at 2020-01-01" in refusal(tmp_path, BLOCKS, **files)


def test_two_rules_cannot_select_one_tag(tmp_path):
    study = BLOCKS + "[[fates]]\nname = 'x'\n[[fates]]\nname = 'y'\nwhere = { tag = 'a' }"
    said = refusal(tmp_path, study, tags="tag\na", depths=as_csv(a=[swimming(4)]))
    assert "'x' and 'y' each select tag a" in said
