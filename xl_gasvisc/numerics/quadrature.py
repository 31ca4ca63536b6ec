"""Numerical integration."""

from functools import cache

import numpy as np


@cache
def gauss_legendre(count: int) -> tuple[tuple[float, float], ...]:
    """The (node, weight) pairs of the Gauss-Legendre rule with `count` nodes, for an integral from 0 to 1."""
    nodes, weights = np.polynomial.legendre.leggauss(count)
    return tuple(zip(((nodes + 1) / 2).tolist(), (weights / 2).tolist(), strict=True))
