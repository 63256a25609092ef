"""Applies to the staged cells the keys that fill, empty, choose and reshape them.

A row that is left out stays in the table, with the reason as its `outcome`.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any

from sharkmort.errors import MAX_FAULTS_LISTED, Fault, InputError, raise_faults
from sharkmort.names import suggest
from sharkmort.reading import numbers, years
from sharkmort.reading.cells import Bindings, Matcher, matcher_for
from sharkmort.reading.conventions import Conventions
from sharkmort.reading.origins import Mapping
from sharkmort.reading.receipt import listed
from sharkmort.reading.staging import STAGED
from sharkmort.reading.text_tables import TextTable
from sharkmort.store.queries import Connection
from sharkmort.study.keys import YES_NO_COLUMNS, Where, as_text, filters

BY_WHERE = "left out by `where`"
REPEATED = "repeats a row above"
_DATE_END = re.compile(r"\d{4}-\d\d")
_OTHER_DATE = re.compile(r"\d{1,2}[/.-]\w{1,3}[/.-]\d{2,4}")
_DATE_REMEDY = 'Give the layout, such as date_format = "%d/%m/%Y"'


@dataclass
class Staged:
    con: Connection
    table: TextTable
    mapping: Mapping
    bindings: Bindings

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self.con.execute(query, self.bindings.used_by(query)).fetchall()

    def rebuild(self, select: str) -> None:
        self.rows(f"create or replace temp table {STAGED} as {select}")

    def leave_out(self, outcome: str, condition: str) -> None:
        reason = self.bindings.bind(outcome)
        self.rows(f"update {STAGED} set outcome = {reason} where outcome is null and ({condition})")

    def fill_down(self, width: int) -> None:
        """Of the first `width` headers."""
        filled = [
            f"last_value(c{index} ignore nulls) over (order by ordinal) as c{index}"
            for index in set(self.mapping.fill_down)
            if index < width
        ]
        if filled:
            self.rebuild(f"select * replace ({', '.join(filled)}) from {STAGED} order by ordinal")

    def empty_missing(
        self,
        values: list[Any],
        conventions: Conventions,
        ours: Collection[int],
        maybe: Collection[int],
    ) -> None:
        """`ours` are number and date columns. One of `maybe` counts if it holds only numbers."""
        texts = [as_text(value) for value in values]
        matcher = matcher_for(self.bindings, conventions, numeric=True, timed=True)
        places = {index: matcher.place(f"c{index}", texts) for index in {*ours, *maybe}}
        found = set()
        for index, place in places.items():
            cell = f"c{index}"
            is_text = f"{conventions.number(cell)} is null and not {numbers.is_missing(cell)}"
            [(matched, has_text)] = self.rows(
                f"select list(distinct place) filter (place is not null and {cell} is not null),"
                f" bool_or(place is null and {is_text})"
                f" from (select {cell}, {place} as place from {STAGED})"
            )
            if matched and (index in ours or not has_text):
                found |= set(matched)
                [(count,)] = self.rows(
                    f"update {STAGED} set {cell} = null"
                    f" where {cell} is not null and {place} is not null"
                )
                header = self.table.headers[index]
                self.table.receipt.remark(
                    f"`missing` empties cells of {header!r} (rows: {count:,})"
                )
        if unseen := [text for place, text in enumerate(texts, start=1) if place not in found]:
            self.table.receipt.remark(f"`missing` lists {listed(unseen)}, which no cell has")

    def select(self, where: Where, conventions: Conventions) -> None:
        tests = [
            self._test(header, wanted, condition, conventions)
            for (header, condition), wanted in zip(where.items(), filters(where), strict=True)
        ]
        self.leave_out(BY_WHERE, f"not ({' and '.join(tests)})")

    def _test(
        self, header: str, wanted: dict[str, Any], condition: Any, conventions: Conventions
    ) -> str:
        cell = f"c{self.mapping.where[header]}"
        if wanted["low"] is not None or wanted["high"] is not None:
            return self._in_range(header, cell, wanted, conventions)
        condition = condition["not"] if wanted["negated"] else condition
        values = condition if isinstance(condition, list) else [condition]
        tests, unseen = [], []
        # The text "035" is a code, and the number 35 is however it is written.
        for is_number in (False, True):
            texts = [as_text(v) for v in values if (type(v) in (int, float)) == is_number]
            if not texts:
                continue
            matcher = matcher_for(self.bindings, conventions, numeric=False, timed=not is_number)
            if is_number:
                matcher = Matcher(self.bindings, lambda cell: _any_number(cell, conventions))
            place = matcher.place(cell, texts)
            tests.append(f"{place} is not null")
            seen = {found for (found,) in self.rows(f"select distinct {place} from {STAGED}")}
            met = {texts[n - 1].lower() for n in seen if n}
            unseen += [text for text in texts if text and text.lower() not in met]
        if wanted["column_name"] in YES_NO_COLUMNS:
            spelt = self.bindings.bind(["?", *(text.lower() for text in wanted["texts"])])
            tests, unseen = [*tests, f"coalesce(list_contains({spelt}, lower({cell})), false)"], []
        self._report_unseen(header, cell, unseen)
        return f"{'not' * wanted['negated']} ({' or '.join(tests)})"

    def _report_unseen(self, header: str, cell: str, unseen: list[str]) -> None:
        query = (
            f"select distinct {cell} from {STAGED} where {cell} is not null order by 1 limit 5000"
        )
        known = [text for (text,) in self.rows(query)] if unseen else []
        for text in unseen[:MAX_FAULTS_LISTED]:
            self.table.receipt.doubt(
                "where_value",
                "The `where` of this file's block lists a value that no row has",
                suggest(text, known),
                column=header,
                value=text,
            )

    def _in_range(
        self, header: str, cell: str, wanted: dict[str, Any], conventions: Conventions
    ) -> str:
        end = wanted["low"] if wanted["low"] is not None else wanted["high"]
        if _OTHER_DATE.fullmatch(end):
            message = "`where` has a range of dates that could be read in two ways"
            raise InputError(Fault(message, "Write them as 2022-01-31", column=header, value=end))
        value = cell
        if is_date := bool(_DATE_END.match(end)):
            wanted = wanted | {
                k: wanted[k] and wanted[k].replace("T", " ") for k in ("low", "high")
            }
            time = f"strftime({conventions.time(cell, in_utc=False)}, '%Y-%m-%d %H:%M:%S')"
            value = f"coalesce({time}, nullif(regexp_extract({cell}, '^[0-9]{{4}}(-.*)?$'), ''))"
        elif numbers.value(end) is not None:
            value = f"cast({_any_number(cell, conventions)} as varchar)"
        unread = f"from {STAGED} where outcome is null and {value} is null"
        faulty = self.rows(
            f"select line, {cell} {unread} and not {numbers.is_missing(cell)}"
            f" order by line limit {MAX_FAULTS_LISTED + 1}"
        )
        if is_date:
            message = "`where` has a range of dates, and this cannot be read as one"
            said = (
                Fault(message, _DATE_REMEDY, None, n, header, text)
                for n, text in faulty
                if text[0].isdigit()
            )
            raise_faults(said)
        [(count, line, text)] = self.rows(
            f"select count(*), min(line), arg_min({cell}, line) {unread}"
            f" and not coalesce(lower({cell}) like '%total%', false)"
        )
        if count:
            self.table.receipt.doubt(
                "where_unknown",
                f"Rows with no value to compare with the range in `where` are left out (rows:"
                f" {count:,}; this is the first)",
                "Fill them in, or use `fill_down` if an empty cell repeats the one above",
                line=line,
                column=header,
                value=text,
            )
        ends = self.bindings.bind({"low": wanted["low"], "high": wanted["high"]})
        ends = f"cast({ends} as struct(low varchar, high varchar))"
        nothing = "texts := ['']::varchar[], numbers := []::double[], negated := false"
        return f"meets({value}, struct_insert({ends}, {nothing}))"

    def keep_one_per(
        self, keys: list[int], ours: Collection[int], others: Collection[int]
    ) -> set[int]:
        """Returns those of `others` that differ between the rows of one key."""
        headers = self.table.headers
        key = ", ".join(numbers.as_id(f"c{index}") for index in keys)
        indexes = sorted({*ours, *others} - set(keys))
        kept = f"from {STAGED} where outcome is null"
        unkeyed = " or ".join(f"c{index} is null" for index in keys)
        raise_faults(
            Fault(
                "`one_per` needs a value here",
                "Fill it in, or use `fill_down`",
                line=line,
                column=" ".join(headers[i] for i in keys),
            )
            for (line,) in self.rows(
                f"select line {kept} and ({unkeyed}) order by line limit {MAX_FAULTS_LISTED + 1}"
            )
        )
        named = listed([headers[index] for index in keys])
        differing = self.differing(key, indexes)
        raise_faults(
            Fault(
                f"This differs from line {first}, which has the same {named}",
                "Mend one, or list in `one_per` every header that tells the rows apart",
                line=line,
                column=headers[index],
                value=text,
            )
            for index, (first, line, text) in differing.items()
            if index in ours
        )
        given = [f"first_value(c{i} ignore nulls) over same as c{i}" for i in indexes if i in ours]
        firsts = ", ".join(["ordinal", *given])
        sets = "".join(f", c{i} = f.c{i}" for i in indexes if i in ours)
        self.leave_out(REPEATED, f"ordinal not in (select min(ordinal) {kept} group by {key})")
        if given:  # a flat file may give a haul's values on only one of its rows
            self.rows(
                f"""update {STAGED} set outcome = null{sets} from (
                    select {firsts} from {STAGED}
                    where coalesce(outcome, '{REPEATED}') = '{REPEATED}'
                    window same as (partition by {key} order by ordinal
                        rows between unbounded preceding and unbounded following)
                ) as f where {STAGED}.ordinal = f.ordinal and outcome is null"""
            )
        return set(differing)

    def differing(self, key: str, indexes: list[int]) -> dict[int, tuple[int, int, str]]:
        """For each column that differs within a key: two such lines, and the second's text."""
        values = [numbers.without_idle_zeros(f"c{index}") for index in indexes]
        pairs = [
            f"""case when min({value}) <> max({value}) then list_sort([
                (arg_min(line, {value}), min({value})),
                (arg_max(line, {value}), max({value}))]) end as d{n}"""
            for n, value in enumerate(values)
        ]
        if not pairs:
            return {}
        [found] = self.rows(
            f"select min(columns(*)) from (select {', '.join(pairs)} from {STAGED}"
            f" where outcome is null group by {key})"
        )
        return {i: (pair[0][0], *pair[1]) for i, pair in zip(indexes, found, strict=True) if pair}

    def derive(self, conventions: Conventions) -> None:
        formulas = self.mapping.formulas
        used = sorted({index for formula in formulas.values() for index in formula.indexes})
        inputs = [f"{conventions.number(f'c{index}')} as n{index}" for index in used]
        results = [f"{formula.sql} as n{index}" for index, formula in formulas.items()]
        # Fifteen digits drop what binary fractions add, and adding 0 turns -0 into 0.
        texts = [f"printf('%.15g', n{index} + 0) as c{index}" for index in formulas]
        select = f"from {STAGED}"
        for added in (inputs, results, texts):
            select = f"select {', '.join(['*', *added])} from ({select})"
        self.rebuild(select)

    def derive_faults(self) -> Iterator[Fault]:
        def first(condition: str, cell: str) -> list[tuple[Any, ...]]:
            return self.rows(
                f"select line, {cell} from {STAGED} where outcome is null and {condition}"
                f" order by line limit {MAX_FAULTS_LISTED + 1}"
            )

        for index, formula in self.mapping.formulas.items():
            for used in formula.indexes:
                message = "`derive` needs a number here"
                remedy = "Mend it, list it in `missing`, or settle the decimal mark with `decimal`"
                unread = f"n{used} is null and not {numbers.is_missing(f'c{used}')}"
                for line, text in first(unread, f"c{used}"):
                    yield Fault(message, remedy, None, line, self.table.headers[used], text)
            for line, _ in first(f"not isfinite(n{index})", "null"):
                message = "A formula of `derive` divides by zero here, or is too large"
                yield Fault(
                    message, "Mend the row, or say missing = [0] if 0 means unknown", line=line
                )
            given = " or ".join(["false", *(f"n{used} is not null" for used in formula.indexes)])
            if formula.keeps_unit and (gaps := first(f"n{index} is null and ({given})", "null")):
                self.table.receipt.doubt(
                    "derive_empty",
                    "A sum in `derive` is empty where any of its cells is, as it is here",
                    "If an empty cell means none, write coalesce(HEADER, 0)",
                    line=gaps[0][0],
                )

    def spread_years(self) -> None:
        """Each line becomes a row for each year. A year's rows stay together, as its totals do."""
        assert self.mapping.across
        year, value = self.mapping.across
        cells = ", ".join(f"c{index}" for index in self.mapping.years)
        named = self.bindings.bind(list(self.mapping.years.values()))
        self.rebuild(
            f"""select * replace (row_number() over (order by c{year}, line) as ordinal) from (
                select *, unnest({named}) as c{year}, unnest([{cells}]) as c{value} from {STAGED}
            ) order by ordinal"""
        )


def _any_number(cell: str, conventions: Conventions) -> str:
    split = years.of_split_year(cell, conventions.years)
    return f"coalesce({conventions.number(cell)}, try_cast({cell} as double), {split})"


def names_dates(condition: Any) -> bool:
    """Whether a condition of `where` is on dates."""
    if isinstance(condition, dict | list):
        return any(
            map(names_dates, condition.values() if isinstance(condition, dict) else condition)
        )
    return bool(_DATE_END.match(str(condition)))
