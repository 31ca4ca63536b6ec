"""Build the manual as HTML with search, to be read from disk. Any warning, such as a broken link, fails the build."""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from environment import PROJECT

DOCS = PROJECT / "docs"
_IN_THE_PAGES = ("sphinx", "furo", "pygments")  # their scripts and styles, and so their licences, go with the manual


def build(folder: Path) -> None:
    """Into a new folder, whose first page is index.html. Raises OSError with the reason."""
    if os.path.lexists(folder):
        raise FileExistsError(f"{folder} already exists, and was left as it is. Remove it, or choose another folder.")
    with tempfile.TemporaryDirectory() as temporary:
        tools, doctrees = Path(temporary, "tools"), Path(temporary, "doctrees")
        _python("pip", "install", "--quiet", "--no-compile", "--target", tools, "-r", DOCS / "requirements.txt")
        _python("sphinx", "--quiet", "--fail-on-warning", "--nitpicky", "-d", doctrees, DOCS, folder, tools=tools)
        for name in _IN_THE_PAGES:
            [licences] = tools.glob(f"{name}-*.dist-info/licenses")
            shutil.copytree(licences, folder / "_licences" / name)


def _python(module: str, *arguments: object, tools: "Path | None" = None) -> None:
    environment = os.environ | ({"PYTHONPATH": str(tools)} if tools else {})
    command = [sys.executable, "-m", module, *map(str, arguments)]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise OSError(f"{module} failed:\n{done.stdout}{done.stderr}")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False)
    parser.add_argument("--out", type=Path, default=PROJECT / "dist" / "manual", help="a new folder (%(default)s)")
    folder = parser.parse_args().out
    try:
        build(folder)
    except OSError as error:
        sys.exit(str(error))
    print(f"wrote {folder / 'index.html'}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
