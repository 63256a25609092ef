"""Makes small changes to formulas, one at a time, and reports any that the tests let pass.

`python -m tools.mutations [WORD]` works in a scratch copy that has no reference data beside it, so
only the tests that every clone can run are tried. WORD narrows the changes by their file.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

ROOT = Path(__file__).parent.parent
COPIED = ("sharkmort", "schema", "sql", "templates", "data", "docs", "tests", "tools")


def is_caught(copy: Path, mutation: dict[str, str]) -> bool:
    path = copy / mutation["file"]
    text = path.read_text(encoding="utf-8")
    if mutation["old"] not in text:
        raise SystemExit(f"{mutation['file']} no longer has {mutation['old']!r}")
    path.write_text(text.replace(mutation["old"], mutation["new"], 1), encoding="utf-8")
    done = subprocess.run(
        [sys.executable, "-B", "-m", "pytest", "-qx", "--tb=line", *mutation["tests"].split()],
        cwd=copy,
        env=os.environ | {"PYTHONPATH": str(copy), "SHARKMORT_SHARED": str(copy / "absent")},
        capture_output=True,
        text=True,
        check=False,
    )
    path.write_text(text, encoding="utf-8")
    if done.returncode > 1 or "\nERROR " in done.stdout:
        raise SystemExit(f"The tests could not be run:\n{done.stdout[-2000:]}")
    return bool(done.returncode)


def main(words: list[str]) -> int:
    listed = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    chosen = [m for m in listed["mutation"] if not words or any(w in m["file"] for w in words)]
    missed = 0
    with tempfile.TemporaryDirectory() as scratch:
        for name in COPIED:
            shutil.copytree(ROOT / name, Path(scratch, name))
        shutil.copy(ROOT / "pyproject.toml", scratch)
        for mutation in chosen:
            caught = is_caught(Path(scratch), mutation)
            missed += not caught
            print("caught" if caught else "MISSED", mutation["file"], mutation["new"], flush=True)
    print(f"{len(chosen) - missed} of {len(chosen)} caught")
    return bool(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
