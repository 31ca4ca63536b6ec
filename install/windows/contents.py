"""Lays out the bundle: Python, the packages, xl-gasvisc and the licences."""

import re
import shutil
import zipfile
from collections.abc import Iterable, Mapping
from pathlib import Path

from xl_gasvisc.windows_installer import files

from .inputs import BuildError

PROJECT = Path(__file__).resolve().parents[2]
SITE = "Lib/site-packages"
# With no `import site`, which would add the user's own packages. So the folders of pywin32.pth are named here.
_SEARCH_PATH = ("python312.zip", ".", SITE, f"{SITE}/win32", f"{SITE}/win32/lib")
_NOT_FREE = r"^xlwings/(pro/|xlwingslib\.)|/LICENSE_PRO"  # xlwingslib is the compiled part of xlwings PRO
_UNUSED = r"^(pythonwin|adodbapi|isapi)/|/(tests?|[Dd]emos)/|\.data/scripts/|\.(a|lib|chm|pyi|pth|whl)$"
# Of SciPy we use `optimize`, which needs only these others. Of pywin32's COM extensions we use `shell`.
SCIPY_PARTS = ("_lib", "constants", "fft", "linalg", "optimize", "sparse", "spatial", "special")
_UNUSED_PARTS = rf"^scipy/(?!({'|'.join(SCIPY_PARTS)})/)\w+/|^win32comext/(?!shell/)"
_BESIDE_PYTHON = r"^(pywin32_system32|xlwings-[^/]+\.data/data)/([^/]+\.dll)$"
_LICENCE = r"^[^/]+\.dist-info/(?:licenses/(.+)|(LICEN[CS]E[^/]*))$"


def lay_out(bundle: Path, python: Mapping[str, bytes], wheels: Iterable[Path], description: str) -> None:
    for name, content in python.items():
        _write(bundle / name, content)
    _write(bundle / "python312._pth", _lines(path.replace("/", "\\") for path in _SEARCH_PATH))
    for wheel in wheels:
        unpack(wheel, bundle)
    package = bundle / SITE / "xl_gasvisc"
    litter = shutil.ignore_patterns("__pycache__", ".*", "~$*")
    shutil.copytree(PROJECT / "xl_gasvisc", package, ignore=litter)
    shutil.copytree(PROJECT / "workbooks", package / "templates" / "workbooks", ignore=litter)
    for name in ("LICENSE", "NOTICE.md"):
        shutil.copyfile(PROJECT / name, bundle / name)
    where = "Its licence is in LICENSE, and its notices in NOTICE.md. The other parts' are in the folder licences."
    _write(bundle / files.MARKER, _lines([description, where]))


def unpack(wheel: Path, bundle: Path) -> None:
    licences = bundle / "licences" / wheel.name.partition("-")[0]
    with zipfile.ZipFile(wheel) as archive:
        for name in archive.namelist():
            if name.endswith("/") or re.search(f"{_NOT_FREE}|{_UNUSED}|{_UNUSED_PARTS}", name):
                continue
            dll = re.match(_BESIDE_PYTHON, name)
            _write(bundle / dll[2] if dll else bundle / SITE / name, archive.read(name))
            if licence := re.match(_LICENCE, name):
                _write(licences / (licence[1] or licence[2]), archive.read(name))
    if not licences.exists():
        raise BuildError(f"{wheel.name} holds no licence, so it cannot be passed on.")


def _lines(lines: Iterable[str]) -> bytes:
    return "".join(f"{line}\r\n" for line in lines).encode()


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
