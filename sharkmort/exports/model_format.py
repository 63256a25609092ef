"""Declares the input files of another program, which a topic lists as `FORMATS` in exports.py."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from sharkmort.exports.study_views import StudyViews
from sharkmort.topic_list import collect

# The text of each file, and what its reader should know.
Written = tuple[dict[Path, str], list[str]]


@dataclass(frozen=True)
class ModelFormat:
    name: str
    # The keywords of `export` that it takes.
    choices: tuple[str, ...]
    # What is wrong with their values, whatever the study.
    misuse: Callable[[Mapping[str, Any]], str | None]
    files: Callable[[StudyViews, Path, Mapping[str, Any]], Written]


@cache
def model_formats() -> dict[str, ModelFormat]:
    return {form.name: form for form in collect("exports", "FORMATS")}
