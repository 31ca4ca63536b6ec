"""Whether amounts add up, as fractions or as percent. Each function takes a number or an array."""

from typing import Any

import numpy as np

from ..thresholds import TOTAL_TOLERANCE


def total_error(total: Any) -> Any:
    """How far a sum is, relatively, from the nearer of 1 and 100."""
    return np.minimum(abs(total - 1), abs(total / 100 - 1))


def adds_up(total: Any) -> Any:
    return total_error(total) <= TOTAL_TOLERANCE + 1e-12


def scale_of(total: Any) -> Any:
    """1 or 100: what amounts with this sum are out of."""
    return np.where(total > 10, 100.0, 1.0)
