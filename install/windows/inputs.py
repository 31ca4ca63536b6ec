"""The wheels for Windows. Each is refused unless it has the hash that is pinned for it."""

import subprocess
import sys
from pathlib import Path

PACKAGES = Path(__file__).with_name("packages.txt")
FOR_WINDOWS = ("--platform", "win_amd64", "--python-version", "3.12", "--only-binary", ":all:")


class BuildError(Exception):
    """Why there is no installer, in words for whoever builds it."""


def wheels(folder: Path) -> list[Path]:
    pip("download", "--no-deps", "--require-hashes", "--requirement", PACKAGES, "--dest", folder, *FOR_WINDOWS)
    return sorted(folder.glob("*.whl"))


def pip(*arguments: object) -> None:
    done = subprocess.run([sys.executable, "-m", "pip", *map(str, arguments)], capture_output=True, text=True)
    if done.returncode:
        raise BuildError(f"pip failed:\n{done.stderr}")
