"""Writes the guesses as a study file, each with its reason, and marks what they leave open."""

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb

from sharkmort.drafting import vocabulary
from sharkmort.drafting.first_rule import first_rule
from sharkmort.drafting.guesses import FLEET, Guess, guess_blocks, wide_measure
from sharkmort.drafting.profiles import Column, profiles
from sharkmort.names import column_name
from sharkmort.reading import dates, numbers, years
from sharkmort.reading.columns import is_amount, spellings
from sharkmort.reading.scales import Quantity
from sharkmort.study.kind import Kind, all_kinds
from sharkmort.study.study_file import DECIDE, UNDECIDED

_OPENING = f"""\
# A draft, from a look at your files. Each guess has its reason beside it: check them all.
# `sharkmort build study.toml` asks for any line that is marked {DECIDE[:-1]}.
"""
_MAX_CODES = 30


def draft_study(home: Path, files: Sequence[Path]) -> str:
    with duckdb.connect() as con, TemporaryDirectory() as scratch:
        guesses = guess_blocks(profiles(con, files, home, Path(scratch)))
        lines = [_OPENING, f"name = {_text(column_name(home.resolve().name) or 'my_study')}"]
        lines += _fishing_year(guesses)
        for guess in guesses:
            lines += ["", *_block(guess, guesses)]
        lines += [
            "",
            *(_line(key, value, why) if value else key for key, value, why in first_rule(guesses)),
        ]
    return "\n".join(lines).rstrip() + "\n"


def _text(value: object) -> str:
    """JSON's strings and lists are TOML's too."""
    return json.dumps(value, ensure_ascii=False).replace("\x7f", "\\u007f")


def _key(name: str) -> str:
    return name if re.fullmatch(r"[A-Za-z0-9_-]+", name) else _text(name)


def _comment(text: str) -> str:
    return "# " + "".join(letter if letter.isprintable() else " " for letter in text)


def _line(key: str, value: object, why: str = "") -> str:
    setting = f"{key} = {_text(value)}"
    return f"{setting:<34}  {_comment(why)}" if why else setting


def _question(key: str, question: str) -> str:
    return f"{f'{key} = {UNDECIDED}':<34}  {_comment(f'{DECIDE} {question}')}"


def _fishing_year(guesses: list[Guess]) -> Iterator[str]:
    stated = [guess.columns["year"] for guess in guesses if "year" in guess.columns]
    texts = [text for column in stated for text in column.levels]
    texts += [column.header for guess in guesses for column in guess.year_headers]
    split = next((text for text in texts if "/" in (years.in_header(text) or "")), None)
    is_fishing = any(column.name.startswith(("f", "season")) for column in stated)
    is_dated = any("date" in g.columns and "year" not in g.columns for g in guesses)
    if split or (is_fishing and is_dated):
        yield _question("year_starts", 'On which day does the fishing year start, such as "10-01"?')
        example = split or "2019/20"
        yield _question("year_named", f'Is {example} named by its "start" or its "end"?')


def _block(guess: Guess, guesses: list[Guess]) -> Iterator[str]:
    table = guess.table
    place = [_line("file", table.file), *([_line("sheet", table.sheet)] if table.sheet else [])]
    if guess.kind is None:
        headers = ", ".join(column.header for column in table.columns[:12])
        if table.sheet and any(other.kind and other.table.file == table.file for other in guesses):
            yield _comment(f"{table.sheet} of {table.file} is left out. Its headers are: {headers}")
            return
        question = (
            f"What is one row of this file? docs/study-file.md lists the kinds. It has: {headers}"
        )
        yield from ["[[data]]", _question("kind", question), *place]
        return
    kind = all_kinds()[guess.kind]
    yield from ["[[data]]", _line("kind", kind.name, f"Guessed: {guess.why}."), *place]
    if guess.one_per:
        why = "Hauls that caught nothing must be in the file too, or the rates will be too high."
        yield _line("one_per", [column.header for column in guess.one_per], why)
    if len(guess.year_headers) > 1 and "year" not in guess.columns:
        example = (
            "kept_kg, effort or trips" if kind.name == FLEET else "catch_t, catch_lb or number"
        )
        yield _question("years_across", f"What do the cells under the years hold: {example}?")
    yield from _conventions(guess)
    tables = {
        "columns": _columns(guess, kind),
        "wide": _wide(guess),
        "set": _constants(guess, kind, guesses),
        "units": _units(guess, kind, guesses),
    }
    tables |= {
        f"values.{name}": _codes(kind, name, guess.columns[name])
        for name in kind.codes
        if name in guess.columns
    }
    for name, lines in tables.items():
        if found := list(lines):
            yield from [f"[data.{name}]", *found]


