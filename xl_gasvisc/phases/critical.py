"""A mixture's critical point: Heidemann and Khalil, AIChE J. 26 (1980) 769.

There the Helmholtz energy is flat to the third order along one change in the components' densities.
"""

import numpy as np

from ..numerics.elementwise import Array
from ..numerics.linear import solve_each
from .helmholtz import potentials
from .peng_robinson import Description

_JACOBIAN_STEP = 1e-6  # the finite difference in ln(density) and ln T that gives Newton's method its slopes
_THIRD_DERIVATIVE_STEP = 2e-3  # the largest relative change of a density in that finite difference
_CONVERGED, _MAX_STEPS = 1e-8, 12


def critical_point(description: Description, guess: Array) -> Array:
    """ln(molar density) and ln T, from a `guess` of them that is already close. NaN on failure."""
    point = guess
    for _ in range(_MAX_STEPS):
        here, *nudged = _critical_conditions(description, point + _JACOBIAN_STEP * np.array([[0, 0], [1, 0], [0, 1]]))
        step = solve_each((np.array(nudged) - here).T[None] / _JACOBIAN_STEP, -here[None, :, None])[0, :, 0]
        point = point + step
        if np.abs(step).max() < _CONVERGED:
            return point
    return np.full(2, np.nan)


def _critical_conditions(description: Description, points: Array) -> Array:
    """The two values that are zero at a critical point: the least curvature, and the third derivative along it."""
    feed, t_k = description.mix.x, np.exp(points[:, 1])
    ln_densities, root_feed = np.log(feed) + points[:, :1], np.sqrt(feed)
    slopes = potentials(description, ln_densities, t_k).by_ln_density[:, :-1]
    if not np.isfinite(slopes).all():
        return np.full(points.shape, np.nan)
    curvatures, vectors = np.linalg.eigh(slopes * root_feed[:, None] / root_feed)
    change = vectors[:, :, 0] / root_feed  # of each density, relative to itself
    change *= np.sign(change @ (feed * description.covolumes))[:, None]  # towards the denser phase, at every point
    length = _THIRD_DERIVATIVE_STEP / np.abs(change).max()

    def curvature(step: float) -> Array:
        moved = potentials(description, ln_densities + np.log1p(step * change), t_k).by_ln_density[:, :-1]
        return np.einsum("si,sij,sj->s", feed * change, moved, change / (1 + step * change))

    near, far = (curvature(step) - curvature(-step) for step in (length, 2 * length))
    return np.column_stack([curvatures[:, 0], (8 * near - far) / (12 * length)])
