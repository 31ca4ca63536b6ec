"""Stage 1: each cell of a range as a number, as words, or as nothing."""

from collections.abc import Sequence
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from ...cells.errors import error_in, show
from ...cells.numbers import as_number, decimal_mark, tidy
from ...numerics.elementwise import Array
from ..words.amounts import amount_or_none


class Grid(NamedTuple):
    """The later stages see the components running down. A table that runs across is `turned` first."""

    cells: Array  # None for a blank, tidy text, a float, and anything else as it came
    values: Array  # the number in each cell, or 0
    fixed: Array  # where that is a fraction, because a % or ppm sign went with it
    words: Array  # where a cell holds text that is no amount
    errors: Array  # where it holds an error
    mark: str | None  # the decimal mark of its numbers as text
    row_numbers: Sequence[int]  # as the user counts them
    row_word: str = "row"
    column_word: str = "column"

    @property
    def runs_down(self) -> bool:
        return self.row_word == "row"

    def turned(self) -> "Grid":
        cells, values, fixed, words, errors = (array.T for array in self[:5])
        numbers = range(1, len(cells) + 1)
        return Grid(cells, values, fixed, words, errors, self.mark, numbers, self.column_word, self.row_word)

    def text(self, r: int, c: int) -> str:
        cell = self.cells[r, c]
        return "" if cell is None else cell if isinstance(cell, str) else show(cell)

    def row(self, r: int) -> str:
        return f"{self.row_word} {self.row_numbers[r]}"

    def column(self, c: int) -> str:
        return f"{self.column_word} {c + 1}"

    def stacked(self, rows: Sequence[int], shifts: Sequence[int], width: int) -> "Grid":
        """A grid of `width` cells from each of those rows, starting at its shift."""
        index = np.array(rows)[:, None], np.array(shifts)[:, None] + np.arange(width)
        cells, values, fixed, words, errors = (array[index] for array in self[:5])
        return Grid(cells, values, fixed, words, errors, self.mark, [self.row_numbers[r] for r in rows], *self[-2:])


def read_grid(rows: list[list[Any]]) -> Grid:
    cells = np.fromiter(chain.from_iterable(rows), object)
    is_float = np.fromiter(map(type, cells), object, cells.size) == float  # noqa: E721
    values = np.zeros(cells.size)
    values[is_float] = cells[is_float]
    fixed, words, errors = np.zeros((3, cells.size), bool)
    others = np.flatnonzero(~is_float).tolist()
    mark = decimal_mark(cell for cell in cells[others] if isinstance(cell, str) and not cell[:1].isalpha())
    for i in others:
        cell = cells[i]
        if cell is None:
            continue
        if error_in(cell):
            errors[i] = True
        elif not isinstance(cell, str):
            number = as_number(cell)
            words[i] = number is None
            cells[i], values[i] = (cell, 0.0) if number is None else (number, number)
        else:
            cells[i] = cell = tidy(cell) or None
            if amount := amount_or_none(cell, mark):
                values[i], fixed[i] = 0.0 if amount.left_out else amount.value, amount.is_fraction
            else:
                words[i] = True
    unusable = ~(np.abs(values) < 1e300)  # NaN and infinity, from Python
    values[unusable], errors[unusable] = 0.0, True
    shape = len(rows), -1
    fixed, words, errors = (mask.reshape(shape) for mask in (fixed, words, errors))
    return Grid(cells.reshape(shape), values.reshape(shape), fixed, words, errors, mark, range(1, len(rows) + 1))
