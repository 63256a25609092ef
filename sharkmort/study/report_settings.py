"""The `[report]` table: how the working paper is laid out, and the author's own part of it."""

import posixpath
import re
from collections.abc import Iterator
from typing import Literal, Self
from urllib.parse import unquote

from pydantic import Field, ValidationInfo, field_validator, model_validator

from sharkmort.study.rule import Rows, Rule

_SUFFIXES = {
    "sections": (".md", ".markdown", ".txt"),
    "bibliography": (".bib",),
    "csl": (".csl",),
    "reference_doc": (".docx", ".dotx"),
}
# These are kept only in the rule's definition, and not as columns.
_OWN_PART = {*_SUFFIXES, "main", "omit"}
_NOT_SHOWN = re.compile(r"<!--.*?-->|^```.*?^```|`[^`\n]*`", re.DOTALL | re.MULTILINE)
_PICTURE = re.compile(
    r"""!\[(?:[^\[\]]|\[[^\[\]]*\])*\]\(\s*(?:<([^>]+)>|((?:[^()\n]|\([^()]*\))+?))"""
    r"""(?:\s+["'][^\n]*?["'])?\s*\)"""
)


class ReportSettings(Rule):
    section = "report"
    is_settings = True

    weight_unit: Literal["kg", "lb", "t"] | None = None
    page_size: Literal["letter", "a4"] = "letter"
    language: str = Field(default="en-US", pattern=r"^[a-z]{2,3}(-[A-Z]{2})?$")
    tables_at_end: bool = True
    document_number: str | None = None
    affiliation: str | None = None
    date: str | None = None
    keywords: list[str] = Field(default_factory=list)
    sections: list[str] = Field(default_factory=list)
    bibliography: str | None = None
    csl: str | None = None
    reference_doc: str | None = None
    main: list[str] | None = None
    omit: list[str] = Field(default_factory=list)

    @field_validator(*_SUFFIXES)
    @classmethod
    def _named_plainly(cls, given: str | list[str] | None, info: ValidationInfo) -> object:
        suffixes = _SUFFIXES[info.field_name or ""]

        def plain(name: str) -> str:
            if not name.lower().endswith(suffixes):
                raise ValueError(f"{name} must end in {' or '.join(suffixes)}")
            return posixpath.normpath(name.replace("\\", "/"))

        if isinstance(given, list):
            return list(dict.fromkeys(map(plain, given)))
        return given if given is None else plain(given)

    @model_validator(mode="after")
    def _shown_or_omitted(self) -> Self:
        if both := sorted(set(self.main or ()) & set(self.omit)):
            raise ValueError(f"`main` and `omit` both name {', '.join(both)}. Keep it in one")
        return self

    def files(self) -> Iterator[tuple[str, str]]:
        """Each key that names a file, with that file."""
        for key in _SUFFIXES:
            named = getattr(self, key)
            yield from ((key, name) for name in (named if key == "sections" else [named]) if name)

    def rows(self) -> Rows:
        left_out = {*Rule.model_fields, *_OWN_PART}
        return {"declared_report_settings": [self.model_dump(exclude=left_out)]}


def pictures_in(markdown: str) -> list[str]:
    """The address in each `![Caption.](picture.png)`."""
    found = _PICTURE.findall(_NOT_SHOWN.sub("", markdown))
    return [unquote(bracketed or bare) for bracketed, bare in found]
