"""The catch tables and limits of Tribuzio et al. (2009), Assessment of the shark stocks in the
Bering Sea.

computed_cells.csv holds each cell that the paper computed. `rounding` is how far the
rounding of the printed inputs can move it, and `corrected` is the value where the paper is wrong,
worked out from its own yearly cells.
"""

from contextlib import closing
from decimal import Decimal

import pytest

import sharkmort
from sharkmort.store.queries import fetch_rows
from tests.helpers import read_csv
from tests.papers.safe2009_bsai_sharks import FOLDER, printed_table

PRINTED = read_csv(FOLDER / "computed_cells.csv")
EXTRACTS = {
    "6": ("BSAI", "2009-10-07"),
    "ab1": ("GOA", "2008-10-03"),
    "ab2": ("GOA", "2009-06-08"),
    "ab4": ("BSAI", "2008-10-05"),
    "ab5": ("BSAI", "2009-06-08"),
}
FISHERY_TABLES = {
    "8": "spiny_dogfish",
    "9": "pacific_sleeper_shark",
    "10": "salmon_shark",
    "11": "other_unidentified_shark",
}
PERIODS = """
    select 'Total' as label, total_t as t, group_total_t as os, * from catch_period(1997, 2009)
    union all select 'Mean_to_2007', mean_t, group_mean_t, * from catch_period(1997, 2007)
    union all select 'Mean_to_2008', mean_t, group_mean_t, * from catch_period(1997, 2008)"""
STOCK = "coalesce(species, 'total_sharks')"


@pytest.fixture(scope="module")
def con(bundled):
    with closing(sharkmort.connect(bundled("safe2009_bsai_sharks"), read_only=True)) as opened:
        yield opened


def cells(con, query, *parameters):
    """Each row is a label, and a list of names and values."""
    return {
        f"{label} {name}": value
        for label, names, values in con.execute(query, parameters).fetchall()
        for name, value in zip(names, values, strict=True)
    }


def extract(con, region, vintage):
    return cells(
        con,
        f"""select year::varchar, ['total_sharks', 'os', 'percent'],
            [catch_t, group_catch_t, 100 * share_of_group]
        from catch_totals where region = $1 and vintage = $2
        union all select year::varchar, [species], [catch_t]
        from catch_by_species where region = $1 and vintage = $2
        union all select 'Percent', [species], [100 * share]
        from catch_species_shares where region = $1 and vintage = $2
        union all select label, [{STOCK}, concat(species || ' ', 'os')], [t, os]
        from ({PERIODS}) where region = $1 and vintage = $2""",
        region,
        vintage,
    )


def catch_changes(con, old, new):
    before, after = extract(con, *EXTRACTS[old]), extract(con, *EXTRACTS[new])
    periods = [key for key in before if key.startswith(("Total", "Mean")) and before[key]]
    return {key: 100 * (after[key] / before[key] - 1) for key in periods} | cells(
        con,
        """select year::varchar, [species], [100 * change] from catch_vintage_changes
        where region = $1 and old_vintage = $2 and is_consecutive
        union all select year::varchar, ['total_sharks', 'os', 'share'],
            [100 * change, 100 * group_change, 100 * share_change]
        from catch_total_changes where region = $1 and old_vintage = $2 and is_consecutive""",
        *EXTRACTS[old],
    )


def limit_changes(con, rule):
    return cells(
        con,
        f"""select block, [q || ' ' || {STOCK} for q in ['average_catch', 'ofl', 'abc']], amounts
        from (
            select species,
                unnest(['2008_vintage_t', '2009_vintage_t', 'percent_change']) as block,
                unnest([[old_statistic_t, old_ofl_t, old_abc_t],
                    [new_statistic_t, new_ofl_t, new_abc_t],
                    [100 * change, 100 * change, 100 * change]]) as amounts
            from harvest_vintage_changes where rule = ? and new_vintage = '2009-06-08'
        )""",
        rule,
    )


def fisheries(con, species):
    return cells(
        con,
        """select year::varchar, list(fishery) || ['total'], list(catch_t) || [sum(catch_t)]
        from catch_by_fishery where species = $1 group by year
        union all select 'Total', list(fishery) || ['total'], list(total_t) || [sum(total_t)]
        from catch_fishery_shares where species = $1
        union all select 'Percent', [fishery], [100 * share]
        from catch_fishery_shares where species = $1""",
        species,
    )


def advice(con):
    return cells(
        con,
        f"""select if(rule = 'bsai', '1997-2008', '1997-2007'),
            [q || ' ' || {STOCK} for q in ['average_catch', 'ofl', 'abc']], [ofl_t, ofl_t, abc_t]
        from (from harvest_specs union all by name from harvest_totals)
        where rule in ('bsai', 'bsai_to_2007')""",
    )


def past_limits(con):
    return cells(
        con,
        """select unnest(['2007', '2008']), ['abc'], [abc_t]
        from harvest_totals where rule = 'bsai_to_2005'
        union all select '2009', ['abc'], [old_abc_t] from harvest_vintage_changes
        where rule = 'bsai_to_2007' and species is null and new_vintage = '2009-06-08'
        union all select year::varchar, ['os'], [catch_t]
        from catch_against_limits where management_group is not null
        union all select year::varchar, ['total_sharks'], [catch_t]
        from harvest_against_catch where rule = 'bsai'""",
    )


def discard_averages(con):
    return cells(
        con,
        """select replace(lower(area), ' ', '_') || ' Average', [species], [100 * discarded]
        from catch_discard_averages""",
    )


