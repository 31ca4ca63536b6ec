"""Density from any equation of the Benedict-Webb-Rubin kind: McCarty's, Lee-Kesler and Soave's.

p(y) = y (c0 + c1 y + c2 y^2 + ...) + y^3 exp(-gamma y^2) (e0 + e1 y^2 + e2 y^4 + ...)
"""

from contextlib import suppress

import numpy as np

from ..numerics.elementwise import Array, Mask, Real, exp
from ..numerics.roots import find_root

_SUPERCRITICAL_INTERVALS, _LOOPED_INTERVALS = 20, 200  # in the scan of an isotherm for its root
_SCAN_STATES = 1024  # keeps the scan's matrix in the cache


class Bwr:
    """The form of one equation: how many c (`plain_terms`) and e (`damped_terms`) it has, and the largest y to try.

    The methods take its coefficients as one array: a row for each c, then for each e, and a column for each state.
    """

    def __init__(self, plain_terms: int, damped_terms: int, gamma: float, densest: float) -> None:
        self.plain_terms, self.damped_terms, self.gamma, self.densest = plain_terms, damped_terms, gamma, densest
        self._coarse, self._fine = self._grid(_SUPERCRITICAL_INTERVALS), self._grid(_LOOPED_INTERVALS)

    def _grid(self, intervals: int) -> tuple[Array, Array]:
        """The y at which an isotherm is scanned, and what multiplies each coefficient there."""
        y = np.linspace(0, self.densest, intervals + 1)
        plain = y ** np.arange(1, self.plain_terms + 1)[:, None]
        damped = y ** np.arange(3, 2 * self.damped_terms + 2, 2)[:, None] * np.exp(-self.gamma * y * y)
        return y, np.vstack([plain, damped])

    def pressure(self, y: Real, coefficients: Real) -> tuple[Real, Real]:
        """p and dp/dy."""
        square = y * y
        c, dc = _with_slope(coefficients[: self.plain_terms], y)
        e, de = _with_slope(coefficients[self.plain_terms :], square)
        damping = square * exp(-self.gamma * square)
        return y * (c + damping * e), c + y * dc + damping * (3 * e + 2 * square * (de - self.gamma * e))

    def density(self, coefficients: Array, p: Array, looped: Array, liquid: Mask) -> Array:
        """The y at which the pressure is `p`; NaN if there is none.

        An isotherm that is not `looped` takes its first root, because hot ones turn over and cross again. Of a looped
        one, only the first rising branch (vapour) and the last (liquid) are real. The branch asked for is used even
        where it is metastable, and the other only where it has no root.
        """
        low, high, guess = bracket = np.empty((3, p.size))
        liquid = np.broadcast_to(liquid, p.shape)
        for states, has_loop in ((np.flatnonzero(~looped), False), (np.flatnonzero(looped), True)):
            for start in range(0, states.size, _SCAN_STATES):
                some = states[start : start + _SCAN_STATES]
                bracket[:, some] = self._scan(coefficients[:, some], p[some], liquid[some] if has_loop else None)
        if p.size == 1:  # plain floats are far quicker, unless the state is so extreme that they raise
            lone = coefficients[:, 0].tolist(), p.item()
            with suppress(ArithmeticError):
                return np.array([find_root(self._excess, low.item(), high.item(), guess.item(), *lone)])
        return find_root(self._excess, low, high, guess, coefficients, p)

    def _excess(self, y: Real, coefficients: Real, p: Real) -> tuple[Real, Real]:
        value, slope = self.pressure(y, coefficients)
        return value - p, slope

    def _scan(self, coefficients: Array, p: Array, liquid: Array | None) -> tuple[Array, Array, Array]:
        """The grid interval that holds each root, and a first guess within it."""
        y, terms = self._coarse if liquid is None else self._fine
        curve = coefficients.T @ terms
        above = curve >= p[:, None]
        upward = above[:, 1:] & ~above[:, :-1]
        interval = upward.argmax(axis=1)
        if liquid is not None:
            falling = curve[:, 1:] < curve[:, :-1]
            no_vapour = falling.any(axis=1) & (falling.argmax(axis=1) < interval)
            interval = np.where(liquid | no_vapour, upward.shape[1] - 1 - upward[:, ::-1].argmax(axis=1), interval)
        state = np.arange(p.size)
        before, after = curve[state, interval], curve[state, interval + 1]
        guess = y[interval] + y[1] * (p - before) / (after - before)
        return y[interval], y[interval + 1], np.where(upward[state, interval], guess, np.nan)


def _with_slope(coefficients: Real, x: Real) -> tuple[Real, Real]:
    """A polynomial and its derivative, by Horner's rule."""
    slope = 1.0 * coefficients[-1]  # a copy, to add to
    value = slope * x + coefficients[-2]
    for coefficient in coefficients[-3::-1]:
        slope *= x
        slope += value
        value *= x
        value += coefficient
    return value, slope
