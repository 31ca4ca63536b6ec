"""The xlwings converter that hands us an argument unconverted, and reads a Range as our own add-in's VBA does.

Only xlwings' own add-in sends a Range. Ours sends its values.
"""

from typing import Any

from xlwings.conversion import Accessor, Pipeline

from .errors import MAX_CELLS, Refusal

# Eight whole columns, A:H. More than MAX_CELLS is read, because a composition is cut to its used part afterwards.
MAX_CELLS_READ = 8 * 2**20


class RawCells(Accessor):
    """xlwings' "raw" reads `Value`, which rounds a cell in a currency format to four decimals. This reads `Value2`."""

    @classmethod
    def reader(cls, options: Any) -> Pipeline:
        return Pipeline([_read_range])


def _read_range(context: Any) -> None:
    if context.range is not None:
        context.value = _values(context.range.api)


def _values(cells: Any) -> Any:
    """A Range's values, or a `Refusal` for `grids` to raise. Raised here, it would put a traceback in the cell."""
    if cells.Areas.Count > 1:  # Value2 would give the first part alone
        return Refusal("is made of separate ranges. Select one block of cells")
    if cells.CountLarge > MAX_CELLS_READ:
        return Refusal(f"has more than {MAX_CELLS:,} cells. Select a smaller range")
    return cells.Value2
