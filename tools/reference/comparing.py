"""Passing values to a spreadsheet function, and comparing its results with a reference."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from xl_gasvisc.numerics.elementwise import Array

Column = tuple[tuple[Any], ...]  # a range one cell wide, as a spreadsheet delivers it


def column(*cells: Any) -> Column:
    return tuple((cell,) for cell in cells)


def deviations(calculated: ArrayLike, reference: ArrayLike) -> Array:
    """Percent."""
    return 100 * (np.asarray(calculated, float) / np.asarray(reference, float) - 1)


def aad(calculated: ArrayLike, reference: ArrayLike) -> float:
    """The average absolute deviation, in percent."""
    return float(np.mean(np.abs(deviations(calculated, reference))))
