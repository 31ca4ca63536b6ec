"""The shapes in which an argument arrives: a cell, a row, a range, or from Python a NumPy array."""

from collections.abc import Iterable, Sequence
from itertools import chain, compress, count, repeat
from operator import ne
from typing import Any

import numpy as np

from .errors import MAX_CELLS, Refusal, pass_on_error
from .numbers import tidy

Shape = tuple[int, ...]
_SEQUENCES = (tuple, list, np.ndarray)


def check_size(cells: int, what: str) -> None:
    if cells > MAX_CELLS:
        raise Refusal(f"{what} has {cells:,} cells, and the limit is {MAX_CELLS:,}. Select a smaller range")


def _check_was_read(raw: Any, name: str) -> None:
    """Raise the `Refusal` that `ranges` passes in place of a range that it would not read."""
    if isinstance(raw, Refusal):
        raise Refusal(f"{name} {raw}")


def is_blank(cell: object) -> bool:
    return cell is None or (isinstance(cell, str) and not tidy(cell))


def transposed(rows: Iterable[Iterable[Any]]) -> list[list[Any]]:
    return [list(column) for column in zip(*rows, strict=True)]


def flatten(raw: Any, name: str) -> tuple[list[Any], Shape]:
    """The cells, row by row, and their shape. A flat sequence broadcasts as a row. `name` is for messages."""
    _check_was_read(raw, name)
    if hasattr(raw, "__array__") or isinstance(raw, range):
        array = np.asarray(raw)
        check_size(array.size, name)
        return array.ravel().tolist(), array.shape
    if not isinstance(raw, _SEQUENCES):
        return [raw], ()
    if not len(raw) or not isinstance(raw[0], _SEQUENCES):
        check_size(len(raw), name)
        return list(raw), (len(raw),)
    try:
        width = len(raw[0])
        check_size(len(raw) * width, name)
        if set(map(len, raw)) == {width} and str not in set(map(type, raw)):
            return list(chain.from_iterable(raw)), (len(raw), width)
    except TypeError:
        pass
    raise _ragged(name)


def _ragged(name: str) -> Refusal:
    return Refusal(f"{name} is not a rectangle: its rows differ in length")


def used_part(raw: Any, name: str) -> tuple[list[list[Any]], Shape]:
    """The rows, cut after the last row and column that hold anything, and the shape before cutting.

    A cell or a flat sequence is one row; all blank is no rows. The limit on size applies to what is left.
    """
    _check_was_read(raw, name)
    rows: Any
    shape: Shape
    if hasattr(raw, "__array__") or isinstance(raw, range):
        array = np.asarray(raw)
        if array.ndim > 2:
            raise Refusal(f"{name} has more than two dimensions. Give a table")
        rows, shape = np.atleast_2d(array), array.shape
    elif not isinstance(raw, _SEQUENCES):
        rows, shape = [[raw]], ()
    elif not len(raw) or not isinstance(raw[0], _SEQUENCES):
        rows, shape = [raw], (len(raw),)
    else:
        rows, shape = raw, (len(raw), len(raw[0]))
    columns = shape[-1] if shape else 1
    height = width = 0
    for index in reversed(_rows_in_use(rows)):
        row = rows[index]
        if not isinstance(row, _SEQUENCES) or len(row) != columns:
            raise _ragged(name)
        width = next((end for end in range(columns, width, -1) if not is_blank(row[end - 1])), width)
        if width:
            height = height or index + 1
            check_size(height * width, name)
    if isinstance(rows, np.ndarray):
        return rows[:height, :width].tolist(), shape
    return [list(row[:width]) for row in rows[:height]], shape


def _rows_in_use(rows: Any) -> Sequence[int]:
    """The indices of the rows that may hold anything. Whole columns are a million rows, too many for a Python loop."""
    try:
        blank = "" if isinstance(rows[-1][-1], str) else None
        if not isinstance(rows, np.ndarray):
            return list(compress(count(), map(ne, rows, repeat(type(rows[0])([blank] * len(rows[0]))))))
        if rows.dtype.kind in "OU":
            return np.flatnonzero((rows != blank).any(axis=1)).tolist()
    except (TypeError, ValueError, LookupError):  # no cells, or rows or cells that cannot be compared
        pass
    return range(len(rows))


def setting(raw: Any, name: str, example: str) -> str:
    """The text of an argument that applies to the whole call; empty if it is left out."""
    if raw is None:
        return ""
    cells, _ = flatten(raw, name)
    if len(cells) != 1:
        raise Refusal(f"{name} must be one cell, such as {example}, not a range of {len(cells)}")
    cell = cells[0]
    pass_on_error(cell, name)
    if isinstance(cell, str):
        return cell.strip()
    if cell is None or (type(cell) in (int, float) and cell == 0):  # Calc passes a blank cell as 0
        return ""
    raise Refusal(f"{name} must be text, such as {example}. Check the order of the arguments")
