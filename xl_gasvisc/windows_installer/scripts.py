"""The two .cmd files above the numbered folder, whose paths stay the same from one version to the next."""

import os
from pathlib import Path

from ..hosts.host import Fault
from . import files

COMMAND, UNINSTALL = "xl-gasvisc.cmd", "uninstall.cmd"
_HEAD = "@echo off\r\nrem Written by the xl-gasvisc installer.\r\n"


def check_free(root: Path) -> None:
    for path in (root / COMMAND, root / UNINSTALL):
        if os.path.lexists(path) and not _is_ours(path):
            raise Fault(f"{path} is not ours, and was left as it is.", "Choose another folder.")


def write(bundle: Path) -> None:
    """They name nothing above their own folder, whose path cmd might misread in its code page."""
    folder = f"%ROOT%{bundle.name}"
    start = ["setlocal DisableDelayedExpansion", 'set "ROOT=%~dp0"']  # before any cd, which can change %~dp0
    python = rf'"{folder}\python.exe"'
    uninstall = [
        'cd /d "%SystemRoot%"',
        f"{python} -m {__package__} uninstall %*",
        'if not "%errorlevel%"=="0" exit /b %errorlevel%',
        *(rf'del "{folder}\{name}"' for name in files.top_files(bundle)),
        f'rd "{folder}" 2>nul',
        f'del "%ROOT%{COMMAND}"',
        # One line that ends cmd, which would otherwise look for the next line in a file that is gone.
        f'del "%ROOT%{UNINSTALL}" & rd "%ROOT%" 2>nul & exit 0',
    ]
    for name, lines in {COMMAND: [f"{python} -m xl_gasvisc %*"], UNINSTALL: uninstall}.items():
        (bundle.parent / name).write_bytes((_HEAD + "\r\n".join([*start, *lines, ""])).encode("ascii"))


def remove(root: Path) -> None:
    for path in filter(_is_ours, (root / COMMAND, root / UNINSTALL)):
        path.unlink()


def _is_ours(path: Path) -> bool:
    return path.is_file() and path.read_bytes().startswith(_HEAD.encode())
