"""Bracketed root finders: Newton's method, falling back on bisection, and false position where there is no slope.

SciPy's `elementwise.find_root` does the same job. The benchmark measures why it is not used:
see docs/reference/performance.md.
"""

import math
from collections.abc import Callable

import numpy as np

from .elementwise import Array, Real

_NEWTON_TOLERANCE = 1e-8  # the error left after a step this small is of the order of its square
_BRACKET_TOLERANCE = 1e-15
_PURE_NEWTON_STEPS = 12  # after these, every other step bisects, so the bracket must close
_MAX_STEPS = 200


def find_root(function: Callable[..., tuple[Real, Real]], low: Real, high: Real, guess: Real, *args: Real) -> Real:
    """The non-zero x at which `function(x, *args)`, which returns a value and its slope, rises through zero.

    The value must be negative at `low` and positive at `high`. Each of `args` has the states along its last axis.
    Every state stops on its own, so its result does not depend on its neighbours. NaN marks a failure.
    """
    if type(guess) is float:
        return _find_one(function, low, high, guess, *args)
    result = np.full(guess.shape, np.nan)
    index = np.arange(guess.size)
    waiting = np.ones(guess.shape, bool)
    x = guess
    for count in range(_MAX_STEPS):
        value, slope = function(x, *args)
        below = value < 0
        low, high = np.where(below, x, low), np.where(below, high, x)
        step = value / slope
        newton, size = x - step, np.abs(x)
        close = np.abs(step) <= _NEWTON_TOLERANCE * size
        trusted = (newton > low) & (newton < high) & (count < _PURE_NEWTON_STEPS or count % 2 == 0)
        x = np.where(close | trusted, newton, 0.5 * (low + high))
        failed = np.isnan(value)
        done = waiting & (close | failed | (high - low <= _BRACKET_TOLERANCE * size))
        if not done.any():
            continue
        result[index[done]] = np.where(failed, np.nan, x)[done]
        waiting &= ~done
        left = np.flatnonzero(waiting)
        if not left.size:
            break
        if 2 * left.size <= waiting.size:
            x, low, high, index, waiting = x[left], low[left], high[left], index[left], waiting[left]
            args = tuple(arg[..., left] for arg in args)
    return result


def _find_one(function: Callable[..., tuple[float, float]], low: float, high: float, x: float, *args: Real) -> float:
    """The same steps in plain floats."""
    for count in range(_MAX_STEPS):
        value, slope = function(x, *args)
        if math.isnan(value):
            break
        low, high = (x, high) if value < 0 else (low, x)
        step = value / slope
        newton, size = x - step, abs(x)
        if abs(step) <= _NEWTON_TOLERANCE * size:
            return newton
        x = newton if low < newton < high and (count < _PURE_NEWTON_STEPS or count % 2 == 0) else 0.5 * (low + high)
        if high - low <= _BRACKET_TOLERANCE * size:
            return x
    return math.nan


def find_root_without_slopes(
    function: Callable[[Array, Array], Array],
    low: Array,
    high: Array,
    at_low: Array,
    at_high: Array,
    zero: float = 1e-13,
) -> Array:
    """A root in each bracket, by Anderson and Bjorck's false position. For x and values of the order of one.

    `function(x, index)` gives the values at x, in the brackets with those indices. A value smaller than `zero`
    ends the search. NaN marks a failure.
    """
    old, new, at_old, at_new = low.copy(), high.copy(), at_low.copy(), at_high.copy()
    index = np.arange(low.size)
    for _ in range(_MAX_STEPS):
        if not index.size:
            break
        step = at_new[index] * (new[index] - old[index]) / (at_new[index] - at_old[index])
        value = function(new[index] - step, index)
        ratio = value / at_new[index]
        old[index] = np.where(ratio < 0, new[index], old[index])
        at_old[index] = np.where(ratio < 0, at_new[index], at_old[index] * np.where(ratio < 1, 1 - ratio, 0.5))
        new[index], at_new[index] = np.where(np.isnan(value), np.nan, new[index] - step), value
        index = index[(np.abs(value) > zero) & (np.abs(step) > 1e-10)]
    return new
