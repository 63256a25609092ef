"""Reads a study's TOML file into checked data blocks and rules."""

import os
import re
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from sharkmort.errors import Fault, InputError, raise_faults
from sharkmort.names import suggest
from sharkmort.resources import folder
from sharkmort.study.data_block import DataBlock
from sharkmort.study.fishing_year import FishingYear
from sharkmort.study.heading import StudyHeading
from sharkmort.study.keys import key_faults
from sharkmort.study.kind import all_kinds
from sharkmort.study.rule import Rule
from sharkmort.study.sections import all_rules
from sharkmort.study.toml_slips import toml_fault
from sharkmort.text_files import detect_encoding, plain_text

Model = TypeVar("Model", bound=BaseModel)

# A draft marks an open question with this value, and asks it in a comment that opens so.
UNDECIDED, DECIDE = '"?"', "DECIDE:"
_AS_TYPED = ("file", "sheet", "title", "description", "citations", "report")


@dataclass(frozen=True)
class DataEntry:
    """A block, the folder that its file is relative to, and where it was declared."""

    block: DataBlock
    folder: Path
    study_file: str | None = None
    line: int | None = None
    label_prefix: str = ""


@dataclass
class Study:
    name: str
    data: list[DataEntry] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)


def read_study(path: Path) -> Study:
    """Read a study file, or the `study.toml` of a folder. Raises with every fault found."""
    reader = _Reader(path / "study.toml" if path.is_dir() else path)
    study = reader.study()
    raise_faults(reader.faults)
    return study


