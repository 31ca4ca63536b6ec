"""Small differences between large values, without the loss of digits that subtracting them would cause."""

from collections.abc import Callable
from functools import cache

import numpy as np

from .elementwise import Array

_ROUNDING = 1e-12  # more than subtraction can lose from values of up to about a hundred


@cache
def _gauss() -> list[tuple[float, float]]:
    places, weights = np.polynomial.legendre.leggauss(8)
    return list(zip(((places + 1) / 2).tolist(), (weights / 2).tolist(), strict=True))


def refined(difference: Array, slope: Callable[[float], Array]) -> Array:
    """f(1) - f(0), with a row a case, as the integral of f's `slope`. A case on which the two disagree stays as it is.

    Near a critical point, results hang on digits that the plain difference between two phases no longer has.
    """
    integral = sum(weight * slope(place) for place, weight in _gauss())
    return np.where(np.abs(integral - difference).max(axis=1, keepdims=True) < _ROUNDING, integral, difference)
