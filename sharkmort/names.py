"""How users' names for columns and keys are compared."""

import re
from collections.abc import Iterable
from difflib import get_close_matches


def column_name(header: str) -> str:
    """The form in which headers are compared and stored: `Kept (lb)` becomes `kept_lb`."""
    spelled = header.casefold().replace("%", " percent ")
    return re.sub(r"[\W_]+", "_", spelled).strip("_") or header.strip()


def suggest(word: str, known: Iterable[str]) -> str:
    """A remedy for a name that is not known: the nearest, or else the choices."""
    by_folded = {name.casefold(): name for name in known}
    if nearest := get_close_matches(word.casefold(), by_folded, n=1):
        return f"Did you mean {by_folded[nearest[0]]!r}?"
    if not by_folded:
        return "There are none to choose from."
    return f"Choose from: {', '.join(sorted(by_folded.values())[:40])}."


def word_set(text: str) -> frozenset[str]:
    """A long list of words is easier to read without its quotation marks."""
    return frozenset(text.split())
