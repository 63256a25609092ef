"""Says in words what a public study withholds, and what could not be checked."""

from collections.abc import Sequence

from sharkmort.confidential.holdings import Holdings
from sharkmort.confidential.policy import policies
from sharkmort.confidential.review import Review
from sharkmort.display.numbers import format_percent
from sharkmort.display.wording import listed, quoted, words


def statement(review: Review, holdings: Holdings, rules_left_out: Sequence[str]) -> list[str]:
    unchecked_kinds = [kind for kind in holdings.agency if kind not in holdings.closed]
    closed_totals = [kind for kind in holdings.agency if kind in holdings.closed]
    sentences = [
        "This public version follows the rule of three: a value is withheld if it comes from"
        " fewer than three vessels, or if such a value could be worked out from it and the others."
    ]
    sentences += [sentence for policy in policies() for sentence in policy.says(review)]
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


def share(part: int, whole: int) -> str:
    """A count with its verb, such as "3 (37.5%) are"."""
    if not part:
        return "none (0%) is"
    return f"{part:,} ({format_percent(part / whole)}) {'is' if part == 1 else 'are'}"
