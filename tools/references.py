"""`python -m tools.references` writes docs/references.md from the .bib files of the papers."""

import tempfile
from pathlib import Path

from sharkmort.reports.citations import Bibliography, known_works

PAGE = Path(__file__).parent.parent / "docs" / "references.md"
OPENING = """\
# References

These are the sources of the methods. A paper lists those that it uses, and [your own
sections](reports.md#your-own-sections-pictures-and-references) can cite any of them by its key.
A source that is marked "no" was not opened: its method was taken from other accounts of it. The
list is made from `templates/*/references.bib`.

| Key | Source | Opened |
|---|---|---|
"""


def page() -> str:
    lines = []
    with tempfile.TemporaryDirectory() as scratch:
        for key, entry in sorted(known_works().items()):
            works = Bibliography([], Path(scratch))
            works.cite(key)
            opened = "no" if "opened={no}" in "".join(entry.split()) else "yes"
            lines.append(f"| `{key}` | {works.references()[0]} | {opened} |\n")
    return OPENING + "".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
