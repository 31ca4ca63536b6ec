"""True Excel errors for xlwings' own add-in, whose VBA puts a result in the cell as it comes."""

import sys
from typing import Any

from xlwings.conversion import Converter

from ..cells.errors import ERROR_NUMBERS
from .forms import Rows


class TrueErrors(Converter):
    """xlwings applies it to a result on the way to COM, so a Python caller still gets an error as its text."""

    @classmethod
    def write_value(cls, value: Rows, options: Any) -> Any:
        if sys.platform == "win32" and _called_by_xlwings_addin() and _holds_an_error(value):
            from .com_result import as_com_object

            return [[as_com_object(value)]]
        return value


def _holds_an_error(rows: Rows) -> bool:
    return not all(map(ERROR_NUMBERS.keys().isdisjoint, rows))


def _called_by_xlwings_addin() -> bool:
    """Whether the call came through xlwings' own add-in, whose wrappers pass their workbook as BOOK_CALLER.

    Our add-in passes none, and has a process of its own.
    """
    return getattr(sys.modules.get("xlwings._xlwindows"), "BOOK_CALLER", None) is not None