OURS = {
    **{table: (extract, *place) for table, place in EXTRACTS.items()},
    **{table: (fisheries, species) for table, species in FISHERY_TABLES.items()},
    "2": (past_limits,),
    "7": (discard_averages,),
    "ab3": (catch_changes, "ab1", "ab2"),
    "ab6": (catch_changes, "ab4", "ab5"),
    "ab7": (limit_changes, "goa"),
    "ab8": (limit_changes, "bsai_to_2007"),
    "tier6": (advice,),
}


def half_digit(printed):
    return 0.5 * 10.0 ** Decimal(printed).as_tuple().exponent + 1e-9


@pytest.mark.parametrize("table", sorted({row["table"] for row in PRINTED}))
def test_computed_cells(con, table):
    compute, *arguments = OURS[table]
    ours = compute(con, *arguments)
    for row in (row for row in PRINTED if row["table"] == table):
        rounding = float(row["rounding"] or 0)
        if row["corrected"]:
            expected = pytest.approx(float(row["corrected"]), rel=1e-5, abs=rounding or None)
        else:
            expected = pytest.approx(
                float(row["printed"]), abs=half_digit(row["printed"]) + rounding
            )
        assert ours[row["cell"]] == expected, row


def assert_given_cells(table, ours, *, leave_out=()):
    """The paper's yearly cells, other than the sums that test_computed_cells covers."""
    compared = 0
    for row in printed_table(table):
        year = row.pop("row", None) or row.pop("year")
        for header, printed in row.items():
            key = f"{year} {header.removesuffix('_t')}"
            given = not header.startswith(("total_t", "total_sharks", "shark_percent"))
            if year.isdigit() and printed and given and key not in leave_out:
                value = ours[key.replace("total_other_species", "os")]
                assert value == pytest.approx(float(printed), abs=half_digit(printed)), key
                compared += 1
    assert compared > 20


@pytest.mark.parametrize("table", [*EXTRACTS, *FISHERY_TABLES])
def test_given_cells(con, table):
    compute, *arguments = OURS[table]
    # Table 8 prints as 0.1 what Table AA4 gives as 0.047.
    leave_out = ["2003 halibut"] if table == "8" else []
    assert_given_cells(table, compute(con, *arguments), leave_out=leave_out)


def test_halibut_fishery(con):
    query = "select year, [species], [catch_t] from catch_by_fishery where fishery = 'halibut'"
    assert_given_cells("aa4", cells(con, query))


def test_research_catches(con):
    query = """select year, ['t', 'number'], [coalesce(catch_t, 0), coalesce(number, 0)]
        from research_catch_totals"""
    ours = cells(con, query)
    for row in printed_table("13"):
        for unit in ("t", "number"):
            printed = sum(float(cell or 0) for name, cell in row.items() if name.endswith(unit))
            assert ours.get(f"{row['year']} {unit}", 0) == pytest.approx(printed)


def test_limits_in_force_and_discard_rates(con):
    limits = cells(
        con,
        """select year, ['other_species_tac_t', 'shark_abc_t'], [max(tac_t), max(abc_t)]
        from catch_against_limits group by year""",
    )
    for row in printed_table("2"):
        for name in ("other_species_tac_t", "shark_abc_t"):
            printed = None if row[name] == "N/A" else float(row[name])
            assert limits[f"{row['year']} {name}"] == printed
    rates = cells(
        con,
        """select replace(lower(area), ' ', '_') || ' ' || year, [species || '_percent'],
        [100 * discarded] from catch_discard_rates""",
    )
    printed = {
        f"{row['area']} {row['row']} {name}": float(cell)
        for row in printed_table("7")
        for name, cell in row.items()
        if name.endswith("percent") and row["row"].isdigit()
    }
    assert rates == pytest.approx(printed)


def test_management_method(con):
    query = "select distinct year, field(fields, 'management_method') from adopted_limits"
    printed = {int(row["year"]): row["management_method"] for row in printed_table("2")}
    assert dict(con.execute(query).fetchall()) == printed


def test_sleeper_catch_as_a_share_of_survey_biomass(con):
    """The text gives 445 t, 2.5%, and 17,647 t where its Tables 3 to 5 give 17,467 t."""
    [row] = fetch_rows(con, "from catch_share_of_biomass(1996, 2005) where rule = 'sleeper_shark'")
    assert (round(row["mean_catch_t"]), round(row["mean_biomass_t"])) == (445, 17_467)
    assert round(100 * row["share"], 1) == 2.5


def test_catch_passed_the_abc_in_eight_years_and_the_ofl_in_four(con):
    query = "select sum(above_abc::int), sum(above_ofl::int), count(*) from harvest_against_catch"
    assert con.execute(f"{query} where rule = 'bsai'").fetchall() == [(8, 4, 13)]


def test_check_finds_the_errata_and_nothing_else_in_the_catch(con):
    found = fetch_rows(con, "from warnings where code like 'catch%' or code like 'harvest%'")
    said = {row["code"]: row["message"] for row in found}
    assert len(found) == 3
    assert "pacific_sleeper_shark" in said["catch_repeated_series"]
    assert "repeats that of salmon_shark from 1997 to 2001" in said["catch_repeated_series"]
    assert "6.8 against 304 t in 1997" in said["catch_parts_do_not_sum"]
    assert "against 256 t in 2007" in said["catch_parts_do_not_sum"]
    assert "2004 in GOA" in said["catch_above_group"]
