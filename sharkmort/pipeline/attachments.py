"""Stores the files that `[report]` names in the revision, whose paper they are part of."""

import hashlib
import json
import posixpath
import re
import zipfile
from base64 import b64encode
from collections.abc import Iterator, Sequence
from io import BytesIO
from pathlib import Path

from sharkmort.errors import Fault, InputError, raise_faults
from sharkmort.names import suggest
from sharkmort.store.parts import Draft, fingerprint
from sharkmort.study.report_settings import ReportSettings, pictures_in
from sharkmort.study.rule import Rule
from sharkmort.text_files import detect_encoding

ROLE = "attachment"
LARGEST_FILE_MB = 20
_PICTURE_OPENINGS = {".png": b"\x89PNG", ".jpg": b"\xff\xd8", ".jpeg": b"\xff\xd8"}


def attach(draft: Draft, rules: Sequence[Rule], study_file: Path) -> None:
    folder = study_file if study_file.is_dir() else study_file.parent
    for settings in (rule for rule in rules if isinstance(rule, ReportSettings)):
        for name, content in _files(settings, folder).items():
            sha256 = hashlib.sha256(content).hexdigest()
            mark = fingerprint(ROLE, name, sha256)
            if draft.reuse(mark):
                continue
            definition = json.dumps({"sha256": sha256[:12]})
            part = draft.new_part(ROLE, "report", name, mark, definition=definition)
            row = {
                "file": name,
                "file_sha256": sha256,
                "content_base64": b64encode(content).decode(),
            }
            draft.write(part, {"declared_report_files": [row]})
            draft.seal(part)


def _files(settings: ReportSettings, folder: Path) -> dict[str, bytes]:
    """Text is stored as UTF-8, whatever it was saved as."""
    files: dict[str, bytes] = {}
    faults: list[Fault] = []
    waiting = [(name, f"`{key}` of [report]", key) for key, name in settings.files()]
    for name, named_by, key in waiting:
        try:
            files[name] = _content(folder, name, named_by, key)
        except InputError as error:
            faults += error.faults
            continue
        if key == "sections":
            waiting += [(picture, name, "picture") for picture in _pictures(name, files[name])]
    raise_faults(faults)
    return files


def _pictures(section: str, content: bytes) -> Iterator[str]:
    for address in pictures_in(content.decode()):
        is_remote = "://" in address
        beside = posixpath.join(posixpath.dirname(section), address)
        yield address if is_remote else posixpath.normpath(beside)


def _content(folder: Path, name: str, named_by: str, key: str) -> bytes:
    def refused(what: str, remedy: str) -> InputError:
        return InputError(Fault(f"{named_by} names {name}, {what}", remedy))

    path = folder / name
    is_outside = "://" in name or name.startswith(("/", "../")) or Path(name).is_absolute()
    if is_outside or not path.resolve().is_relative_to(folder.resolve()):
        raise refused("which is outside the study's folder", "Put a copy beside the study file")
    if not path.is_file():
        beside = [file.name for file in path.parent.glob(f"*{path.suffix}")]
        raise refused("which is not there", suggest(path.name, beside) if beside else "Add it")
    if path.stat().st_size > LARGEST_FILE_MB * 2**20:
        raise refused(f"which is over {LARGEST_FILE_MB} MB", "Save a smaller one")
    content = path.read_bytes()
    if key == "picture":
        opening = _PICTURE_OPENINGS.get(path.suffix.lower())
        if not opening or not content.startswith(opening):
            raise refused("which is not a PNG or JPEG picture", "Save it as one of those")
        return content
    if key == "reference_doc":
        if not zipfile.is_zipfile(BytesIO(content)):
            raise refused("which is not a Word document", "Save it as .docx")
        return content
    try:
        text = path.read_text(encoding=detect_encoding(path, whole_file=True))
    except UnicodeDecodeError:
        raise refused("which is not text", "Save it as UTF-8") from None
    if key == "csl" and re.search(r"""rel=["']independent-parent""", text):
        raise refused("which only points to another style", "Use the file of that parent style")
    return text.removeprefix("\ufeff").encode()
