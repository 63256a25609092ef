"""What became of every row of the observers' files under an `[[index]]` rule."""

from sharkmort.store.queries import Row, literal
from sharkmort.topics.discards.rules.discards import Discards
from sharkmort.topics.modelling.steps.stand_ins import StandIns


def account_rows(selection: StandIns, rule: Discards) -> list[Row]:
    """Those of the rule that stands in, for which kept catch counts as discarded."""
    selection.assume_fleet()
    per, unit = literal(rule.denominator), literal(rule.sampling_unit)
    macros = {
        "trip_accounts": f", {per}, {unit}",
        "haul_accounts": f", {per}",
        "catch_accounts": "",
    }
    rows = [
        row
        for macro, more in macros.items()
        for row in selection.rows(
            "select 'index' as section, * exclude (row_count), row_count as rows"
            f" from internal.{macro}($study, $rule{more}) where measure is not null order by all",
            [macro],
        )
    ]
    given = {(r["kind"], r["file"], r["measure"]) for r in rows if r["amount"] is not None}
    return [row for row in rows if (row["kind"], row["file"], row["measure"]) in given]