def _conventions(guess: Guess) -> Iterator[str]:
    if "date" in guess.columns:
        orders = dates.orders_shown(guess.columns["date"].levels)
        if orders and len(orders - {"either"}) != 1:
            example = next(iter(guess.columns["date"].levels))
            yield _question("date_format", f'Is {example} "%d/%m/%Y" or "%m/%d/%Y"?')
    counted = [column for name, column in guess.columns.items() if name in vocabulary.NUMERIC]
    cells = {text for column in (*counted, *guess.wide) for text in column.levels}
    odd = [
        t
        for t in sorted(cells)
        if t.lower() not in numbers.MISSING_MARKS
        and re.fullmatch(r"-9+([.,]0+)?|-1|9{4,}|\D{1,12}", t)
    ]
    if odd:
        yield _line("missing", odd[:_MAX_CODES], "Guessed: these stand where an amount should.")
    unclear = "," if guess.table.delimiter != ";" else "."
    weights = [column for name, column in guess.columns.items() if name.endswith(("_kg", "_t"))]
    marked = [text for column in weights for text in column.levels if unclear in text]
    if marked and not numbers.marks_shown(cells):
        yield _question("decimal", f'Is the decimal mark of {marked[0]} "." or ","?')


def _columns(guess: Guess, kind: Kind) -> Iterator[str]:
    own = spellings(kind)
    for name, column in guess.columns.items():
        if own.get(column_name(column.header), [None])[0] != name:
            examples = ", ".join(list(column.levels)[:3])
            yield _line(name, column.header, f"Guessed from the header. It holds {examples[:40]}.")
    given = {*guess.columns, kind.numbered, *kind.when_absent}
    given |= {"year"} if "date" in guess.columns or len(guess.year_headers) > 1 else set()
    for name in kind.required:
        if name not in given and name not in ("fate", "species", "year"):
            yield _question(name, f"Which header gives the {name}?")


def _wide(guess: Guess) -> Iterator[str]:
    if guess.wide and guess.kind == "catch_history":
        yield _comment("Guessed: these are species, and weights. For numbers, write number.")
        yield _line("catch_t", [column.header for column in guess.wide])
        return
    by_measure: dict[str, list[str]] = {}
    reasons = {}
    for column in guess.wide:
        measure, reasons[measure] = wide_measure(column, guess.wide)
        by_measure.setdefault(measure, []).append(column.header)
    for measure, headers in by_measure.items():
        other = "weight_kg (or weight_lb)" if measure == "number" else "number (or weight_lb)"
        yield _comment(f"Guessed: these are species, and {measure} because {reasons[measure]}.")
        yield _comment(f"Otherwise write {other}. Keep only the species that you need.")
        yield _line(measure, headers)


def _constants(guess: Guess, kind: Kind, guesses: list[Guess]) -> Iterator[str]:
    has = guess.columns
    if "fate" not in has and (kind.name == "catch" or (guess.wide and kind.wide_into == "catch")):
        why = (
            'No header gives it, so all count as dead discards. Say "kept" or "live" if they were.'
        )
        yield _line("fate", "unknown", why)
    if "species" in kind.required and "species" not in {*has, *kind.when_absent} and not guess.wide:
        yield _question("species", "Which species is this? If a header gives it, use columns.")
    is_dated = has.keys() & {"year", "date"} or len(guess.year_headers) > 1
    if "year" in kind.required and not is_dated:
        yield _question("year", "Which year is this? If a header gives it, name that in columns.")
    histories = [other for other in guesses if other.kind == "catch_history" and other.wide]
    if guess in histories and len(histories) > 1 and "region" not in has:
        yield _question("region", "Which region is this? For two extracts of one, set vintage.")
    if kind.name == FLEET and "haul" in guess.table.name_words and "hauls" not in has:
        yield _line("hauls", 1, "Guessed: each row is one haul.")


def _units(guess: Guess, kind: Kind, guesses: list[Guess]) -> Iterator[str]:
    if guess.wide and kind.name == "catch_history":
        weight = Quantity("catch_t", False, True, is_effort=False)
        if not all(weight.look_in(column.header).units for column in guess.wide):
            yield _question("catch_t", 'What is the unit of the catch, such as "t" or "1000 lb"?')
    for name, column in guess.columns.items():
        quantity = Quantity(name, False, is_amount(kind, name), is_effort=False)
        found = quantity.look_in(column.header)
        if not quantity.units or column_name(column.header) in spellings(kind):
            continue
        if any(unit in quantity.units for unit in found.units):
            continue
        alike = [g for g in guesses if name in g.columns and g.columns[name].name == column.name]
        if name == "kept_kg" and {g.kind == FLEET for g in alike} == {True, False}:
            why = "Guessed. The estimates do not depend on it, as observers and fleet share it."
            yield _line(name, "kg", why)
        else:
            choices = (
                '"kg", "lb", "t" or "1000 lb"' if "kg" in quantity.units else '"cm", "m" or "fm"'
            )
            yield _question(name, f"What is the unit of {column.header}, such as {choices}?")


def _codes(kind: Kind, name: str, column: Column) -> Iterator[str]:
    codes = kind.codes[name]
    known = {column_name(text) for code, others in codes.items() for text in (code, *others)}
    letters = vocabulary.LETTERS.get(name, {})
    shows_life = not {"a", "l"}.isdisjoint(map(str.lower, column.levels))
    for text in sorted(column.levels)[:_MAX_CODES]:
        if column_name(text) in known or text.lower() in numbers.MISSING_MARKS:
            continue
        meant = letters.get(text.lower())
        if meant in codes and (shows_life or meant != "dead"):
            yield _line(_key(text), meant, "Guessed from the letter.")
        else:
            choices = ", ".join(f'"{code}"' for code in codes)
            yield _question(_key(text), f"Which {name} is {text}: {choices}?")
