"""`init --from` drafts a study, and leaves what it cannot tell for `build` to ask."""

import re
import tomllib

import pytest

import sharkmort
from sharkmort.drafting.writing import draft_study
from sharkmort.study.study_file import read_study
from tests.helpers import ROOT, column, shared

FILES = {
    "obs.csv": "TRIP_ID,Set No,Haul Date,Zone,Hooks,SPECIES_CODE,DISP,Count\n"
    "T1,1,14/03/2021,N,1000,tope,D,2\nT1,1,14/03/2021,N,1000,skate,A,1\n"
    "T1,2,15/03/2021,N,1000,tope,D,3\nT2,1,20/04/2021,N,1000,tope,D,4\n"
    "T2,2,21/04/2021,N,1000,tope,D,3\nT2,2,21/04/2021,N,1000,tope,RX,9\n",
    "logbook.csv": "Yr,Zone,Trips,Hooks ('000),LANDED\n2021,N,20,40,5000\n",
}


def test_a_draft_asks_what_it_cannot_tell_and_then_builds(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    text = draft_study(tmp_path, [tmp_path / name for name in FILES])
    study = tmp_path / "study.toml"
    study.write_text(text)
    with pytest.raises(sharkmort.InputError) as caught:
        read_study(study)
    code, unit = caught.value.faults
    assert ("fate is RX" in code.message, "unit of LANDED" in unit.message) == (True, True)
    assert text.splitlines()[code.line - 1].startswith('RX = "?"')
    excerpt, *_ = re.findall(r"```ini\n(.*?)```", (ROOT / "docs/tutorial.md").read_text(), re.S)
    assert set(excerpt.splitlines()) <= set(text.splitlines())
    study.write_text(text.replace('"?"', '"kept"', 1).replace('"?"', '"lb"'))
    sharkmort.build(study, tmp_path / "db.duckdb")
    dead = "select estimate from discard_estimates where species = 'tope' and fate = 'dead'"
    assert column(tmp_path / "db.duckdb", dead) == [pytest.approx(12 / 4000 * 40_000)]


def test_a_table_of_years_by_species_is_a_catch_history(tmp_path):
    (tmp_path / "catch.csv").write_text("Year,Spiny dogfish,Tope,Total\n2019,5,2,7\n2020,6,3,9\n")
    [block] = tomllib.loads(draft_study(tmp_path, [tmp_path / "catch.csv"]))["data"]
    assert (block["kind"], block["units"]) == ("catch_history", {"catch_t": "?"})
    assert block["wide"] == {"catch_t": ["Spiny dogfish", "Tope"]}


@pytest.mark.parametrize(
    ("folder", "files", "kinds", "wide", "rule"),
    [
        (
            "nz_trawl",
            "observed_tows.csv fleet_effort.csv",
            "hauls fleet_totals",
            ("weight_kg", "SND"),
            ("hauls", ["year", "area"]),
        ),
        (
            "llsim",
            "observer_trips.csv logbook_trips.csv.gz",
            "trips fleet_totals",
            ("number", "BUM"),
            ("effort", ["year", "area", "fleet"]),
        ),
        (
            "longline_adfg_seak",
            "ADFG_SEAK_LL2022.csv",
            "survey_stations",
            ("number", "dogf_no"),
            None,
        ),
    ],
)
def test_published_files_get_the_design_that_their_sources_use(
    tmp_path, folder, files, kinds, wide, rule
):
    text = draft_study(tmp_path, [shared("reference", folder, name) for name in files.split()])
    study = tomllib.loads(text)
    assert '"?"' not in text
    assert [block["kind"] for block in study["data"]] == kinds.split()
    assert wide[1] in study["data"][0]["wide"][wide[0]]
    assert [(r["per"], r["strata"]) for r in study.get("discards", [])] == [rule] * bool(rule)
