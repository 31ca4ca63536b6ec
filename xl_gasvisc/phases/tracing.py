"""The phase boundary by continuation, through its critical points: Michelsen, Fluid Phase Equilib. 4 (1980) 1.

From a dew point at low pressure, each step extrapolates the curve and corrects the guess by Newton's method. Unlike
the paper's, our unknowns are densities (see `boundary`), so that a pure or nearly pure fluid is no special case.
Where the stability test finds that another phase forms first, the trace turns the corner and follows that phase.

Rounding may change which points are traced, so no result may depend on that.
"""

import math
from collections.abc import Iterator
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..constants import ATM
from ..model import NoAnswer
from ..numerics.elementwise import Array
from .boundary import CONTRAST, LN_DENSITY, LN_T, Boundary
from .corners import find_corner, other_phase
from .critical import critical_point
from .curve import Curve, between
from .low_pressure import dew_points_at_low_pressure
from .peng_robinson import HIGHEST_PA, Description

# The curve goes down to the lower of 220 K and this fraction of Kay's (mole-average) Tc.
_COLDEST_K, _COLDEST_REDUCED = 220.0, 0.7
_LOWEST_REDUCED = 0.05  # it starts from 1 atm, or from this part of Kay's Pc if that is less
_FIRST_STEP, _LONGEST_STEP, _SHORTEST_STEP = 0.1, 0.6, 1e-6  # by `Boundary.length`
_MAX_CORRECTION = 0.01  # a step is halved if Newton's method moves its guess further; less near a critical point
_MIN_COSINE = 0.9  # between a step and the tangent at either end, so that the trace cannot turn back on itself
# One step crosses a critical point. It is tried from each of these values of `Boundary.separation` in turn, until the
# cubic through its ends misses the critical point by no more than the second number.
_CRITICAL_JUMPS = ((0.03, 1e-5), (0.015, 1e-2), (0.0075, 1e-2))
_MAX_STEPS, _MAX_CORNERS = 400, 4


class Ending(Enum):
    """Why the trace stopped."""

    COLD = auto()
    LOW_PRESSURE = auto()
    HIGH_PRESSURE = auto()
    THIRD_PHASE = auto()  # another phase forms first, and it is a second liquid or could not be followed
    LOST = auto()


class Trace(NamedTuple):
    curve: Curve
    ending: Ending


class _Node(NamedTuple):
    point: Array
    tangent: Array


class Limits(NamedTuple):
    """The lowest temperature and pressure to which a fluid's boundary is traced."""

    coldest_k: float
    lowest_pa: float

    @classmethod
    def of(cls, description: Description) -> "Limits":
        mix = description.mix
        coldest_k = min(_COLDEST_K, _COLDEST_REDUCED * float(mix.x @ mix.tc_k))
        return cls(coldest_k, min(ATM, _LOWEST_REDUCED * float(mix.x @ mix.pc_pa)))


@lru_cache(maxsize=16)
def trace(description: Description) -> Trace:
    """The phase boundary, whose last node may lie a step beyond a limit. Raises NoAnswer if it cannot start."""
    boundary, limits = Boundary(description), Limits.of(description)
    start = dew_points_at_low_pressure(boundary, np.array([limits.lowest_pa]))
    if np.isnan(start).any():
        raise NoAnswer("no dew point was found at low pressure, from which to trace it")
    upwards = np.zeros(start.shape)
    upwards[:, LN_DENSITY] = 1
    (point,), (tangent,) = boundary.solve(start, upwards)
    nodes: list[Array] = []
    tangents: list[Array] = []
    for _ in range(_MAX_CORNERS + 1):
        points, directions, ending = _follow(boundary, limits, point, tangent)
        unstable = np.flatnonzero(other_phase(boundary, points[1:])[0]) + 1
        last = unstable[0] if unstable.size else len(points)
        nodes += list(points[:last])
        tangents += list(directions[:last])
        if not unstable.size:
            break
        ending = Ending.THIRD_PHASE
        corner = find_corner(Curve(boundary, points[last - 1 : last + 1], directions[last - 1 : last + 1]))
        if corner is None:
            break
        (old, point), (old_tangent, tangent) = corner
        nodes.append(old)
        tangents.append(old_tangent)
        if boundary.is_dew(point[None])[0] and boundary.are_liquids(point[None])[1, 0]:
            break
    if len(nodes) < 2:
        raise NoAnswer("its dew points could not be followed up from low pressure")
    return Trace(Curve(boundary, np.array(nodes), np.array(tangents)), ending)


