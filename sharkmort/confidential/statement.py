"""Says in words what a public study withholds, and what could not be checked."""

from collections.abc import Iterator, Sequence

from sharkmort.confidential.holdings import Holdings
from sharkmort.confidential.withholding import Withholding
from sharkmort.display.numbers import format_percent
from sharkmort.display.wording import listed, plural, quoted, words

_YEARS = ("year", "bycatch")


def statement(found: Withholding, holdings: Holdings, rules_left_out: Sequence[str]) -> list[str]:
    unchecked_kinds = [kind for kind in holdings.agency if kind not in holdings.closed]
    closed_totals = [kind for kind in holdings.agency if kind in holdings.closed]
    sentences = [
        "This public version follows the rule of three: a value is withheld if it comes from"
        " fewer than three vessels, or if such a value could be worked out from it and the others."
    ]
    sentences += _shares(found)
    sentences += _unchecked(found)
    if unchecked_kinds:
        sentences.append(
            "We could not check the rule of three for the totals read as"
            f" {listed(map(words, unchecked_kinds))}, whose vessels are unknown;"
            " they are shown as given."
        )
    if closed_totals:
        sentences.append(
            f"The totals read as {listed(map(words, closed_totals))} name vessels, or count fewer"
            " than three, so all that rests on them is left out."
        )
    if rules_left_out:
        sentences.append(
            f"The results of {listed(map(quoted, rules_left_out))} are left out, because they could"
            " single out vessels or give a withheld value away."
        )
    if holdings.closed:
        sentences.append(
            "Records of trips, vessels and permits are left out, as is every other result that is"
            " not known to be safe."
        )
    elif len(sentences) == 1:
        sentences.append("The study holds no records of fishing vessels, and nothing is withheld.")
    return sentences


def _shares(found: Withholding) -> Iterator[str]:
    strata = {cell for cell in found.considered if cell[0] == "stratum"}
    if hidden := strata & found.cells:
        few = len(hidden & found.few)
        yield (
            f"Of {plural(len(strata), 'stratum', 'strata')} in all rules and years,"
            f" {_share(len(hidden), len(strata))} withheld: {few:,} with fewer than three vessels,"
            f" and {len(hidden) - few:,} more so that no total gives those away."
        )
        yield "If the strata shown add up to a total, a reader can tell that the rest are 0."
    elif strata:
        yield f"None of the {plural(len(strata), 'stratum', 'strata')} (0%) is withheld."
    if years := {cell for cell in found.considered if cell[0] in _YEARS}:
        share = _share(len(years & found.cells), len(years))
        yield f"Of {plural(len(years), 'year')} estimated in all rules, {share} withheld."
    if count := sum(cell[0] == "bycatch strata" for cell in found.cells):
        yield f"The strata of the unobserved fleet are withheld in {plural(count, 'year')}."
    if count := sum(cell[0] == "removals" for cell in found.cells):
        yield f"Removals are withheld in {plural(count, 'year')}, counted over all rules."


def _unchecked(found: Withholding) -> Iterator[str]:
    shown = found.unchecked - found.cells
    if count := sum(cell[0] == "stratum" for cell in shown):
        yield (
            f"We could not check the rule of three in {plural(count, 'stratum', 'strata')} whose"
            " vessels are unknown; such strata are withheld only if they have"
            " fewer than three trips."
        )
    if count := sum(cell[0] == "bycatch" for cell in shown):
        yield (
            f"We could not check the rule of three in {plural(count, 'year')} of logbooks or"
            " tickets whose vessels are unknown."
        )


def _share(part: int, whole: int) -> str:
    if not part:
        return "none (0%) is"
    return f"{part:,} ({format_percent(part / whole)}) {'is' if part == 1 else 'are'}"
