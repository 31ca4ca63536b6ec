"""Packs the bundle as an .exe and as a ZIP."""

import os
import shutil
import subprocess
import tempfile
import zipfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from xl_gasvisc import __version__
from xl_gasvisc.windows_installer.files import MANUAL, digest, remove_if_empty, write_listing

from . import conda, contents, inputs, interpreter

_HERE = Path(__file__).parent


def build(folder: Path, python_zip: Path | None, for_tests: bool, build_manual: Callable[[Path], None]) -> list[Path]:
    """A build for tests holds the same files. It is named as such, and for speed is not compressed."""
    title = f"xl-gasvisc {__version__}" + (" FOR TESTS ONLY" if for_tests else "")
    stem = f"{title.replace(' ', '-')}-windows"
    results = [folder / f"{stem}.{ending}" for ending in ("exe", "zip", "sha256")]
    for path in filter(os.path.lexists, results):
        raise inputs.BuildError(f"{path} already exists, and was left as it is. Remove it, or choose another folder.")
    python, origin = _python(python_zip)
    if not shutil.which("makensis"):
        raise inputs.BuildError("makensis was not found. On Debian: apt install nsis")
    with tempfile.TemporaryDirectory() as temporary:
        bundle = Path(temporary, "app")
        exe, archive, sums = drafts = [Path(temporary, path.name) for path in results]
        with ThreadPoolExecutor() as pool:
            manual = pool.submit(build_manual, (bundle / MANUAL).parent)
            wheels = inputs.wheels(Path(temporary, "wheels"))
            contents.lay_out(bundle, python, wheels, f"{title}, with Python from {origin}")
            manual.result()
        remove_if_empty(filter(Path.is_dir, bundle.rglob("*")))  # on no list, so uninstalling would leave them
        write_listing(bundle)
        _write_exe(exe, bundle, title, "SetCompress off" if for_tests else "SetCompressor /SOLID lzma")
        _write_zip(archive, bundle, zipfile.ZIP_STORED if for_tests else zipfile.ZIP_DEFLATED)
        sums.write_text("".join(f"{digest(path)}  {path.name}\n" for path in (exe, archive)))
        folder.mkdir(parents=True, exist_ok=True)
        for draft, result in zip(drafts, results, strict=True):
            shutil.move(draft, result)
    return results


def _python(python_zip: Path | None) -> tuple[dict[str, bytes], str]:
    """Its files, and where they are from."""
    if python_zip:
        return interpreter.from_embeddable(python_zip), f"python.org: {interpreter.EMBEDDABLE}"
    with tempfile.TemporaryDirectory() as temporary:
        files = interpreter.from_conda(conda.fetch(Path(temporary)))
    return files, f"{conda.CHANNEL}: {', '.join(pin.stem for pin in conda.pins())}"


def _write_exe(path: Path, bundle: Path, title: str, compression: str) -> None:
    values = {"OUT": path, "FILES": bundle / "*", "TITLE": title, "COMPRESSION": compression}
    defines = [f"-D{name}={value}" for name, value in values.items()]
    if subprocess.call(["makensis", "-V2", "-WX", *defines, str(_HERE / "installer.nsi")]):
        raise inputs.BuildError("makensis failed, for the reason above.")


def _write_zip(path: Path, bundle: Path, compression: int) -> None:
    with zipfile.ZipFile(path, "w", compression, strict_timestamps=False) as archive:
        archive.writestr("install.cmd", (_HERE / "install.cmd").read_text().replace("\n", "\r\n"))
        for file in sorted(filter(Path.is_file, bundle.rglob("*"))):
            archive.write(file, file.relative_to(bundle.parent))
