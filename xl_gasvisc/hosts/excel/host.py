"""Installs, removes and checks the Excel add-in. Excel itself is never started, closed or spoken to."""

import sys
from collections.abc import Iterator
from pathlib import Path

from .. import known_answer
from ..host import Fault
from ..remedies import install_again
from . import windows
from .client import call_through_dll
from .runtime import Runtime, current_runtime, missing_dll
from .sources import FILE_NAME, SETTINGS, module_sources, read_stamp
from .xlam import CLOSE_EXCEL, read_addin, write_addin

_INSTALL = install_again("Excel")


class Excel:
    name = "Excel"

    def absence(self) -> str | None:
        if sys.platform != "win32":
            return "the add-in needs Excel for Windows"
        return None if windows.has_excel() else "not found. If it is installed, start it once and try again"

    def build(self, folder: Path) -> Path:
        path = folder / FILE_NAME
        write_addin(path, _sources(current_runtime()))
        return path

    def install(self) -> str:
        path = self.build(_installed_path().parent)
        _raise_together(list(windows.office_blocks(path)))
        # Only warned of, for IT may have made an exception that a user cannot see.
        rules = windows.defender_blocks(path, Path(sys.executable))
        warnings = "".join(f"\n  Warning: {rule.problem} {rule.remedy}" for rule in rules)
        return f"installed {path}. Excel loads it the next time that it starts{warnings}"

    def uninstall(self) -> str:
        path = _installed_path()
        if not path.exists():
            return "the add-in is not installed"
        read_addin(path)  # refuses a file that is not ours
        try:
            path.unlink()
        except OSError as error:
            raise Fault(f"{path} could not be removed: {error.strerror}.", CLOSE_EXCEL) from None
        return f"removed {path}"

    def check(self) -> Iterator[str]:
        path = _installed_path()
        if not path.exists():
            raise Fault(f"The add-in is not installed: there is no {path}.", _INSTALL)
        installed = read_addin(path)
        yield f"the add-in is at {path}"
        runtime = current_runtime()
        _check_up_to_date(installed, runtime)
        yield "it is up to date, and starts this Python"
        if not Path(runtime.dll(32)).is_file():
            raise missing_dll(f"{runtime.dll(32)}, which 32-bit Excel needs,", runtime.xlwings)
        result = call_through_dll(runtime, known_answer.FUNCTION, known_answer.ARGUMENTS)
        yield f"through xlwings' DLL and COM server, {known_answer.confirm(result)}"
        _raise_together([*windows.office_blocks(path), *windows.defender_blocks(path, Path(sys.executable))])
        yield "no setting of Office or Defender that we know of blocks it"


def _raise_together(faults: list[Fault]) -> None:
    """Several faults as one, so that the user need ask IT only once."""
    if faults:
        raise Fault("\n    ".join(f.problem for f in faults), "\n    ".join(f.remedy for f in faults))


def _installed_path() -> Path:
    return windows.excel_folder() / "XLSTART" / FILE_NAME


def _sources(runtime: Runtime) -> dict[str, str]:
    from ...udfs import FUNCTIONS  # not at the top: `uninstall` must work when NumPy does not

    return module_sources(FUNCTIONS.values(), runtime)


def _check_up_to_date(installed: dict[str, str], runtime: Runtime) -> None:
    stamp = read_stamp(installed[SETTINGS])
    python = stamp.get("python", "")
    if not Path(python).is_file():
        raise Fault(f"The add-in starts {python}, which is no longer there.", _INSTALL)
    if not Path(python).samefile(runtime.python):
        raise Fault(f"The add-in starts another Python, {python}. To test that one, run doctor with it.", _INSTALL)
    if stamp.get("xlwings") != runtime.xlwings:
        raise Fault(f"The add-in is for xlwings {stamp.get('xlwings')}, but {runtime.xlwings} is here.", _INSTALL)
    if installed != _sources(runtime._replace(python=python)):
        raise Fault(f"The add-in (version {stamp.get('version')}) is out of date, or has been edited.", _INSTALL)
