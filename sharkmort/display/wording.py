"""Small pieces of English that templates use as filters."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import groupby
from typing import Any

from sharkmort.display.numbers import format_number, is_known
from sharkmort.study.keys import as_text
from sharkmort.study.rule import Rule

LONGEST_RUN_NAME = 70
_OCEAN = re.compile(r"(?<![^\s_])(?:pacific|atlantic|caribbean|mediterranean|arctic)(?=_)")


def plain_text(value: Any) -> str:
    """Any value as words. An integer stays as it is, because it may be a year."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float) and value.is_integer() and abs(value) < 10_000:
        return str(int(value))
    if value is None or isinstance(value, float):
        return format_number(value)
    if isinstance(value, list | tuple):
        return listed(value)
    return str(value)


def listed(items: Iterable[Any], last: str = "and", most: int | None = None) -> str:
    """`a, b and c`; beyond `most` items, `a, b and 7 more`."""
    texts = [plain_text(item) for item in items]
    if most is not None and len(texts) > most + 1:
        texts[most:] = [f"{len(texts) - most:,} more"]
    if len(texts) < 2:
        return "".join(texts)
    return f"{', '.join(texts[:-1])} {last} {texts[-1]}"


def plural(count: float | None, one: str, several: str | None = None) -> str:
    if not is_known(count):
        return f"{'an unknown' if count is None else 'a withheld'} number of {several or one + 's'}"
    return f"{format_number(count)} {one if count == 1 else several or one + 's'}"


def runs(numbers: Iterable[Any]) -> str:
    """Whole numbers with each run shortened: `1995 to 1998 and 2001`."""
    ordered = sorted({int(number) for number in numbers if is_known(number)})
    pieces: list[Any] = []
    for _, pairs in groupby(enumerate(ordered), key=lambda pair: pair[1] - pair[0]):
        run = [number for _, number in pairs]
        pieces += [f"{run[0]} to {run[-1]}"] if len(run) > 2 else run
    return listed(pieces)


def in_years(years: Iterable[Any]) -> str:
    """`from 1995 to 1998` for one run, and otherwise `in 1995 to 1998 and 2001`."""
    spans = runs(years)
    return f"{'from' if re.fullmatch(r'[0-9]+ to [0-9]+', spans) else 'in'} {spans}"


def as_prose(
    message: str, rules: Iterable[str] = (), named: Callable[[str], str] | None = None
) -> str:
    """A warning, which is written for a terminal, as it should read in a paper."""
    for rule in rules:
        opening = f"In {named(rule)}," if named else f"Under {quoted(rule)},"
        message = message.replace(f"Under {rule},", opening)
    message = re.sub(r"(?<![^\s(])([a-z][a-z0-9_]*)=(?=\S)", lambda m: f"{words(m[1])} ", message)
    message = re.sub(r"(?<=Cox model )'[^']+'|(?<=animal with )\w+", lambda m: words(m[0]), message)
    return re.sub(r"(?<![^\s(])'([^']+)'(?!\w)", lambda found: quoted(found[1]), message)


def stratum_words(label: Any) -> str:
    """`mesh_size=>=8 in, quarter=3` as `mesh size >=8 in, quarter 3`: the values stay as typed."""
    return re.sub(r"(^|, )(\w+)=", lambda key: f"{key[1]}{words(key[2])} ", plain_text(label))


def run_name(rule: Rule) -> str:
    """What a rule is called in prose: its description if that can serve as a name."""
    first = re.split(r"(?<=\w\w)\.\s+(?=[A-Z])", (rule.description or "").strip())[0].rstrip(".")
    name = re.sub(r"^(This|It) (is|was) ", "", first)
    if not name or len(name) > LONGEST_RUN_NAME or re.match(r"(This|It) ", name):
        return words(rule.name)
    return name


def described(rule: Rule) -> str:
    """A rule's description as a sentence, which one that is only a name is not."""
    text = (rule.description or "").strip()
    if not text or re.match(r"(This|It) ", text) or re.search(r"\b(is|are|was|were)\b", text):
        return text and upper_first(text.rstrip(".")) + "."
    return f"It is described as {quoted(text.rstrip('.'))}."


def quoted(text: Any) -> str:
    return f"“{plain_text(text)}”"


def words(name: Any) -> str:
    """A code as words. Codes are in lower case, so the name of an ocean gets its capital back."""
    return _OCEAN.sub(lambda found: found[0].title(), plain_text(name)).replace("_", " ")


def upper_first(text: Any) -> str:
    shown = plain_text(text)
    return shown[:1].upper() + shown[1:]


def conditions(where: Mapping[str, Any]) -> str:
    """A rule's `where` in words."""
    return listed(f"{words(column)} {_condition(wanted)}" for column, wanted in where.items())


def differences(rule: Rule, base: Rule) -> str:
    """How a rule's keys differ from another's."""
    own, other = (
        one.model_dump(mode="json", by_alias=True, exclude={"name", "description"})
        for one in (rule, base)
    )
    return "; ".join(dict.fromkeys(_changes(own, other))) or "nothing"


def _changes(own: Mapping[str, Any], other: Mapping[str, Any]) -> Iterator[str]:
    for key, value in own.items():
        before = other.get(key)
        if value == before:
            continue
        if key == "where":
            yield conditions(value or {}) or "no filter"
        elif key == "fleets" and isinstance(before, list) and len(value) == len(before):
            for fleet, first in zip(value, before, strict=True):
                yield from _changes(fleet, first)
        elif key == "fleets":
            yield plural(len(value), "fleet")
        else:
            yield f"{words(key)}: {_setting(value)}"


def _setting(value: Any) -> str:
    if isinstance(value, dict):
        given = {key: own for key, own in value.items() if own not in (None, [], {})}
        return ", ".join(f"{words(key)} {_setting(own)}" for key, own in given.items()) or "none"
    if isinstance(value, list):
        return listed(map(_setting, value)) or "none"
    if isinstance(value, float):
        return f"{value:g}"
    return "none" if value is None else words(value)


def _condition(wanted: Any) -> str:
    if isinstance(wanted, list):
        return f"is {listed(map(_wanted, wanted), 'or')}"
    if not isinstance(wanted, dict):
        return f"is {_wanted(wanted)}"
    if "not" in wanted:
        return _condition(wanted["not"]).replace("is ", "is not ", 1)
    if len(wanted) == 2:
        return f"is from {wanted['from']} to {wanted['to']}"
    return f"is at least {wanted['from']}" if "from" in wanted else f"is at most {wanted['to']}"


def _wanted(value: Any) -> str:
    """Words are quoted, or they would run into the sentence."""
    return quoted(value) if isinstance(value, str) and value[:1].isalpha() else as_text(value)
