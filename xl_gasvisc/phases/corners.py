"""Corners of the phase boundary: where one incipient phase gives way to another, at the edge of three phases."""

import numpy as np

from ..numerics.elementwise import Array
from ..numerics.roots import find_root_without_slopes
from .boundary import CONTRAST, LN_DENSITY, LN_T, Boundary
from .curve import Curve
from .stability import search

_MIN_SEPARATION = 0.003  # two phases with a smaller `Boundary.separation` are one and the same


def other_phase(boundary: Boundary, points: Array) -> tuple[Array, Array]:
    """Which points are unstable, as a phase other than the incipient one forms first; and a guess of its point."""
    p_pa, t_k = boundary.equations(points).p_pa, np.exp(points[:, LN_T])
    trial = search(boundary.description, boundary.feed[:, None], p_pa, t_k)
    others = boundary.from_trial(trial.shift, p_pa, t_k)
    on_wrong_root = (np.abs(others[:, LN_DENSITY] - points[:, LN_DENSITY]) > 0.05) & (boundary.feed.size > 1)
    return trial.unstable | on_wrong_root | ~(p_pa > 0), others


def find_corner(piece: Curve) -> tuple[Array, Array] | None:
    """The corner on a piece of curve that runs from a stable node to an unstable one, or None if none is found.

    Returns two points, the corner on the old branch and on the new one, and their two tangents.
    """
    boundary, low, high = piece.boundary, 0.0, 1.0
    for _ in range(3):
        positions = np.linspace(low, high, 9)
        unstable, others = other_phase(boundary, piece.at(positions[1:]))
        first = int(np.argmax(unstable))
        low, high = positions[first], positions[first + 1]

    def new_phase(positions: Array) -> tuple[Array, Array]:
        guesses = piece.at(positions)
        guesses[:, CONTRAST] = others[first, CONTRAST]
        return boundary.stationary(guesses)

    at_ends = new_phase(np.array([low, high]))[1][:, None]
    position = find_root_without_slopes(lambda x, _: new_phase(x)[1], np.array([low]), np.array([high]), *at_ends)
    if not 0 < position[0] < 1:
        return None
    (old,), (old_tangent,) = piece.points_and_tangents(position)
    corner = np.array([old, new_phase(position)[0][0]])
    if not min(boundary.separation(np.array([corner[1], corner[1] - old]))) > _MIN_SEPARATION:
        return None
    slopes = boundary.equations(corner).slopes
    tangent = np.linalg.svd(slopes[1] / np.abs(slopes[1]).max(axis=1, keepdims=True))[2][-1]
    # The new curve goes the way that keeps the two-phase region on the same side: as the new phase's excess pressure
    # rose along the old curve, so the old phase's falls along the new.
    densities = boundary.feed * np.exp(old[CONTRAST] + old[LN_DENSITY])
    old_excess = slopes[0, -1, LN_DENSITY:] - densities @ slopes[0, :-1, LN_DENSITY:]
    return corner, np.array([old_tangent, -np.sign(old_excess @ tangent[LN_DENSITY:]) * tangent])
