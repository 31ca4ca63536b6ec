"""A traced phase boundary, and the points between those that were traced."""

from functools import cached_property

import numpy as np

from ..numerics.elementwise import Array
from ..numerics.roots import find_root_without_slopes
from .boundary import CONTRAST, LN_DENSITY, LN_T, Boundary

T, P = 0, 1  # the columns of `ln_state`
_SAME_STATE = 1e-9  # in ln T or ln p: a value this near to a node's counts as equal, as it may be typed in other units
_NEARLY_SINGULAR = 0.003  # the `Boundary.separation` below which rounding would show in a solved point
_MAX_JACOBIAN_CELLS = 500_000  # limits memory: points are solved in blocks of this many matrix elements


def between(
    first: Array, second: Array, first_tangent: Array, second_tangent: Array, part: Array
) -> tuple[Array, Array]:
    """Points and their directions, on Hermite's cubic through two points. `part` runs from 0 to 1, or beyond."""
    chord, part = second - first, part[:, None]
    size = np.linalg.norm(chord, axis=-1, keepdims=True)
    start, end = size * first_tangent, size * second_tangent
    square, cube = 3 * chord - 2 * start - end, start + end - 2 * chord
    return first + part * (start + part * (square + part * cube)), start + part * (2 * square + 3 * part * cube)


class Curve:
    """`nodes` are points of the boundary in order, and `tangents` the unit vectors along it there.

    A position counts along the nodes: 2.5 is halfway from the third to the fourth. A corner is two nodes at one state.
    Just beside a critical point the equations are too nearly singular to solve, so there the curve is the cubic itself.
    """

    def __init__(self, boundary: Boundary, nodes: Array, tangents: Array) -> None:
        self.boundary, self.nodes, self.tangents = boundary, nodes, tangents
        self.is_critical = ~nodes[:, CONTRAST].any(axis=1)
        self.corners = np.flatnonzero((np.diff(nodes[:, LN_DENSITY:], axis=0) == 0).all(axis=1))

    @cached_property
    def marks(self) -> Array:
        """The positions of the nodes, and of every turn in T or P. Between two of them, neither turns back."""
        ln_state, slopes = self._ln_state_and_slopes(self.nodes, self.tangents)
        turns = [self._turns(axis, ln_state, slopes) for axis in (T, P)]
        return np.unique(np.concatenate([np.arange(len(self.nodes)), *turns]))

    @cached_property
    def ln_state_at_marks(self) -> Array:
        return self.ln_state(self.at(self.marks))

    def at(self, positions: Array) -> Array:
        return self.points_and_tangents(positions)[0]

    def ln_state(self, points: Array) -> Array:
        """ln T and ln p."""
        return self._ln_state_and_slopes(points, points)[0]

    def crossings(self, axis: int, ln_values: Array) -> tuple[Array, Array]:
        """Where the curve has these values of ln T or ln p: for each crossing, the value's index and the position."""
        gaps = self.ln_state_at_marks[:, axis] - ln_values[:, None]
        gaps[np.abs(gaps) < _SAME_STATE] = 0
        exact, mark = np.nonzero(gaps == 0)
        which, piece = np.nonzero(gaps[:, :-1] * gaps[:, 1:] < 0)
        found = find_root_without_slopes(
            lambda positions, index: self.ln_state(self.at(positions))[:, axis] - ln_values[which[index]],
            self.marks[piece],
            self.marks[piece + 1],
            gaps[which, piece],
            gaps[which, piece + 1],
        )
        return np.concatenate([exact, which]), np.concatenate([self.marks[mark], found])

    def _turns(self, axis: int, ln_state: Array, slopes: Array) -> Array:
        """The positions of the maxima and minima of T or P between nodes, except any that is at a critical point."""
        piece = np.setdiff1d(np.flatnonzero(slopes[:-1, axis] * slopes[1:, axis] < 0), self.corners)
        found = find_root_without_slopes(
            lambda positions, _: self._ln_state_and_slopes(*self.points_and_tangents(positions))[1][:, axis],
            piece + 0.0,
            piece + 1.0,
            slopes[piece, axis],
            slopes[piece + 1, axis],
        )
        from_critical = self.ln_state(self.at(found))[:, axis, None] - ln_state[self.is_critical, axis]
        return found[(np.abs(from_critical) > _SAME_STATE).all(axis=1)]

    def points_and_tangents(self, positions: Array) -> tuple[Array, Array]:
        positions = np.where(np.isin(np.floor(positions), self.corners), np.floor(positions), positions)
        piece = np.minimum(np.nan_to_num(positions).astype(int), len(self.nodes) - 2)
        ends = self.nodes[piece], self.nodes[piece + 1], self.tangents[piece], self.tangents[piece + 1]
        points, tangents = between(*ends, positions - piece)
        tangents /= np.linalg.norm(tangents, axis=1, keepdims=True)
        is_node = positions % 1 == 0
        points[is_node] = self.nodes[positions[is_node].astype(int)]
        for some in self._blocks(np.flatnonzero((self.boundary.separation(points) > _NEARLY_SINGULAR) & ~is_node)):
            points[some], tangents[some] = self.boundary.solve(points[some], tangents[some])
        return points, tangents

    def _ln_state_and_slopes(self, points: Array, tangents: Array) -> tuple[Array, Array]:
        ln_state, slopes = np.empty((2, len(points), 2))
        ln_state[:, T], slopes[:, T] = points[:, LN_T], tangents[:, LN_T]
        for some in self._blocks(np.arange(len(points))):
            here = self.boundary.equations(points[some])
            ln_state[some, P], slopes[some, P] = np.log(here.p_pa), (here.ln_p_slopes * tangents[some]).sum(axis=1)
        return ln_state, slopes

    def _blocks(self, index: Array) -> list[Array]:
        size = max(_MAX_JACOBIAN_CELLS // self.nodes.shape[1] ** 2, 1)
        return [index[start : start + size] for start in range(0, index.size, size)]
