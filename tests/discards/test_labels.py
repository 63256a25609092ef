"""Trip targets, permit status and lengths, on a fishery small enough to work out on paper."""

import pytest
from pydantic import ValidationError

from sharkmort.topics.discards.rules.labels import Targets
from tests.helpers import build_study, column, one, query, refusal

FILES = {
    "trips": """
        trip,vessel,date,gear,area,kept_kg,port
        1,A,2020-01-05,net,n,1000,east
        2,A,2020-01-11,net,n,1000,west
    """,
    "hauls": "trip,haul,kept_kg\n1,1,250\n1,2,750\n2,1,1000\n",
    "catch": """
        trip,haul,species,fate,number,weight_kg,fork_length_cm,sex
        1,1,dogfish,kept,2,30,70,F
        1,2,dogfish,dead,1,3,85,M
        2,1,dogfish,live,1,2,74.9,F
        2,1,cod,kept,1,90,,
    """,
    "fleet": """
        trip,vessel,date,year,gear,area,kept_kg
        1,A,2020-01-05,2020,net,n,1000
        2,A,2020-01-11,2020,net,n,1000
        3,A,2020-01-12,2020,net,n,1000
        4,B,2020-01-06,2020,net,n,1000
        5,A,,2020,net,n,10
        6,C,,2020,net,n,10
    """,
    "landings": """
        trip,vessel,species,weight_kg
        1,A,dogfish,600
        1,A,blacktip,66
        1,A,cod,334
        2,A,dogfish,333
        2,A,cod,667
        3,A,dogfish,665
        3,A,cod,335
        4,B,dogfish,332
        4,B,cod,668
    """,
    "old_permits": "vessel,type,start_date,ceased\nZ,directed,2001-01-01,2002-01-01\n",
    "permits": """
        vessel,type,start_date,end_date
        A,directed,2020-01-05,2020-01-11
        B,incidental,2019-01-01,
        C,directed,2019-01-01,
    """,
}
KINDS = {"fleet": "fleet_totals", "landings": "trip_landings", "old_permits": "permits"}
DATA = "".join(f'[[data]]\nkind = "{KINDS.get(f, f)}"\nfile = "{f}.csv"\n' for f in FILES)
RULES = """
[[targets]]
name = "trip_target"
species = ["dogfish", "blacktip", "blaktip"]
[[targets]]
name = "blend"
method = "pseudo_blend"
[[targets]]
name = "on_deck"
species = ["dogfish"]
observed = "kept_catch"
[[permit_status]]
name = "directed"
where = { permit_type = "directed" }
[[lengths]]
name = "all"
[[lengths]]
name = "chosen"
by = ["sex", "port"]
where = { trip_target = "shark" }
bin_cm = 20
[[discards]]
name = "permitted"
per = "trips"
strata = ["year", "trip_target"]
where = { directed = "yes" }
[[discards]]
name = "blended"
per = "blend_kg"
strata = ["year", "blend"]
where = { blend = { not = "unknown" } }
"""


def stripped(files):
    return {name: "\n".join(map(str.strip, text.split("\n"))) for name, text in files.items()}


@pytest.fixture(scope="module")
def db(tmp_path_factory):
    study = DATA.replace('"fleet.csv"', '"fleet.csv"\nset = { trips = 1 }') + RULES
    return build_study(tmp_path_factory.mktemp("labels"), study, **stripped(FILES))


def labels(db, rule, kind, name="target", view="trip_targets"):
    return column(
        db, f"select {name} from {view} where rule = ? and kind = ? order by line", rule, kind
    )


def test_the_share_of_sharks_gives_the_target_with_the_thresholds_included(db):
    expected = ["shark", "mixed", "mixed", "other", "unknown", "unknown"]
    assert labels(db, "trip_target", "fleet_totals") == expected
    assert labels(db, "trip_target", "trips") == ["shark", "mixed"]
    assert labels(db, "trip_target", "hauls") == ["shark", "shark", "mixed"]


def test_hauls_share_their_trips_landings_as_they_do_its_kept_weight(db):
    assert labels(db, "trip_target", "hauls", "target_kg") == pytest.approx([166.5, 499.5, 333])


def test_observed_trips_can_take_their_target_from_the_kept_catch(db):
    assert labels(db, "on_deck", "trips") == ["shark", "other"]
    assert labels(db, "on_deck", "hauls") == ["shark", "shark", "other"]


