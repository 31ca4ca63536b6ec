"""Small differences between large values, without the loss of digits that subtracting them would cause."""

from collections.abc import Callable

import numpy as np

from .elementwise import Array
from .quadrature import gauss_legendre

_SUBTRACTION_ERROR = 1e-12  # more than subtraction can lose from values of up to about a hundred
_NODES = 8


def refined(difference: Array, slope: Callable[[float], Array]) -> Array:
    """`difference`, which is f(1) - f(0), recalculated to more digits as the integral of f's `slope`.

    Each row is one case. A row keeps its `difference` if the integral disagrees with it by more than rounding. Near a
    critical point, results depend on digits that the plain difference between two phases has lost.
    """
    integral = sum(weight * slope(place) for place, weight in gauss_legendre(_NODES))
    return np.where(np.abs(integral - difference).max(axis=1, keepdims=True) < _SUBTRACTION_ERROR, integral, difference)
