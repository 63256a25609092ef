"""The errors that users see: a place, what is wrong there, and the remedy."""

from collections.abc import Iterable
from dataclasses import dataclass

MAX_FAULTS_LISTED = 30
MAX_VALUE_CHARACTERS = 60


class SharkmortError(Exception):
    """A problem that the user can mend. Commands print it without a traceback."""


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the data or the rules."""

    message: str
    remedy: str = ""
    file: str | None = None
    line: int | None = None
    column: str | None = None
    value: str | None = None
    rule: str | None = None

    def __str__(self) -> str:
        value = self.value
        if value is not None and len(value) > MAX_VALUE_CHARACTERS:
            value = value[:MAX_VALUE_CHARACTERS] + "..."
        place = [
            self.file,
            self.line is not None and f"line {self.line}",
            self.rule and f"rule {self.rule!r}",
            self.column and f"column {self.column!r}",
            value is not None and f"value {value!r}",
        ]
        where = ", ".join(part for part in place if part)
        sentences = (text.strip() for text in (self.message, self.remedy) if text)
        what = " ".join(text if text.endswith((".", "?")) else f"{text}." for text in sentences)
        return f"{where}: {what}" if where else what


class InputError(SharkmortError):
    """Bad data or rules. `faults` holds those found, and the message lists the first few."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = list(dict.fromkeys(faults))
        lines = [str(fault) for fault in self.faults[:MAX_FAULTS_LISTED]]
        if len(self.faults) > MAX_FAULTS_LISTED:
            lines.append(f"There are more faults; these are the first {MAX_FAULTS_LISTED}.")
        super().__init__("\n".join(lines))


class OtherFileError(InputError):
    """A file that makers export beside the data, and that holds none."""


def raise_faults(faults: Iterable[Fault]) -> None:
    """Raise if there are any."""
    if found := list(faults):
        raise InputError(*found)