class _Reader:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.faults: list[Fault] = []
        self.text = _read_text(path)
        raise_faults(_questions(self.text, path))
        try:
            self.document = _spelt_as_data(tomllib.loads(self.text), path.parent)
        except tomllib.TOMLDecodeError as error:
            raise InputError(toml_fault(error, self.text, str(path))) from None

    def study(self) -> Study:
        sections = {name: rule for name, rule in all_rules().items() if rule is not StudyHeading}
        top_keys = [key for key in StudyHeading.model_fields if key not in ("where", "rule_order")]
        known = [*top_keys, *sections, "data", "include"]
        for key in self.document.keys() - set(known):
            self._fault(Fault(f"Unknown key `{key}`", suggest(key, known)), "", 0, key)
        top = {key: self.document[key] for key in top_keys if key in self.document}
        rules: list[Rule] = []
        for section, model in sections.items():
            if section in self.document:
                rules += self._rules(section, model)
        included = self._included()
        if any(other.document.get("simulated") is True for other, _ in included):
            top["simulated"] = True
        top["rule_order"] = [f"{rule.section}.{rule.name}" for rule in rules]
        heading = self._validate(StudyHeading, top, "", 0)
        rules = [heading, *rules] if heading else rules
        if not self.faults:
            self._check_references(rules)
        data = [entry for other, prefix in included for entry in other.lent_data(prefix)]
        self.faults += [fault for other, _ in included for fault in other.faults]
        data += self.data()
        if heading:
            data = [replace(entry, block=entry.block.in_years_of(heading)) for entry in data]
        return Study(heading.name if heading else "", data, rules)

    def lent_data(self, label_prefix: str) -> list[DataEntry]:
        """Its blocks for a study that includes it, in its own fishing year if it has one."""
        keys = {key: self.document[key] for key in FishingYear.model_fields if key in self.document}
        years = self._validate(FishingYear, keys, "", 0) or FishingYear()
        return [replace(e, block=e.block.in_years_of(years)) for e in self.data(label_prefix)]

    def data(self, label_prefix: str = "") -> list[DataEntry]:
        entries = []
        for index, keys in enumerate(self._tables("data")):
            block = self._validate(DataBlock, keys, "data", index)
            if block and block.kind not in all_kinds():
                fault = Fault(f"Unknown kind {block.kind!r}", suggest(block.kind, all_kinds()))
                self._fault(fault, "data", index, "kind")
            elif block:
                line = self._line("data", index, "")
                entries.append(
                    DataEntry(block, self.path.parent, str(self.path), line, label_prefix)
                )
        return entries

    def _included(self) -> list[tuple["_Reader", str]]:
        """The bundled studies or study files named in `include`, and the prefix of their labels."""
        named = self.document.get("include", [])
        # A bundled study that is partly simulated lends only what was published.
        bundled = {
            path.parent.name: path
            for name in ("study.toml", "published.toml")
            for path in folder("data").glob(f"*/{name}")
        }
        included = []
        for name in map(str, named if isinstance(named, list) else [named]):
            path = bundled.get(name, self.path.parent / name)
            if path.is_file():
                included.append((_Reader(path), f"{name}/" if name in bundled else ""))
            else:
                fault = Fault(f"There is no study {name!r} to include", suggest(name, bundled))
                self._fault(fault, "", 0, "include")
        return included

    def _rules(self, section: str, model: type[Rule]) -> list[Rule]:
        tables = self.document[section]
        if model.is_settings and isinstance(tables, dict):
            tables = [{**tables, "name": section}]
        elif model.is_settings:
            self._fault(Fault(f"Write [{section}] once, in single brackets"), section, 0, "")
            return []
        else:
            tables = self._tables(section)
        rules: dict[str, Rule] = {}
        for index in range(len(tables)):
            keys = self._inherit(model, tables, index, ())
            rule = self._validate(model, keys, section, index) if keys is not None else None
            if rule and rule.name in rules:
                fault = Fault(f"Two [[{section}]] rules are named {rule.name!r}", "Rename one")
                self._fault(fault, section, index, "name")
            elif rule and rule.where and not model.filtered_kinds:
                fault = Fault(f"[[{section}]] has no rows to filter", "Remove `where`")
                self._fault(fault, section, index, "where")
            elif rule:
                rules[rule.name] = rule
        return list(rules.values())

    def _inherit(
        self, model: type[Rule], tables: list[dict[str, Any]], index: int, children: tuple[int, ...]
    ) -> dict[str, Any] | None:
        section, keys = model.section, dict(tables[index])
        if "based_on" not in keys:
            return keys
        parent = str(keys.pop("based_on"))
        names = [str(table.get("name")) for table in tables]
        if parent not in names:
            fault = Fault(f"There is no [[{section}]] rule {parent!r}", suggest(parent, names))
        elif names.index(parent) in (index, *children):
            fault = Fault(f"`based_on` leads in a circle through {parent!r}", "Remove one of them")
        else:
            inherited = self._inherit(model, tables, names.index(parent), (index, *children))
            if inherited is None:
                return None
            dropped = {"name", "description", *model.not_inherited(inherited, keys)}
            return {k: v for k, v in inherited.items() if k not in dropped} | keys
        self._fault(fault, section, index, "based_on")
        return None

    def _check_references(self, rules: list[Rule]) -> None:
        for rule in rules:
            index = [other for other in rules if other.section == rule.section].index(rule)
            for section, name in rule.references():
                names = [other.name for other in rules if other.section == section]
                if name not in names:
                    message = f"There is no [[{section}]] rule {name!r}"
                    fault = Fault(message, suggest(name, names), rule=rule.name)
                    self._fault(fault, rule.section, index, section)

    def _tables(self, section: str) -> list[dict[str, Any]]:
        tables = self.document.get(section, [])
        if isinstance(tables, list) and all(isinstance(table, dict) for table in tables):
            return tables
        self._fault(Fault(f"Write [[{section}]], in double brackets"), section, 0, "")
        return []

    def _validate(
        self, model: type[Model], keys: dict[str, Any], section: str, index: int
    ) -> Model | None:
        try:
            return model.model_validate(keys)
        except ValidationError as error:
            name = str(keys["name"]) if section and "name" in keys else None
            for key, fault in key_faults(model, error):
                self._fault(replace(fault, rule=name), section, index, key)
            return None

    def _fault(self, fault: Fault, section: str, index: int, key: str) -> None:
        self.faults.append(
            replace(fault, file=str(self.path), line=self._line(section, index, key))
        )

    def _line(self, section: str, index: int, key: str) -> int | None:
        """The line of a key in the index-th table of a section, or else of that table's header."""
        lines = self.text.splitlines()
        header = re.compile(rf"\s*\[+\s*{re.escape(section)}\s*\]")
        starts = [n for n, line in enumerate(lines) if header.match(line)] if section else [0]
        if index >= len(starts):
            return None
        end = starts[index + 1] if index + 1 < len(starts) else len(lines)
        pattern = re.compile(rf"[^#]*(?<!\w){re.escape(key)}\s*[=\]]")
        hits = (n for n in range(starts[index], end) if key and pattern.match(lines[n]))
        return next(hits, starts[index]) + 1


def _spelt_as_data(value: Any, home: Path) -> Any:
    """Names that are pasted from a data file must still match its cells, which are evened."""
    if isinstance(value, dict):
        return {
            plain_text(key): one if key in _AS_TYPED else _spelt_as_data(one, home)
            for key, one in value.items()
        }
    if isinstance(value, list):
        return [_spelt_as_data(one, home) for one in value]
    if not isinstance(value, str) or value.isascii():
        return value
    return value if os.path.exists(home / value) else plain_text(value)  # noqa: PTH110


def _questions(text: str, path: Path) -> Iterator[Fault]:
    """The lines of a draft that `init --from` left for the user to decide."""
    for number, line in enumerate(text.splitlines(), start=1):
        keys, mark, question = line.partition(f"# {DECIDE}")
        if mark and UNDECIDED in keys and not keys.lstrip().startswith("#"):
            remedy = f"Replace {UNDECIDED} on this line with the answer"
            yield Fault(question.strip(), remedy, str(path), number)


def _read_text(path: Path) -> str:
    if not path.is_file():
        remedy = "Check the path, or make one with `sharkmort init DIR`"
        raise InputError(Fault("There is no such study file", remedy, str(path)))
    try:
        return path.read_text(encoding=detect_encoding(path, whole_file=True))
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        fault = Fault("This is not UTF-8 text", "Save it as UTF-8", str(path), line)
        raise InputError(fault) from None
