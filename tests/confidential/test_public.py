"""What a public study shows and says."""

import re
import shutil
from contextlib import closing
from pathlib import Path

import pytest

import sharkmort
from sharkmort.confidential.descriptions import COLUMNS
from sharkmort.confidential.gate import Gate
from sharkmort.confidential.identities import is_identifying
from sharkmort.confidential.policy import Mask, Open, declared, policies
from sharkmort.confidential.public import public_study
from sharkmort.exports.study_views import study_views
from sharkmort.store.database import open_database
from sharkmort.store.definitions import qualified
from sharkmort.store.queries import fetch_rows, relation_types
from sharkmort.store.sql_files import result_views
from tests.confidential.example import CATCH, DATA, FILES, FLEET, OTHER_FILES, STUDY, TRIPS
from tests.helpers import build_study, query, write_study
from tests.reports.reading_back import tables_in, text_in

IDS = ("fv-", "trip-", "hx")
# The catch and estimates of 2020's east and south, and of 2022; and the lone vessel's position.
SECRETS = {311, 330, 622, 770, 7153, 14306, 173, 346, 7093, 14186, 937, 38417, 33.37, 77.77}
MARKS = ("part_id", "file_sha256")
SENSITIVE = (
    *("discard_estimates", "total_removals", "at_vessel_mortality", "mean_lengths", "accounts"),
    *("readings", "map_cells", "model_fits", "abundance_indices"),
)


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    return build_study(tmp_path_factory.mktemp("public"), STUDY, **FILES)


def read_public(db, *relations):
    with closing(open_database(Path(db))) as con:
        views = study_views(con, "test", None, public=True)
        read = {name: views.rows(name) for name in relations or views.with_data()}
        return {name: [] for name in views.queries} | read, views.confidentiality


@pytest.fixture(scope="module")
def public(db):
    return read_public(db)


def dead(rows, *keys, species="dogfish"):
    return {
        tuple(row[key] for key in keys): row
        for row in rows
        if (row["rule"], row["fate"], row["measure"]) == ("base", "dead", "number")
        if row["species"] == species
    }


def test_the_worked_example(public):
    strata = dead(public[0]["discard_strata"], "year", "stratum")
    assert strata[2020, "area=north"]["estimate"] == 1200
    for area in ("south", "east"):
        row = strata[2020, f"area={area}"]
        assert (row["withheld"], row["reason"]) == (True, "Withheld as confidential")
        assert not [value for value in row.values() if type(value) is float]
    years = dead(public[0]["discard_estimates"], "year")
    assert years[2020,]["estimate"] == pytest.approx(1200 + 770 + 7153)
    # With the number seen as well, two equations would give the two withheld strata.
    # The calibrated limits are built on that number too.
    assert {"observed", "ci_low"} <= set(years[2020,]["withheld_columns"])
    assert years[2020,]["variance"] > 0
    assert years[2022,]["withheld"]


def test_a_fleet_of_one_vessel_is_not_given_away_by_the_share_left_out(public):
    assert dead(public[0]["discard_strata"], "year", "stratum")[2021, "area=west"]["withheld"]
    year = dead(public[0]["discard_estimates"], "year")[2021,]
    assert year["estimate"] == 300
    assert (year["unobserved_share"], year["units_fleet"]) == (None, None)


def test_what_is_built_on_a_withheld_year_is_withheld_or_left_out(public):
    relations, statement = public
    assert {row["year"] for row in relations["total_removals"] if row["withheld"]} == {2022}
    assert relations["harvest_totals"] == relations["harvest_catch"] == []
    assert "“by_boat” and “limit” are left out" in " ".join(statement)


def test_no_relation_holds_an_id(public):
    relations, _ = public
    assert not relations.keys() & {"trips", "catch", "fleet_totals", "discard_units", "parts"}
    assert len(relations["tags"]) == 4
    for name, rows in relations.items():
        assert not [mark for mark in IDS if mark in repr(rows).lower()], name


def test_the_count_of_animals_measured_is_withheld_with_the_catch_seen(public):
    lengths = {row["year"]: row for row in public[0]["mean_lengths"] if row["species"] == "dogfish"}
    assert lengths[2020]["withheld_columns"] == ["n"]
    assert lengths[2020]["mean_fork_length_cm"] == pytest.approx(
        (12 * 70 + 7 * 80 + 311 * 90) / 330
    )
    assert public[0]["length_frequencies"] == []


def test_an_upper_limit_is_withheld_where_it_rests_on_a_withheld_years_catch(public):
    year = dead(public[0]["discard_estimates"], "year", species="white shark")[2021,]
    assert (year["estimate"], year["ci_low"], year["ci_high"]) == (0, 0, None)
    assert "ci_high" in year["withheld_columns"]


