"""The `[report]` table: how the working paper is laid out."""

from typing import Literal

from pydantic import Field

from sharkmort.study.rule import Rows, Rule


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

    def rows(self) -> Rows:
        return {"declared_report_settings": [self.model_dump(exclude=set(Rule.model_fields))]}
