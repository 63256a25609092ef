"""The keys at the top of a study file."""

from pydantic import Field

from sharkmort.study.fishing_year import FishingYear
from sharkmort.study.rule import Rows, Rule


class StudyHeading(Rule, FishingYear):
    section = "study"
    is_settings = True

    title: str | None = None
    authors: list[str] = Field(default_factory=list)
    citations: list[str] = Field(default_factory=list)
    simulated: bool = False
    # Not a key. It stands here so that moving a rule in the file does not refit it.
    rule_order: list[str] = Field(default_factory=list)

    def rows(self) -> Rows:
        heading = self.model_dump(exclude={"name", "title", "where", *FishingYear.model_fields})
        return {"declared_studies": [{"title": self.title or self.name, **heading}]}
