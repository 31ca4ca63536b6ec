"""A costly, smooth function of one variable, replaced by its Chebyshev series over a fixed range."""

import math
from collections.abc import Callable

import numpy as np

from . import scratch
from .elementwise import Array, Real, plain

_FEW_POINTS = 150  # for fewer than these, cosines are quicker than the recurrence


def _polynomials(u: Array, count: int) -> Array:
    """Rows of T_0(u), T_1(u) and so on, by their recurrence."""
    rows, twice = scratch.empty(count, u), 2 * u
    rows[0], rows[1] = 1, u
    for n in range(2, count):
        np.multiply(twice, rows[n - 1], out=rows[n])
        rows[n] -= rows[n - 2]
    return rows


class Interpolant:
    """A series of `count` terms that stands in for `function` from `low` to `high`, and calls it elsewhere.

    `function` takes a 1-D array, and returns values along its last axis.
    """

    def __init__(self, function: Callable[[Array], Array], low: float, high: float, count: int) -> None:
        self._function, self._middle, self._half = function, (low + high) / 2, (high - low) / 2
        self._orders = np.arange(count, dtype=float)
        angles = (self._orders + 0.5) * (math.pi / count)
        values = function(self._middle + self._half * np.cos(angles))
        self._series = values @ np.cos(np.outer(angles, self._orders)) * (2 / count)
        self._series[..., 0] /= 2

    def __call__(self, x: Real) -> Real:
        u = (x - self._middle) / self._half
        if type(u) is float:
            if abs(u) <= 1:
                return plain(self._series @ np.cos(self._orders * math.acos(u)))
            return plain(self._function(np.array([x]))[..., 0])
        outside = np.abs(u) > 1
        u[outside] = 0
        if u.size < _FEW_POINTS:
            values = self._series @ np.cos(np.outer(self._orders, np.arccos(u)))
        else:
            with scratch.frame():
                values = self._series @ _polynomials(u, self._orders.size)
        if outside.any():
            values[..., outside] = self._function(x[outside])
        return values
