"""The keys at the top of a study file."""

from pydantic import Field

from sharkmort.rules.base import Rows, Rule


class StudyHeading(Rule):
    section = "study"
    is_settings = True

    title: str | None = None
    authors: list[str] = Field(default_factory=list)
    citations: list[str] = Field(default_factory=list)
    simulated: bool = False

    def rows(self) -> Rows:
        heading = self.model_dump(include={"description", "authors", "citations", "simulated"})
        return {"declared_studies": [{"title": self.title or self.name, **heading}]}


RULES = [StudyHeading]
