"""The example of docs/confidentiality.md, a year in which the fleet of the west was one vessel,
and a year in which one vessel was observed and caught the only white sharks."""

TRIPS = """
    trip,vessel,hull_mark,year,area,latitude,longitude
    TRIP-01,FV-Alpha,HX1,2020,north,40.1,-69.1
    TRIP-02,FV-Bravo,HX2,2020,north,40.2,-69.2
    TRIP-03,FV-Cobra,HX3,2020,north,40.3,-69.3
    TRIP-04,FV-Delta,HX4,2020,north,40.4,-69.4
    TRIP-05,FV-Alpha,HX1,2020,east,38.1,-66.1
    TRIP-06,FV-Bravo,HX2,2020,east,38.2,-66.2
    TRIP-07,FV-Cobra,HX3,2020,east,38.3,-66.3
    TRIP-08,FV-Echo,HX5,2020,south,35.1,-74.1
    TRIP-09,FV-Echo,HX5,2020,south,35.2,-74.2
    TRIP-10,fv-echo,HX5,2020,south,35.3,-74.3
    TRIP-11,FV-Foxtrot,HX6,2020,south,35.4,-74.4
    TRIP-12,FV-Alpha,HX1,2021,north,40.5,-69.5
    TRIP-13,FV-Bravo,HX2,2021,north,40.6,-69.6
    TRIP-14,FV-Cobra,HX3,2021,north,40.7,-69.7
    TRIP-15,FV-Echo,HX5,2022,south,33.37,-77.77
"""
CATCH = """
    trip,species,fate,number,weight_kg,fork_length_cm
    TRIP-01,dogfish,dead,12,24,70
    TRIP-06,dogfish,dead,7,14,80
    TRIP-08,dogfish,dead,311,622,90
    TRIP-12,dogfish,dead,3,6,
    TRIP-15,dogfish,dead,173,346,
    TRIP-15,white shark,dead,937,9370,100
"""
FLEET = """
    year,area,trips,vessels
    2020,north,400,20
    2020,east,330,20
    2020,south,92,5
    2021,north,300,20
    2021,west,57,1
    2022,south,41,5
"""
TAGS = "tag,days,died,vessel\n1,30,0,FV-Alpha\n2,30,0,FV-Alpha\n3,30,0,FV-Bravo\n4,30,0,FV-Bravo\n"
FILES = {
    "trips": TRIPS,
    "catch": CATCH,
    "fleet": FLEET,
    "tags": TAGS,
    "sizes": "species,a,b\ndogfish,5e-6,3\n",
}
# The lone vessel of 2022 fished elsewhere, and caught other white sharks.
OTHER_FILES = FILES | {
    "trips": TRIPS.replace("33.37,-77.77", "31.5,-79.5"),
    "catch": CATCH.replace("937,9370,100", "41,615,110"),
}
DATA = """
    [[data]]
    kind = "trips"
    file = "trips.csv"
    [[data]]
    kind = "catch"
    file = "catch.csv"
    [[data]]
    kind = "fleet_totals"
    file = "fleet.csv"
    [[discards]]
    name = "base"
    per = "trips"
    strata = ["year", "area"]
"""
STUDY = f"""
    description = "Trips of FV-Echo were long."
    {DATA}
    [[discards]]
    name = "fewer"
    based_on = "base"
    description = "Without TRIP-04."
    where = {{ hull_mark = {{ not = "HX4" }}, vessel = {{ not = "FV-Delta" }} }}
    [[discards]]
    name = "model"
    estimator = "model"
    per = "trips"
    terms = ["area"]
    where = {{ area = {{ not = "west" }} }}
    [[lengths]]
    name = "measured"
    [[index]]
    name = "index"
    per = "trips"
    [[data]]
    kind = "length_weight"
    file = "sizes.csv"
    [[data]]
    kind = "tags"
    file = "tags.csv"
    [[survival]]
    name = "by_boat"
    by = "vessel"
    [[mortality]]
    name = "panel"
    method = "fixed"
    rates = {{ trawl = 0.5 }}
    [[removals]]
    name = "all"
    fleets = [{{ discards = "base", mortality = "panel", gear = "trawl" }}]
    [[harvest]]
    name = "limit"
    tier = 6
    removals = "all"
    years = {{ from = 2020, to = 2022 }}
    [[map]]
    name = "effort"
    show = "effort"
    [[map]]
    name = "rates"
    show = "catch_rate"
    [[map]]
    name = "hauls"
    show = "effort"
    cell_degrees = 0
"""
