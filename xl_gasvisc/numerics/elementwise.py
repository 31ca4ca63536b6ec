"""Functions that take a float or an array alike, so that one implementation is quick for one cell and for a million.

NumPy spends about a microsecond on any call, which is most of the cost of a single state. Plain floats therefore go
to `math`. Where an array would get NaN or infinity, a float raises ArithmeticError or ValueError.
"""

import math
from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

Array: TypeAlias = np.ndarray
Real: TypeAlias = Any  # a float or an array of floats
Mask: TypeAlias = Any  # a bool or an array of bools


def _either(for_float: Callable[[float], float], for_array: np.ufunc) -> Callable[[Real], Real]:
    return lambda x: for_float(x) if type(x) is float else for_array(x)


sqrt = _either(math.sqrt, np.sqrt)
cbrt = _either(math.cbrt, np.cbrt)
exp = _either(math.exp, np.exp)
log = _either(math.log, np.log)
cos = _either(math.cos, np.cos)
acos = _either(math.acos, np.arccos)


def maximum(x: Real, floor: float) -> Real:
    return max(x, floor) if type(x) is float else np.maximum(x, floor)


def minimum(x: Real, ceiling: float) -> Real:
    return min(x, ceiling) if type(x) is float else np.minimum(x, ceiling)


def copysign(x: Real, sign: Real) -> Real:
    return math.copysign(x, sign) if type(x) is float and type(sign) is float else np.copysign(x, sign)


def where(condition: Mask, yes: Real, no: Real) -> Real:
    if type(condition) is bool:
        return yes if condition else no
    return np.where(condition, yes, no)


def any_of(condition: Mask) -> bool:
    return condition if type(condition) is bool else bool(condition.any())


def plain(x: Real) -> Real:
    """`x`, with a NumPy scalar made a Python float: only that takes the quick path in this module."""
    return x if getattr(x, "ndim", 0) else float(x)


def dot(a: Array, b: Array) -> Real:
    """The sum of a b down the first axis. Where `b` has a second axis, of states, `a` may have it too."""
    if a.ndim == 2:
        return np.einsum("ij,ij->j", a, b)
    return float(a.dot(b)) if b.ndim == 1 else a @ b


def powers(x: Real, degree: int, out: Array | None = None) -> Array:
    """Rows of 1, x, ... x^degree."""
    if type(x) is float:
        return x ** np.arange(degree + 1.0)
    rows = np.empty((degree + 1, x.size)) if out is None else out
    rows[0], known = 1, 1
    while known <= degree:  # each pass doubles the rows that are known
        count = min(known, degree + 1 - known)
        np.multiply(rows[:count], rows[known - 1] * x, out=rows[known : known + count])
        known += count
    return rows


def is_zero(x: Real) -> bool:
    """Whether `x` is the plain float zero, so that terms which it multiplies can be skipped."""
    return type(x) is float and x == 0


def pick(x: Real, index: Any) -> Real:
    """`x[index]`; a scalar stands for every element."""
    return x[index] if isinstance(x, np.ndarray) and x.ndim else x


def piecewise(condition: Mask, yes: Callable[..., Real], no: Callable[..., Real], *args: Real) -> Real:
    """`yes(*args)` where the 1-D condition holds and `no(*args)` elsewhere, each evaluated only where it is needed."""
    if type(condition) is bool:
        return yes(*args) if condition else no(*args)
    count = np.count_nonzero(condition)
    if count == condition.size:
        return yes(*args)
    if count == 0:
        return no(*args)
    result = np.empty(condition.shape)
    for index, function in ((np.flatnonzero(condition), yes), (np.flatnonzero(~condition), no)):
        result[index] = function(*(pick(arg, index) for arg in args))
    return result


def polynomial(coefficients: Any, x: Real) -> Real:
    """c0 + c1 x + c2 x^2 + ..., of degree one or more."""
    total = coefficients[-1] * x
    for coefficient in coefficients[-2:0:-1]:
        total += coefficient
        total *= x
    return total + coefficients[0]
