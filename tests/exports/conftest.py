import pytest

import sharkmort
from tests.helpers import write_study

FLEET = """
    name = "fleet"
    title = "=HYPERLINK(1)"

    [[data]]
    kind = "trips"
    file = "trips.csv"

    [[data]]
    kind = "catch"
    file = "catch.csv"

    [[data]]
    kind = "fleet_totals"
    file = "fleet.csv"

    [[data]]
    kind = "catch_history"
    file = "landings.csv"
    set = { species = "dogfish", component = "landings" }

    [[discards]]
    name = "ratio"
    per = "trips"
    strata = ["year"]

    [[mortality]]
    name = "panel"
    method = "fixed"
    rates = { trawl = { low = 0.1, base = 0.25, high = 0.5 } }

    [[removals]]
    name = "all"
    landings = { component = "landings" }
    [[removals.fleets]]
    name = "trawl\\n2020 1 1 999 1"
    discards = "ratio"
    mortality = "panel"
    gear = "trawl"

    [[removals]]
    name = "a sensitivity run"
    based_on = "all"
    landings = { year = 2020 }
    """
TRIPS = """
    trip,vessel,year,area
    secret1,Hidden1,2020,=1+1
    secret2,Hidden2,2020,@SUM(A1)
    secret3,Hidden3,2020,-12
    secret4,Hidden1,2020,-2+3
    secret5,Hidden1,2021,NA
    secret6,Hidden2,2021,+A1
    secret7,Hidden3,2021,007
    secret8,Hidden1,2022,a
    secret9,Hidden1,2022,a
    """
CATCH = """
    trip,species,fate,number
    secret1,dogfish,dead,200
    secret2,dogfish,dead,200
    secret1,dogfish,live,200
    secret2,dogfish,live,200
    secret3,dogfish,live,200
    secret4,dogfish,live,200
    secret8,dogfish,dead,77
    """
HISTORY = """
    name = "agency"

    [[data]]
    kind = "catch_history"
    file = "history.csv"
    """
HISTORY_ROWS = """
    region,vintage,year,species,catch_t
    east,2005-06-01,2001,skate,90
    east,2006-06-01,2001,skate,1
    east,2006-06-01,2002,skate,2
    east,2006-06-01,2004,skate,4
    east,2006-06-01,2006,skate,6
    east,2006-06-01,2001,ray,10
    east,2006-06-01,2002,ray,20
    west,2006-06-01,2001,skate,7
    """


@pytest.fixture(scope="session")
def exports_db(tmp_path_factory):
    """Revision 1 is `fleet`, 2 is `agency`, and 3 doubles the fleet's trips of 2022."""
    folder = tmp_path_factory.mktemp("exports")
    db = folder / "test.duckdb"
    landings = "year,number\n2020,500\n2021,40\n2022,0\n"
    files = {"trips": TRIPS, "catch": CATCH, "landings": landings}
    fleet = "year,trips\n2020,10\n2021,10\n2022,{}\n"
    sharkmort.build(write_study(folder, FLEET, fleet=fleet.format(10), **files), db)
    sharkmort.build(write_study(folder / "agency", HISTORY, history=HISTORY_ROWS), db)
    sharkmort.build(write_study(folder, FLEET, fleet=fleet.format(20)), db)
    return db