def _follow(boundary: Boundary, limits: Limits, point: Array, tangent: Array) -> tuple[Array, Array, Ending]:
    """One smooth branch, as its points and their tangents."""
    points, tangents, ending = [point], [tangent], Ending.LOST
    for point, tangent in _steps(boundary, points[0], tangents[0]):
        points.append(point)
        tangents.append(tangent)
        p_pa = boundary.equations(point[None]).p_pa[0]
        if point[LN_T] < math.log(limits.coldest_k) and tangent[LN_T] < 0:
            ending = Ending.COLD
        elif p_pa < limits.lowest_pa:
            ending = Ending.LOW_PRESSURE
        elif p_pa > HIGHEST_PA:
            ending = Ending.HIGH_PRESSURE
        if ending is not Ending.LOST:
            break
    return np.array(points), np.array(tangents), ending


def _steps(boundary: Boundary, point: Array, tangent: Array) -> Iterator[tuple[Array, Array]]:
    """The nodes that follow, until no step will converge."""
    step, jumps, behind, here = _FIRST_STEP, list(_CRITICAL_JUMPS), None, _Node(point, tangent)
    for _ in range(_MAX_STEPS):
        if step < _SHORTEST_STEP or not jumps:
            return
        separation = boundary.separation(here.point[None])[0]
        speed = boundary.length(here.point[None], here.tangent[None])[0]
        distance, (jump_from, allowed_miss) = step / speed, jumps[0]
        # While the phases grow alike, a critical point lies ahead: approach it in short steps, then jump across it.
        if (closing := -(here.point[CONTRAST] * here.tangent[CONTRAST]) @ boundary.feed) > 0:
            to_critical = separation**2 / closing
            if separation < 1.3 * jump_from and to_critical < 4 * distance:
                beyond, _ = _step(boundary, behind, here, 2 * to_critical)
                if critical := _critical_between(boundary, here, beyond, allowed_miss):
                    yield from (critical, beyond)
                    behind, here, jumps = critical, beyond, list(_CRITICAL_JUMPS)
                else:
                    del jumps[0]
                continue
            distance = min(distance, to_critical * (1 - min(max(jump_from / separation, 0.25), 0.8)))
        new, correction = _step(boundary, behind, here, distance)
        error = correction / (_MAX_CORRECTION * min(1, 3 * separation))
        chord = (new.point - here.point) / np.linalg.norm(new.point - here.point)
        if error < 1 and min(chord @ here.tangent, chord @ new.tangent) > _MIN_COSINE:
            yield new
            behind, here = here, new
            step = min(step * (2 if error < 0.03 else 1.4 if error < 0.2 else 1), _LONGEST_STEP)
        else:
            step = min(step, distance * speed) / 2


def _step(boundary: Boundary, behind: _Node | None, here: _Node, distance: float) -> tuple[_Node, float]:
    """The node about that far on, and how far it lies from where it was expected. NaN on failure."""
    if behind is None:
        guess, direction = (here.point + distance * here.tangent)[None], here.tangent[None]
    else:
        part = np.array([1 + distance / np.linalg.norm(here.point - behind.point)])
        guess, direction = between(behind.point, here.point, behind.tangent, here.tangent, part)
    points, tangents = boundary.solve(guess, direction)
    return _Node(points[0], tangents[0]), boundary.length(guess, points - guess)[0]


def _critical_between(boundary: Boundary, first: _Node, second: _Node, allowed_miss: float) -> _Node | None:
    """The critical point, if the contrast changes sign between two nodes and the cubic through them passes near it."""
    towards, part = first.point[CONTRAST] * boundary.feed, np.array([0.5])
    if not second.point[CONTRAST] @ towards < 0:
        return None
    for _ in range(5):
        guess, (direction,) = between(first.point, second.point, first.tangent, second.tangent, part)
        part -= (guess[0, CONTRAST] @ towards) / (direction[CONTRAST] @ towards)
    point = np.zeros(direction.shape)
    point[LN_DENSITY:] = critical_point(boundary.description, guess[0, LN_DENSITY:])
    is_near = boundary.length(guess, point - guess)[0] < allowed_miss
    return _Node(point, direction / np.linalg.norm(direction)) if is_near else None
