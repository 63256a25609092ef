"""Parses the arithmetic of `derive`. Only our own SQL comes out: none of the user's text does."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import NoReturn

from sharkmort.errors import Fault, InputError
from sharkmort.reading.limits import MAX_FORMULA_CHARACTERS, MAX_FORMULA_DEPTH

# The least and most arguments of each.
_FUNCTIONS = {"floor": (1, 1), "round": (1, 2), "abs": (1, 1), "coalesce": (1, math.inf)}
_TOKEN = re.compile(
    r"""\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)(?![\w.])
        |(?P<word>[^\W\d][\w.]*)|"(?P<quoted>(?:[^"]|"")+)"|`(?P<ticked>[^`]+)`
        |(?P<sign>[-−+*/(),]))""",
    re.VERBOSE,
)
_MAX_TERMS = 200
_ALLOWED = (
    "Use only headers, numbers, + - * /, brackets, floor, round, abs and coalesce."
    ' Put a header with spaces or signs in double quotes: "Lat N"'
)


@dataclass(frozen=True)
class Formula:
    # The column of the header at index i is named n{i}, and is a double.
    sql: str
    indexes: tuple[int, ...]
    # Whether it only adds, subtracts or rounds, so that it is in the unit of its headers.
    keeps_unit: bool
    constants: tuple[float, ...]

    def converts(self, factor: float) -> bool:
        """Whether one of its numbers is this factor or its inverse, give or take rounding."""
        return any(
            math.isclose(number, size, rel_tol=0.01)
            for number in self.constants
            for size in (factor, 1 / factor)
        )


def parse(text: str, index_of: Callable[[str], int]) -> Formula:
    return _Parser(text, index_of).formula()


class _Parser:
    def __init__(self, text: str, index_of: Callable[[str], int]) -> None:
        self.text, self.index_of = text, index_of
        self.indexes: list[int] = []
        self.depth = 0
        self.tokens: list[tuple[str, str]] = []
        if len(text) > MAX_FORMULA_CHARACTERS:
            self._refuse(f"is longer than the limit of {MAX_FORMULA_CHARACTERS:,} characters")
        place = 0
        while text[place:].strip():
            found = _TOKEN.match(text, place)
            if not found or not found.lastgroup:
                self._refuse(f"cannot be read from {text[place:].strip()[:20]!r}")
            word = found[found.lastgroup]
            self.tokens.append((found.lastgroup, "-" if word == "−" else word))
            place = found.end()
        self.keeps_unit = {("sign", "*"), ("sign", "/")}.isdisjoint(self.tokens)
        if sum(kind == "sign" and sign in "+-*/" for kind, sign in self.tokens) > _MAX_TERMS:
            self._refuse(f"has more than the limit of {_MAX_TERMS} terms")
        self.tokens.reverse()

    def formula(self) -> Formula:
        constants = tuple(float(word) for kind, word in self.tokens if kind == "number")
        sql = self._sum()
        if self.tokens:
            self._refuse(f"needs an operator before {self.tokens[-1][1]!r}")
        return Formula(sql, tuple(dict.fromkeys(self.indexes)), self.keeps_unit, constants)

    def _sum(self) -> str:
        sql = self._product()
        while sign := self._take("+-"):
            sql += f" {sign} {self._product()}"
        return sql

    def _product(self) -> str:
        sql = self._factor()
        while sign := self._take("*/"):
            sql += f" {sign} {self._factor()}"
        return sql

    def _factor(self) -> str:
        self.depth += 1
        if self.depth > MAX_FORMULA_DEPTH:
            self._refuse(f"is nested deeper than the limit of {MAX_FORMULA_DEPTH}")
        sign = self._take("+-")
        sql = f"({sign} {self._factor()})" if sign else self._operand()
        self.depth -= 1
        return sql

    def _operand(self) -> str:
        if self._take("("):
            return f"({self._closed(self._sum())})"
        if not self.tokens:
            self._refuse("ends too soon")
        kind, word = self.tokens.pop()
        if kind == "sign":
            self._refuse(f"has {word!r} where a header or number should be")
        if kind == "number":
            if not math.isfinite(float(word)):
                self._refuse("has a number that is too large")
            return f"cast('{float(word)!r}' as double)"
        if kind == "word" and self._take("("):
            return self._call(word.lower())
        self.indexes.append(self.index_of(word.replace('""', '"') if kind == "quoted" else word))
        return f"n{self.indexes[-1]}"

    def _call(self, word: str) -> str:
        name = next((name for name in _FUNCTIONS if name == word), None)
        if name is None:
            self._refuse(f"calls {word!r}, which is not one of its functions")
        arguments = [self._sum()]
        while self._take(","):
            arguments.append(self._sum())
        least, most = _FUNCTIONS[name]
        if not least <= len(arguments) <= most:
            self._refuse(f"gives {name} too many values")
        if name == "round" and len(arguments) == 2:
            arguments[1] = f"try_cast({arguments[1]} as tinyint)"
        if name == "floor":  # 0.3 / 0.1 is just under 3 in binary, and belongs in cell 3
            arguments[0] = f"round({arguments[0]}, 9)"
        return f"{name}({self._closed(', '.join(arguments))})"

    def _closed(self, sql: str) -> str:
        if not self._take(")"):
            self._refuse("has a bracket that is not closed")
        return sql

    def _take(self, signs: str) -> str:
        if self.tokens and self.tokens[-1][0] == "sign" and self.tokens[-1][1] in signs:
            return self.tokens.pop()[1]
        return ""

    def _refuse(self, reason: str) -> NoReturn:
        raise InputError(Fault(f"This formula of `derive` {reason}", _ALLOWED, value=self.text))