def test_pseudo_blend_takes_the_heaviest_species_of_a_vessels_week(db):
    """Trips 1 and 2, Sunday and Saturday, land 1,001 kg of cod and 933 kg of dogfish."""
    assert labels(db, "blend", "fleet_totals")[:4] == ["cod", "cod", "dogfish", "cod"]
    assert labels(db, "blend", "fleet_totals", "target_kg") == [334, 667, 665, 668, None, None]


def test_the_pseudo_blend_estimate_is_per_kg_of_the_target(db):
    found = one(
        db,
        "from discard_strata where rule = 'blended' and stratum = 'blend=cod'"
        " and species = 'dogfish' and fate = 'dead' and measure = 'weight_kg'",
    )
    assert found["estimate"] == pytest.approx(3 / 1001 * (1001 + 668))


def test_a_permit_holds_on_its_first_and_last_day_and_for_a_year_that_it_spans(db):
    held = labels(db, "directed", "fleet_totals", "held", "permit_statuses")
    assert held == ["yes", "yes", "no", "no", "unknown", "yes"]


def test_labels_are_strata_and_filters_for_observers_and_fleet_alike(db):
    found = query(db, "from sampling_coverage where rule = 'permitted' order by stratum")
    assert [(row["stratum"], row["units_fleet"], row["coverage"]) for row in found] == [
        ("trip_target=mixed", 1, 1),
        ("trip_target=shark", 1, 1),
        ("trip_target=unknown", 1, 0),
    ]


def test_unknown_labels_and_a_misspelt_shark_are_warned_of(db):
    found = query(db, "from warnings where rule = 'trip_target' order by code")
    assert [(row["line"], row["value"]) for row in found] == [(6, None), (None, "blaktip")]
    assert "unknown in 2 of the 6 rows" in found[0]["message"]


def test_a_permit_history_whose_end_dates_went_unread_is_warned_of(db):
    warned = column(db, "select file from warnings where code = 'permits_without_ends'")
    assert warned == ["old_permits.csv"]


def test_mean_length_counts_each_animal_of_a_row(db):
    found = one(db, "from mean_lengths where rule = 'all'")
    assert (found["n"], found["mean_fork_length_cm"]) == pytest.approx((4, 74.975))
    assert found["sd_cm"] == pytest.approx(50.0025**0.5)


def test_length_classes_include_their_lower_end(db):
    classes = "select [from_cm, to_cm, number] from length_frequencies where rule = ? order by all"
    assert column(db, classes, "all") == [[70, 75, 3], [85, 90, 1]]
    assert column(db, classes, "chosen") == [[60, 80, 2], [80, 100, 1]]
    levels = column(db, "select level from mean_lengths where rule = 'chosen' order by all")
    assert levels == ["sex=female, port=east", "sex=male, port=east"]


def test_labels_that_would_be_quietly_wrong_are_refused(tmp_path):
    rules = """
        [[targets]]
        name = "port"
        species = ["dogfish"]
        [[targets]]
        name = "nothing"
        species = ["dogfish"]
        where = { vessel = "Z" }
        [[permit_status]]
        name = "directed"
        where = { permit_type = "Directed" }
    """
    files = stripped(FILES | {"landings": FILES["landings"].replace("4,B", "4,A")})
    assert "already gives trips an attribute of" in refusal(tmp_path, DATA + rules, **files)
    message = refusal(tmp_path, DATA + rules.replace('"port"', '"aim"'), **files)
    assert "fleet.csv, line 5, rule 'aim', value 'B': The landings matched" in message
    assert "rule 'nothing': No weights match any trip" in message
    assert "rule 'directed': No permit that this rule selects" in message


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"name": "target", "species": ["a"]}, "would hide the column `target`"),
        ({"name": "kept", "species": ["a"]}, "would hide the column `kept_kg`"),
        ({"name": "t"}, "list in `species`"),
        ({"name": "t", "species": ["a"], "by": ["gear"]}, "applies only to method"),
        ({"name": "t", "species": ["a"], "shark_from": 0.2}, "swap them"),
    ],
)
def test_keys_that_do_not_fit_are_refused(keys, message):
    with pytest.raises(ValidationError, match=message):
        Targets.model_validate(keys)
