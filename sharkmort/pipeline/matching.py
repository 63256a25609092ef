"""Makes a study in the database match its study file."""

from pathlib import Path

from sharkmort.pipeline.attachments import attach
from sharkmort.pipeline.declared import declare
from sharkmort.pipeline.named_files import expand
from sharkmort.pipeline.revising import Outcome, complete
from sharkmort.pipeline.rule_files import add_rule_files
from sharkmort.pipeline.same_file import stands_for
from sharkmort.pipeline.sources import add_sources
from sharkmort.store.parts import Draft
from sharkmort.study.study_file import Study


def match_study(draft: Draft, declared: Study, study_file: Path, db: Path) -> Outcome:
    sources = expand(declared.data)
    read = add_sources(draft, sources, "build")
    read += add_rule_files(draft, declared.rules, study_file)
    # A file that was loaded first, and is now in the study file, counts once.
    draft.parts += [
        part
        for part in draft.before
        if part.origin == "load" and not any(stands_for(source, part, db) for source in sources)
    ]
    declare(draft, declared.rules)
    attach(draft, declared.rules, study_file)
    return complete(draft, declared.rules, read, "build", study_file.name)
