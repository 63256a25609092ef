"""The formats of the assessment models."""

from collections.abc import Mapping
from dataclasses import fields
from pathlib import Path
from typing import Any

from sharkmort.exports.model_format import ModelFormat, Written
from sharkmort.exports.study_views import StudyViews
from sharkmort.topics.handoff.catch_series import catch_series
from sharkmort.topics.handoff.catch_sources import read_source
from sharkmort.topics.handoff.choices import JabbaChoices, SynthesisChoices, misuse
from sharkmort.topics.handoff.indices import chosen_indices
from sharkmort.topics.handoff.jabba import jabba_files
from sharkmort.topics.handoff.stock_synthesis import synthesis_text


def _stock_synthesis(views: StudyViews, out: Path, given: Mapping[str, Any]) -> Written:
    choices = SynthesisChoices(**given)
    source = read_source(views, choices, by_fleet=True)
    series = catch_series(source, choices, choices.measures, gaps=choices.allow_gaps)
    indices, index_notes = chosen_indices(views, choices, series)
    said = [*views.statement, *series.notes, *index_notes]
    text, notes = synthesis_text(series, indices, choices, [views.heading, *said])
    return {out: text}, said + notes


def _jabba(views: StudyViews, out: Path, given: Mapping[str, Any]) -> Written:
    choices = JabbaChoices(**given)
    series = catch_series(read_source(views, choices, by_fleet=False), choices, {}, gaps=None)
    indices, index_notes = chosen_indices(views, choices, series)
    files, notes = jabba_files(series, indices, choices, out)
    return files, [*views.statement, *series.notes, *index_notes, *notes]


FORMATS = [
    ModelFormat("ss3", tuple(f.name for f in fields(SynthesisChoices)), misuse, _stock_synthesis),
    ModelFormat("jabba", tuple(f.name for f in fields(JabbaChoices)), misuse, _jabba),
]
