"""The phase envelope: its rows, its three notable points, and the saturation temperature at a pressure."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..numerics.elementwise import Array
from ..numerics.roots import find_root_without_slopes
from .curve import P, T
from .low_pressure import dew_points_at_low_pressure
from .peng_robinson import HIGHEST_PA, Description
from .tracing import Ending, Limits, trace

# About how many rows the envelope has. It is not a whole number, so that no simple fraction of the curve is exactly a
# whole number of rows, where rounding would decide the count.
_ROW_STEPS = 74.7
_PRESSURES_AT_ONCE = 500  # `warmest_at` works in blocks of this many
_POSITION_ROUNDING = 1e-6  # a position this little beyond the end is still on the envelope


class Points(NamedTuple):
    """Points on the envelope. NaN marks one that does not exist."""

    t_k: Array
    p_pa: Array
    is_dew: Array
    is_between_liquids: Array  # a denser phase forms in what is already a liquid


class Envelope:
    """From the dew point at about 1 atm, round the cricondentherm and down the cold side. May raise NoAnswer.

    `start`, `end`, `critical`, `cricondentherm` and `cricondenbar` are positions on the curve. The last three are None
    where the fluid has no such point.
    """

    def __init__(self, description: Description) -> None:
        self._curve, self.ending = trace(description)
        self._limits = Limits.of(description)
        self.end = self._where_it_leaves_the_limits()
        self.cricondenbar = self._maximum(P)
        if self.cricondenbar is not None:
            self._cut_at_cricondenbar_pressure(self.cricondenbar)
        self.cricondentherm = self._maximum(T)
        self.critical_points = [n for n in np.flatnonzero(self._curve.is_critical).tolist() if n <= self.end]
        self.critical = self.critical_points[0] if self.critical_points else None
        warm_enough = self._crossings(T, math.log(self._limits.coldest_k))
        is_too_cold = self._curve.ln_state_at_marks[0, T] < math.log(self._limits.coldest_k)
        self.start = warm_enough[0] if is_too_cold and warm_enough and warm_enough[0] < self.end else 0.0

    def at(self, positions: Array) -> Points:
        return self._described(self._curve.at(positions))

    def rows(self) -> Points:
        """The points of PVT_ENVELOPE, about evenly spaced on a chart, with the three notable points and any corner.

        Distance is the change in T plus the change in p, each over its range. Unlike a true length, that is known
        exactly from the curve's turns, so the rows do not depend on which points were traced.
        """
        curve = self._curve
        notable = (self.cricondentherm, self.cricondenbar, *self.critical_points, *curve.corners.tolist())
        stops = np.unique([self.start, self.end, *(x for x in notable if x is not None and self.start < x < self.end)])
        marks = np.unique([*stops, *curve.marks[(curve.marks > self.start) & (curve.marks < self.end)]])
        states = np.exp(curve.ln_state(curve.at(marks)))
        scale = 1 / np.ptp(states, axis=0)
        along = np.append(0, np.cumsum(np.abs(np.diff(states, axis=0)) @ scale))
        wanted = np.concatenate(
            [
                np.linspace(low, high, 2 + int(_ROW_STEPS * (high - low) / along[-1]))[1:-1]
                for low, high in pairwise(along[np.isin(marks, stops)])
            ]
        )
        after = np.searchsorted(along, wanted)
        before = after - 1

        def overshoot(positions: Array, rows: Array) -> Array:
            moved = np.abs(np.exp(curve.ln_state(curve.at(positions))) - states[before[rows]]) @ scale
            return along[before[rows]] + moved - wanted[rows]

        found = find_root_without_slopes(
            overshoot, marks[before], marks[after], along[before] - wanted, along[after] - wanted, zero=1e-9
        )
        return self.at(np.sort(np.append(stops, found)))

    def warmest_at(self, p_pa: Array) -> Points:
        """The highest saturation temperature at each pressure."""
        parts = [
            self._warmest_at(p_pa[n : n + _PRESSURES_AT_ONCE]) for n in range(0, max(p_pa.size, 1), _PRESSURES_AT_ONCE)
        ]
        return Points(*map(np.concatenate, zip(*parts, strict=True)))

    def _warmest_at(self, p_pa: Array) -> Points:
        curve, is_low = self._curve, p_pa < self._limits.lowest_pa
        which, positions = curve.crossings(P, np.log(p_pa))
        order = np.argsort(-positions)  # the first along the curve is the warmest, and is written last
        first = np.full(p_pa.shape, np.inf)
        first[which[order]] = positions[order]
        points = np.full((p_pa.size, curve.nodes.shape[1]), np.nan)
        is_on_it = first < self.end + _POSITION_ROUNDING
        points[is_on_it] = curve.at(first[is_on_it])
        if is_low.any():
            points[is_low] = dew_points_at_low_pressure(curve.boundary, p_pa[is_low])
        return self._described(points)

    def _described(self, points: Array) -> Points:
        boundary = self._curve.boundary
        is_dew = boundary.is_dew(points)
        t_k, p_pa = np.exp(self._curve.ln_state(points)).T
        return Points(t_k, p_pa, is_dew, is_dew & boundary.are_liquids(points)[1])

    def _crossings(self, axis: int, ln_value: float) -> list[float]:
        return sorted(self._curve.crossings(axis, np.array([ln_value]))[1].tolist())

    def _where_it_leaves_the_limits(self) -> float:
        """The position at which the curve passes a limit of T or p, which the trace's last step may overshoot."""
        last = self._curve.ln_state_at_marks[-1]
        coldest, lowest, highest = np.log([*self._limits, HIGHEST_PA])
        passed = ((T, coldest, last[T] < coldest), (P, lowest, last[P] < lowest), (P, highest, last[P] > highest))
        crossings = [x for axis, limit, is_beyond in passed if is_beyond for x in self._crossings(axis, limit)[-1:]]
        return min([self._curve.marks[-1], *(x for x in crossings if x > 0)])

    def _maximum(self, axis: int) -> float | None:
        """The position of the highest local maximum of T or P: the cricondentherm or the cricondenbar.

        None if there is none, or if the curve goes higher elsewhere, other than between two liquids.
        """
        curve = self._curve
        inside = (curve.marks < self.end) & ~np.isin(curve.marks, curve.corners + 1)
        positions, end = np.append(curve.marks[inside], self.end), curve.ln_state(curve.at(np.array([self.end])))
        values = np.append(curve.ln_state_at_marks[inside, axis], end[:, axis])
        turns = np.flatnonzero((values[1:-1] > values[:-2]) & (values[1:-1] >= values[2:])) + 1
        if not turns.size:
            return None
        top = turns[values[turns].argmax()]
        higher = curve.boundary.are_liquids(curve.at(positions[values > values[top]]))
        return float(positions[top]) if higher.all() else None

    def _cut_at_cricondenbar_pressure(self, cricondenbar: float) -> None:
        """Where two liquids form, the curve may climb again without limit. End it at the cricondenbar's pressure."""
        [ln_p] = self._curve.ln_state(self._curve.at(np.array([cricondenbar])))[:, P]
        for position in [x for x in self._crossings(P, ln_p) if cricondenbar < x < self.end][:1]:
            self.end, self.ending = position, Ending.THIRD_PHASE
