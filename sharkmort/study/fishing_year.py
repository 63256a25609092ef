"""The keys that make dates, and years such as 2019/20, into fishing years."""

import datetime
from typing import Literal, Self

from pydantic import field_validator, model_validator

from sharkmort.study.keys import Keys

CALENDAR_START = "01-01"


class FishingYear(Keys):
    """A study gives these to each of its data blocks that has none of its own."""

    year_starts: str | None = None
    year_named: Literal["start", "end"] | None = None

    @field_validator("year_starts")
    @classmethod
    def _is_a_day(cls, text: str | None) -> str | None:
        try:
            return text and f"{datetime.date.fromisoformat(f'2001-{text}'):%m-%d}"
        except ValueError:
            raise ValueError('give the month and day, such as "10-01" for 1 October') from None

    @model_validator(mode="after")
    def _come_together(self) -> Self:
        if self.year_named and not self.year_starts:
            raise ValueError('`year_named` needs `year_starts`, such as year_starts = "10-01"')
        if self.year_starts not in (None, CALENDAR_START) and not self.year_named:
            raise ValueError(
                'say whether 2019/20 is 2019 or 2020, with year_named = "start" or "end"'
            )
        return self

    def year_keys(self) -> dict[str, str]:
        given = {"year_starts": self.year_starts, "year_named": self.year_named}
        return {key: value for key, value in given.items() if value}
