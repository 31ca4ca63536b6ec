"""A bundle is a folder with a marker and a list of its files. Only what is on that list is ever copied or removed."""

import contextlib
import hashlib
import itertools
import os
import re
import shutil
from collections.abc import Iterable
from pathlib import Path

from ..hosts.host import Fault
from ..hosts.remedies import MARKER

LISTING = "files.sha256"  # in the format of sha256sum
MANUAL = "manual/index.html"
KEEP = "keep.txt"  # while it exists, an add-in may start this bundle, and installer.nsi does not take the folder back


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def write_listing(bundle: Path) -> None:
    names = sorted(path.relative_to(bundle).as_posix() for path in bundle.rglob("*") if path.is_file())
    lines = (f"{digest(bundle / name)}  {name}\n" for name in names if name != LISTING)
    (bundle / LISTING).write_bytes("".join(lines).encode())


def listed(bundle: Path) -> dict[str, str]:
    """Each file's hash, by its path within the bundle."""
    return {line[66:]: line[:64] for line in (bundle / LISTING).read_text("utf-8").splitlines()}


def verify(bundle: Path) -> None:
    for name, expected in listed(bundle).items():
        if not (bundle / name).is_file() or digest(bundle / name) != expected:
            raise Fault(
                f"{name} is missing or damaged.",
                "Download xl-gasvisc again. If that does not help, ask IT whether a virus scanner removes the file.",
            )


def bundles_in(root: Path) -> list[Path]:
    found = (listing.parent for listing in root.glob(f"app*/{LISTING}"))
    return [folder for folder in found if re.fullmatch(r"app\d+", folder.name) and (folder / MARKER).is_file()]


def new_folder(root: Path) -> Path:
    """Make the first of app1, app2 and so on that is free, as installer.nsi does."""
    folder = next(path for number in itertools.count(1) if not os.path.lexists(path := root / f"app{number}"))
    folder.mkdir(parents=True)
    return folder


def copy(bundle: Path, target: Path) -> None:
    for name in (LISTING, *listed(bundle)):
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(bundle / name, target / name)  # the content alone, without the mark of a download


def is_held(path: Path) -> bool:
    """Whether Windows refuses to let the file be changed, as it does while Excel has it open or a program runs it."""
    try:
        path.open("r+b").close()
    except OSError as error:
        return isinstance(error, PermissionError)
    return False


def is_running(bundle: Path) -> bool:
    """Whether the functions are loaded from it. A Python that has only started holds none of these files."""
    return any(is_held(bundle / name) for name in listed(bundle) if re.search(r"/numpy/.*\.pyd$", name))


def top_files(bundle: Path) -> list[str]:
    """Python itself, and last the files by which a bundle is known, so that a removal cut short can be repeated."""
    return [*(name for name in listed(bundle) if "/" not in name and name != MARKER), KEEP, MARKER, LISTING]


def remove_packages(bundle: Path) -> None:
    """All but `top_files`, which a Python cannot remove while it runs from them."""
    paths = [bundle / name for name in listed(bundle) if "/" in name]
    sources = {path.with_suffix("") for path in paths if path.suffix == ".py"}
    caches = {source.parent / "__pycache__" for source in sources}
    compiled = [
        path
        for cache in caches
        for path in cache.glob("*.pyc")
        if cache.parent / path.name.rsplit(".", 2)[0] in sources
    ]
    for path in (*paths, *compiled):
        path.unlink(missing_ok=True)
    remove_if_empty(caches | {bundle / parent for path in paths for parent in path.relative_to(bundle).parents})


def remove(bundle: Path) -> None:
    remove_packages(bundle)
    for name in top_files(bundle):
        (bundle / name).unlink(missing_ok=True)
    remove_if_empty([bundle])


def remove_if_empty(folders: Iterable[Path]) -> None:
    for folder in sorted(folders, reverse=True):  # the deepest first
        with contextlib.suppress(OSError):
            folder.rmdir()
