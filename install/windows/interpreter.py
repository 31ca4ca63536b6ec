"""The files of the bundle's Python: its programs and DLLs in one folder, its library in a ZIP, and its licences."""

import hashlib
import io
import re
import zipfile
from collections.abc import Mapping
from pathlib import Path

from .inputs import BuildError

# The last 3.12 for which python.org has Windows binaries.
EMBEDDABLE = "python-3.12.10-embed-amd64.zip"
EMBEDDABLE_SHA256 = "4acbed6dd1c744b0376e3b1cf57ce906f9dc9e95e68824584c8099a63025a3c3"

# What is taken from each package of conda-forge. The rest of the C runtime is a part of Windows 10 and later.
_BINARIES = {
    "python": ("python.exe", "pythonw.exe", "python3.dll", "python312.dll"),
    "libexpat": ("Library/bin/libexpat.dll",),
    "libffi": ("Library/bin/ffi-8.dll",),
    "libzlib": ("Library/bin/zlib.dll",),
    "vc14_runtime": ("vcruntime140.dll", "vcruntime140_1.dll"),
}
# The compiled modules. Not among them is the optional _wmi, through which `platform` would crash Wine 8.
_EXTENSIONS = (
    *("_asyncio", "_ctypes", "_decimal", "_elementtree", "_multiprocessing", "_overlapped", "_queue", "_socket"),
    *("_uuid", "_zoneinfo", "pyexpat", "select", "unicodedata"),
)
_UNUSED_MODULES = re.compile(
    r"(bz2|curses|ensurepip|idlelib|lib2to3|lzma|msilib|pydoc_data|site-packages|sqlite3|ssl|test|tkinter|turtle"
    r"|turtledemo|venv)(/|\.py$)"
)


def from_conda(packages: Mapping[str, Path]) -> dict[str, bytes]:
    """From the unpacked packages, laid out like python.org's embeddable ZIP."""
    python = packages["python"]
    binaries = [folder / name for package, folder in packages.items() for name in _BINARIES[package]]
    binaries += [python / "DLLs" / f"{name}.pyd" for name in _EXTENSIONS]
    files = {path.name: path.read_bytes() for path in binaries}
    files["python312.zip"] = _standard_library(python / "Lib")
    for package, folder in packages.items():
        licences = [path for path in (folder / "info" / "licenses").rglob("*") if path.is_file()]
        if not licences:
            raise BuildError(f"{folder.name} holds no licence, so it cannot be passed on.")
        files |= {f"licences/{package}/{path.name}": path.read_bytes() for path in licences}
    return files


def from_embeddable(archive: Path) -> dict[str, bytes]:
    """From python.org's embeddable ZIP, without its search path and without _wmi."""
    content = archive.read_bytes()
    if (found := hashlib.sha256(content).hexdigest()) != EMBEDDABLE_SHA256:
        raise BuildError(
            f"{archive} has the SHA-256 {found}, and not {EMBEDDABLE_SHA256}. Download {EMBEDDABLE} from python.org."
        )
    with zipfile.ZipFile(io.BytesIO(content)) as opened:
        files = {name: opened.read(name) for name in opened.namelist() if name not in ("python312._pth", "_wmi.pyd")}
    files["licences/python/LICENSE.txt"] = files.pop("LICENSE.txt")
    return files


def _standard_library(folder: Path) -> bytes:
    """A ZIP of the compiled modules that the package holds. Python would compile a source in a ZIP at every start."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for source in sorted(folder.rglob("*.py")):
            name = source.relative_to(folder).as_posix()
            if not _UNUSED_MODULES.match(name):
                compiled = source.parent / "__pycache__" / f"{source.stem}.cpython-312.pyc"
                archive.writestr(zipfile.ZipInfo(f"{name}c"), compiled.read_bytes())
    return content.getvalue()
