"""A study small enough to work out on paper: 6 dead sharks on 3 of 30 trips make 60."""

TOML = """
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
strata = ["year"]

[[mortality]]
name = "panel"
method = "fixed"
rates = { trawl = { low = 0.1, base = 0.25, high = 0.5 } }

[[removals]]
name = "all"
fleets = [{ discards = "base", mortality = "panel", gear = "trawl" }]
"""
FILES = {
    "trips": "trip,year,area\na,2020,N\nb,2020,N\nc,2020,S\n",
    "catch": "trip,species,fate,number\na,SND,dead,2\nb,SND,dead,4\nb,SND,live,8\n",
    "fleet": "year,area,trips\n2020,N,20\n2020,S,10\n",
}
DEAD = "select estimate from discard_estimates where fate = 'dead' and rule = 'base'"
TOTAL = "select total from total_removals where scenario = 'base'"
