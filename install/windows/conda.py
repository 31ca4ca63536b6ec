"""Fetches the pinned Windows packages of conda-forge. A conda client finds the channel, and the hashes are ours."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

from xl_gasvisc.windows_installer.files import digest

from .inputs import BuildError

PINS = Path(__file__).with_name("conda-packages.txt")
CHANNEL = "conda-forge"
CLIENTS = ("micromamba", "mamba", "conda")
NO_CLIENT = f"Python for Windows comes from {CHANNEL}, so one of these must be on PATH: {', '.join(CLIENTS)}."


class Pin(NamedTuple):
    name: str
    version: str
    build: str
    sha256: str

    @property
    def stem(self) -> str:
        return f"{self.name}-{self.version}-{self.build}"


def pins() -> list[Pin]:
    return [Pin(*line.split()) for line in PINS.read_text().splitlines() if line and not line.startswith("#")]


def client() -> str | None:
    return next(filter(None, map(shutil.which, CLIENTS)), None)


def fetch(folder: Path) -> dict[str, Path]:
    """Where each package is unpacked, by name. `folder` must be empty, so that nothing comes from an old cache."""
    program = client()
    if not program:
        raise BuildError(NO_CLIENT)
    cache, empty = folder / "packages", folder / "environment"
    # An environment that the client made would stay on the user's list of environments.
    (empty / "conda-meta").mkdir(parents=True)
    (empty / "conda-meta" / "history").touch()
    settings = {
        "CONDA_SUBDIR": "win-64",
        "CONDA_OVERRIDE_WIN": "10",  # for the packages that ask which Windows this is
        "CONDA_PKGS_DIRS": str(cache),
    }
    command = [
        *(program, "install", "--yes", "--quiet", "--download-only", "--no-deps"),
        *("--prefix", str(empty), "--override-channels", "--channel", CHANNEL),
        *(f"{pin.name}=={pin.version}={pin.build}" for pin in pins()),
    ]
    done = subprocess.run(command, env=os.environ | settings, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise BuildError(f"{program} could not fetch the packages in {PINS.name}:\n{done.stdout}{done.stderr}")
    return {pin.name: _checked(pin, cache) for pin in pins()}


def _checked(pin: Pin, cache: Path) -> Path:
    """The folder into which the client has unpacked the package's file, if that file is the pinned one."""
    archive = next(cache.rglob(f"{pin.stem}.conda"), None)
    if not archive or not archive.with_name(pin.stem).is_dir():
        raise BuildError(f"The conda client did not download and unpack {pin.stem}.conda. Try micromamba.")
    if (found := digest(archive)) != pin.sha256:
        raise BuildError(f"{archive.name} has the SHA-256 {found}, and not {pin.sha256}.")
    return archive.with_name(pin.stem)
