"""The public columns of catch advice. Advice that rests on a withheld value is left out."""

from collections.abc import Iterator

from sharkmort.confidential.books import VESSEL_COUNT, Key
from sharkmort.confidential.ledger import MIN_VESSELS
from sharkmort.confidential.policy import Policy, opened
from sharkmort.confidential.review import Review

# The number of animals measured is not named, because it may be a withheld catch seen.
_OPEN = {
    "advice_comparison": "section method species ofl_t advice_t reason",
    "advice_indices": "species year value series period is_surveyed",
    "advice_rules": "method index_rule year previous_t recent_years earlier_years has_buffer"
    " index_trigger multiplier mean_length_cm first_capture_cm lengths_rule linf_cm k discard_rate",
    "catch_advice": "species year method r f b m uncapped_t advice_t reason previous_t change"
    " buffer landings_t recent_mean earlier_mean last_index index_trigger mean_length_cm"
    " first_capture_cm reference_length_cm",
}
_FEW_MEASURED = f"""
    select 'advice', a.rule from internal.advice_animals as a
    inner join catch_advice as c on (a.study, a.rule, a.year) = (c.study, c.rule, c.year - 1)
    inner join (select distinct part_id, line, vessel from measured_animals) as m
        on (a.source_part_id, a.line) = (m.part_id, m.line)
    inner join (select distinct part_id, line, coalesce(trip, haul) as trip from catch) as t
        on (a.source_part_id, a.line) = (t.part_id, t.line)
    where a.study = $study and a.fork_length_cm >= a.first_capture_cm
    group by a.rule having {VESSEL_COUNT} < {MIN_VESSELS}"""


def _leaves_out(review: Review) -> Iterator[Key]:
    if not review.names("advice"):
        return
    hidden = {rule for level, rule, *_ in review.withheld if level == "index"}
    hidden |= {name for section, name in review.left_out if section in ("index", "biomass")}
    for rule, index in review.keys(
        "select rule, index_rule from advice_rules where study = $study"
    ):
        if index in hidden:
            yield "advice", rule
    if review.rows("from internal.advice_animals where study = $study limit 1"):
        yield from review.keys(_FEW_MEASURED)


POLICIES = [
    Policy(
        opened(_OPEN, ("abundance_indices", "measured_animals", "total_removals")),
        leaves_out=_leaves_out,
    )
]
