"""Finds the system's programs. `python -m tests.programs NAME` fails where one is missing."""

import shutil
import sys
from pathlib import Path

OTHER_NAMES = {"chromium": ["chromium-browser", "google-chrome", "/Applications/Chromium.app/Contents/MacOS/Chromium"]}


def find(name):
    debian_postgresql = sorted(
        Path("/usr/lib/postgresql").glob(f"*/bin/{name}"), key=lambda path: float(path.parts[-3])
    )
    candidates = [*debian_postgresql[-1:], name, *OTHER_NAMES.get(name, [])]
    return next(filter(None, map(shutil.which, candidates)), None)


def program(name):
    path = find(name)
    assert path, f"{name} is missing. scripts/test installs it, or says how to."
    return str(path)


if __name__ == "__main__":
    sys.exit(not find(sys.argv[1]))