def test_a_map_shows_only_cells_of_three_vessels_that_give_nothing_away(public):
    cells = {
        (row["rule"], row["latitude"], row["longitude"], row["units"])
        for row in public[0]["map_cells"]
    }
    # The east has three vessels, but is withheld for the sake of the south. No haul is marked.
    assert cells == {("effort", 40, -70, 7), ("rates", 40, -70, 7)}


def test_a_model_shows_its_years_but_not_its_strata(public):
    relations, _ = public
    modelled = {
        row["year"]: row["withheld"]
        for row in relations["discard_totals"]
        if row["rule"] == "model"
    }
    assert (modelled[2021], modelled[2022]) == (False, True)
    assert not [row for row in relations["discard_strata"] if row["rule"] == "model"]
    assert not relations.keys() & {"model_coefficients", "model_residuals", "model_totals"}
    index = {
        row["year"]: row for row in relations["abundance_indices"] if row["species"] == "dogfish"
    }
    assert index[2021]["cpue"] > 0
    assert (index[2021]["relative"], index[2022]["cpue"], index[2020]["nominal"]) == (None,) * 3


def test_the_accounts_are_of_open_files_only(public):
    for view in ("accounts", "readings"):
        assert {row["kind"] for row in public[0][view]} == {"length_weight"}


def test_no_public_number_changes_with_what_one_vessel_caught_or_where(db, public, tmp_path):
    """Figures and pages are made from these same rows, so they cannot change either."""
    twin = shutil.copy(db, tmp_path)
    sharkmort.build(write_study(tmp_path, STUDY, **OTHER_FILES), twin)
    for name in SENSITIVE:
        assert contents(query(db, f"from {name}")) != contents(query(twin, f"from {name}")), name
    relations, statement = read_public(twin)
    assert [n for n, rows in relations.items() if contents(rows) != contents(public[0][n])] == []
    assert statement == public[1]


def contents(rows):
    """Each row as text, less the file's bookkeeping, by which confidential files are numbered."""
    texts = (
        repr([f"{v:.7g}" if type(v) is float else v for k, v in row.items() if k not in MARKS])
        for row in rows
    )
    return sorted(re.sub(r"Confidential file \d+", "", text) for text in texts)


def test_the_page_holds_no_id_and_no_withheld_number(db, tmp_path):
    """Its text, its alt texts, and the traces and unrounded tables in its script."""
    page = sharkmort.report("test", tmp_path / "public.html", db, public=True).read_text("utf-8")
    page = re.sub(r"base64,[^\"]+|\b[0-9a-f]{12,}\b|<style.*?</style>", "", page, flags=re.DOTALL)
    page = re.sub(
        r"<svg.*?</svg>", lambda svg: re.sub(r"<[^>]*>", " ", svg[0]), page, flags=re.DOTALL
    )
    assert not re.findall(r"fv-[a-z]+|trip-\d+|\bhx\d|\bnan\b ", page.lower())
    numbers = {float(one.replace(",", "")) for one in re.findall(r"\d+(?:,\d{3})*(?:\.\d+)?", page)}
    numbers |= {float(one) for one in re.findall(r"\d+(?:\.\d+)?", page)}
    assert not numbers & SECRETS
    assert 9123 in numbers
    assert "Of 12 strata in all rules and years" in " ".join(page.split())


def test_every_result_is_allowed_or_declared_closed(public):
    allowed = {name for policy in policies() for name in policy.views} | COLUMNS.keys()
    assert not (undecided := sorted(result_views().keys() - allowed - declared("closed"))), (
        f"{', '.join(undecided)}: in the schema `results`, but neither allowed in public nor"
        " declared closed. Name each in `views` or `closed` in its topic's public.py"
    )
    lost = sorted(result_views().keys() & allowed - public[0].keys())
    assert not lost, f"{lost}: allowed, but a confidential kind that no mask covers is behind them"


def test_the_columns_that_are_allowed_exist_and_hold_no_ids(db):
    with closing(open_database(db)) as con:
        types = relation_types(con)
    for name, allowed in (item for policy in policies() for item in policy.views.items()):
        if isinstance(allowed, Open):
            named = allowed.columns.split()
        else:
            named = f"{allowed.labels} {allowed.values}".split()
        assert qualified(name) == name
        assert not [one for one in named if is_identifying(one) or one in ("fields", "attributes")]
        # One mask may serve several views.
        assert not isinstance(allowed, Open) or not set(named) - types[name].keys(), name


