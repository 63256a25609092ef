"""Records what a release offers, so that tests can hold later versions to it.

Run it with the release on the path, from a folder whose name may be published:
`python tools/release.py OUT` writes a small database with a history, and the released names.
"""

import gzip
import inspect
import json
import re
import sys
from collections.abc import Iterator
from dataclasses import fields
from pathlib import Path
from typing import Any, get_args

import typer.main
from pydantic import BaseModel

import sharkmort
from sharkmort.commands.app import app
from sharkmort.pipeline.revising import Outcome
from sharkmort.resources import folder
from sharkmort.study.keys import Keys
from sharkmort.study.study_file import read_study


def offered_names() -> dict[str, list[str]]:
    """All but the tables, views and macros, which the release's database shows."""
    read_study(folder("templates") / "starter")  # which imports every rule
    commands = getattr(typer.main.get_command(app), "commands", {})
    names = {
        f"command {name}": [flag for option in command.params for flag in option.opts]
        for name, command in commands.items()
    }
    for name in sharkmort.__all__:
        is_function = inspect.isfunction(found := getattr(sharkmort, name))
        names[f"python {name}"] = list(_arguments(found)) if is_function else []
    names["outcome"] = [field.name for field in fields(Outcome)]
    names["models"] = sharkmort.models.__all__
    for model in _descendants(Keys):
        if section := getattr(model, "section", "data" if model.__name__ == "DataBlock" else None):
            names[f"keys {section}"] = sorted(set(_keys(model)))
    for path in sorted(folder("templates").rglob("*.md.j2")):
        kind = path.parent.name if path.parent != folder("templates") else ""
        defined = re.findall(r"\{%-? block (\w+)", path.read_text(encoding="utf-8"))
        names[f"template {kind}/{path.name}"] = defined
    return names


def _arguments(function: Any) -> Iterator[str]:
    for place, one in enumerate(inspect.signature(function).parameters.values()):
        yield f"{one.name} at {place}" if one.kind == one.POSITIONAL_OR_KEYWORD else one.name


def _descendants(model: type[Keys]) -> Iterator[type[Keys]]:
    for child in model.__subclasses__():
        yield child
        yield from _descendants(child)


def _keys(annotation: Any, prefix: str = "") -> Iterator[str]:
    if inspect.isclass(annotation) and issubclass(annotation, BaseModel):
        for name, field in annotation.model_fields.items():
            yield (key := prefix + (field.alias or name))
            yield from _keys(field.annotation, f"{key}.")
    for inner in get_args(annotation):
        yield from _keys(inner, prefix)


def _with_history(db: Path) -> int:
    """Four revisions of the starter study, and a view of the user's own. Returns the format."""
    app(["init", "starter"], standalone_mode=False)
    study, late = Path("starter/study.toml"), Path("starter/late.csv")
    sharkmort.build(study, db)
    late.write_text("year,area,trips,kept_kg\n2023,south,2,900\n")
    sharkmort.load("fleet_totals", late, db)
    study.write_text(study.read_text().replace("base = 0.31", "base = 0.32"))
    sharkmort.build(study, db)
    sharkmort.undo(db)
    with sharkmort.connect(db) as con:
        con.execute("create view my_years as select distinct year from discard_estimates")
        [(version,)] = con.execute("select max(version) from schema_migrations").fetchall()
    return int(version)


def main(out: Path) -> None:
    db = Path("release.duckdb")
    stem = f"format_{_with_history(db)}"
    (out / f"{stem}.duckdb.gz").write_bytes(gzip.compress(db.read_bytes(), mtime=0))
    lines = (f"{json.dumps(key)}: {json.dumps(names)}" for key, names in offered_names().items())
    (out / f"{stem}.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
