"""Sums over components that take one gas (`x` a vector) or a gas for each state (`x` a column a state) alike."""

import numpy as np

from ..numerics.elementwise import Array


def as_columns(x: Array) -> Array:
    """`x`, or a property of the components, shaped to broadcast with a row a component and a column a state."""
    return x.reshape(len(x), -1)


def mole_sum(x: Array, each: Array) -> Array:
    """sum x_i each_i for each state."""
    return x @ each if x.ndim == 1 else np.einsum("is,is->s", x, each)


def weighted_mean(x: Array, weight: Array, each: Array) -> Array:
    """sum x_i weight_i each_i / sum x_i weight_i for each state, with one weight a component."""
    weight = weight.ravel()
    return mole_sum((x.T * weight).T, each) / (weight @ x)