def test_a_column_that_is_not_named_is_empty(db):
    with closing(open_database(db)) as con:
        gate = Gate(con, "test", [], [])
        for gated in (
            gate.opened("trips", Open("year")),
            gate.masked("trips", Mask(frozenset(), "year"), nan=True),
        ):
            filled = {k for row in fetch_rows(con, gated) for k, v in row.items() if v is not None}
            assert filled - {"withheld", "withheld_columns"} == {"study", "year"}


def test_a_template_sees_no_more_than_the_paper_and_its_sums_are_withheld(db, tmp_path):
    (tmp_path / "own.j2").write_text(
        "{{ value('select count(*) from trips') }}"
        " {{ value('select count(*) from loaded_trips') }}\n"
        '{% call table(rows("select year, sum(estimate) as n from discard_strata'
        " where rule = 'base' and species = 'dogfish' and measure = 'number'"
        ' group by all order by all"),'
        ' [year(), number("n", "Discards")]) %}Sums.{% endcall %}'
    )
    path = sharkmort.report(
        "test", tmp_path / "a.xlsx", db, template=tmp_path / "own.j2", public=True
    )
    assert "0 0" in text_in(path).splitlines()
    assert tables_in(path)[0].column("Discards") == ["C", 300, "C"]


def test_unknown_vessels_are_said_to_be_unchecked(tmp_path):
    unknown = 'file = "trips.csv"\nignore = ["vessel", "hull_mark"]'
    study = DATA.replace('file = "trips.csv"', unknown)
    study += '[[discards]]\nname = "each"\nbased_on = "base"\nwhere = { year = 2021 }'
    db = build_study(tmp_path, study, trips=TRIPS, catch=CATCH, fleet=FLEET)
    relations, statement = read_public(db, "discard_strata")
    strata = dead(relations["discard_strata"], "year", "stratum")
    assert strata[2020, "area=south"]["estimate"] == pytest.approx(7153)
    assert strata[2022, "area=south"]["withheld"]  # one trip is one vessel
    assert "could not check the rule of three in 5 strata" in " ".join(statement)
    assert "Of 8 strata in all rules and years, 3 (37.5%) are withheld" in " ".join(statement)


def test_strata_that_are_vessels_are_not_named_and_nor_may_a_rule_be(tmp_path):
    study = DATA.replace('"area"]', '"hull_mark"]')
    fleet = "year,hull_mark,trips\n" + "".join(f"2020,HX{n},50\n" for n in range(1, 8))
    db = build_study(tmp_path, study, trips=TRIPS, catch=CATCH, fleet=fleet)
    relations, _ = read_public(db, "discard_strata", "discard_estimates", "sampling_coverage")
    assert relations["discard_strata"] == relations["sampling_coverage"] == []
    assert not dead(relations["discard_estimates"], "year")[2020,]["withheld"]
    sharkmort.build(write_study(tmp_path, study.replace('"base"', '"no_FV-Echo"')), db)
    with pytest.raises(sharkmort.InputError, match="This name holds 'FV-Echo'"):
        read_public(db)


def test_logbooks_of_two_vessels(tmp_path):
    study = """
        [[data]]
        kind = "survey_stations"
        file = "sets.csv"
        wide = { number = ["dogfish"] }
        [[data]]
        kind = "longline_logbooks"
        file = "logbooks.csv"
        [[survey_bycatch]]
        name = "halibut"
    """
    db = build_study(
        tmp_path,
        study,
        sets="year,haul,area,hooks,dogfish\n"
        + "".join(f"{y},{n},{a},100,2\n" for y in (2020, 2021) for n, a in enumerate("AABB")),
        logbooks="year,area,vessel,hooks\n2020,A,a,100\n2020,A,b,100\n2020,A,c,100\n2020,B,d,100\n"
        "2021,A,a,100\n2021,B,b,100\n",
    )
    relations, _ = read_public(db, "survey_bycatch_estimates", "survey_bycatch_strata")
    estimates = {row["year"]: row["estimate"] for row in relations["survey_bycatch_estimates"]}
    assert estimates == {2020: pytest.approx(8), 2021: None}
    assert all(row["withheld"] for row in relations["survey_bycatch_strata"])


@pytest.mark.parametrize(("column", "cell"), [("vessel_name", "FV-Alpha"), ("vessels", 2)])
def test_a_catch_history_of_single_vessels_is_left_out(tmp_path, column, cell):
    history = f"year,species,catch_t,{column}\n2020,dogfish,5,{cell}\n"
    db = build_study(tmp_path, '[[data]]\nkind = "catch_history"\nfile = "a.csv"', a=history)
    with closing(open_database(db)) as con:
        public = public_study(con, "test")
    assert not public.relations.keys() & {"catch_history", "catch_by_species", "harvest_specs"}
    assert "name vessels" in " ".join(public.statement)
