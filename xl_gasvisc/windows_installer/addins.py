"""The add-ins as the installer sees them: which Python each starts, and whether this one can serve them."""

import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from ..hosts import known_answer
from ..hosts.calc import oxt
from ..hosts.calc.host import Calc
from ..hosts.excel import windows
from ..hosts.excel.client import call_through_dll
from ..hosts.excel.host import Excel
from ..hosts.excel.runtime import current_runtime
from ..hosts.excel.sources import FILE_NAME, SETTINGS, read_stamp
from ..hosts.excel.xlam import read_addin
from ..hosts.host import Fault, Host


class AddIn(NamedTuple):
    host: Host
    read_python: Callable[[], str]
    file: Path | None = None  # where the add-in is one file, which can be put back

    def python(self) -> Path | None:
        """What the installed add-in starts; None if there is none, or it cannot be read."""
        try:
            return Path(os.path.expandvars(self.read_python())).resolve()
        except (Fault, OSError, ValueError, LookupError):
            return None


def all_addins() -> list[AddIn]:
    """Calc comes last, since its change cannot be taken back."""
    file = windows.excel_folder() / "XLSTART" / FILE_NAME
    return [AddIn(Excel(), lambda: read_stamp(read_addin(file)[SETTINGS])["python"], file), AddIn(Calc(), _calc_python)]


def try_out() -> str:
    """Calculate a published value, as Excel would if it is here."""
    if Excel().absence():
        return try_out_in_process()
    return known_answer.confirm(call_through_dll(current_runtime(), known_answer.FUNCTION, known_answer.ARGUMENTS))


def try_out_in_process() -> str:
    return known_answer.confirm(known_answer.calculate_here())


def _calc_python() -> str:
    """From the newest copy: LibreOffice keeps a replaced one until it next starts."""
    pattern = f"LibreOffice/*/user/uno_packages/cache/uno_packages/*/{oxt.FILE_NAME}/{oxt.SETTINGS}"
    newest = max(Path(os.environ["APPDATA"]).glob(pattern), key=lambda path: path.parents[1].stat().st_mtime)
    return json.loads(newest.read_bytes())["command"][0]
