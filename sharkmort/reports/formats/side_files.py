"""Writes a text document whose figures are files in a folder beside it."""

import hashlib
import re
from contextlib import suppress
from pathlib import Path

from sharkmort.output_files import replacing


class FigureFolder:
    """A figure is named after its content, so the old paper stays whole until it is replaced."""

    def __init__(self, out: Path) -> None:
        self._out = out
        # TeX cannot name a file with most punctuation in it.
        self._folder = out.with_name(re.sub(r"[^\w-]", "-", out.stem) + "-figures")
        self._images: dict[str, bytes] = {}

    def add(self, anchor: str, image: bytes, suffix: str) -> str:
        """The address by which the document names the image."""
        name = f"{anchor}-{hashlib.sha256(image).hexdigest()[:8]}.{suffix}"
        self._images[name] = image
        return f"{self._folder.name}/{name}"

    def write(self, text: str) -> None:
        """Put the document in place, and remove the figures of the one that it replaces."""
        before = self._out.read_bytes() if self._out.is_file() else b""
        with replacing(self._out) as partial:
            partial.write_text(text, encoding="utf-8")
            for name, image in self._images.items():
                with replacing(self._folder / name) as picture:
                    picture.write_bytes(image)
        for old in self._folder.glob(f"figure-*-{'[0-9a-f]' * 8}.*"):
            if old.name not in self._images and old.name.encode() in before:
                old.unlink()
        with suppress(OSError):
            self._folder.rmdir()
