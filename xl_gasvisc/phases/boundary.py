"""The equations of the phase boundary: the feed in equilibrium with a first drop or bubble, the incipient phase.

A point is a row of n + 2 numbers. For each of the n components it has ln(molar density in the incipient phase / in the
feed), called the contrast. Then come ln(molar density of the feed) and ln T. Equal chemical potentials and pressures
are n + 1 equations, which leave a curve. At a critical point the contrast passes through zero.
"""

from typing import NamedTuple

import numpy as np

from ..constants import R
from ..numerics.differences import refined
from ..numerics.elementwise import Array
from ..numerics.linear import solve_each
from .helmholtz import potentials
from .peng_robinson import PR, Description
from .stability import normalise

CONTRAST, LN_DENSITY, LN_T = slice(0, -2), -2, -1  # the parts of a point
_CONVERGED = 1e-6  # the error left after a step this small is of the order of its square
_MAX_STEPS = 12
_NEAR_CRITICAL = 0.1  # a point whose `Boundary.separation` is below this is near a critical point
_LONGEST_STEP = 0.3  # Newton's step is shortened to this `Boundary.length`


class Equations(NamedTuple):
    """The equilibrium equations, evaluated at each of several points."""

    residuals: Array  # each potential of the incipient phase less the feed's
    slopes: Array  # the Jacobian: the residuals' derivatives by each number of the point
    p_pa: Array
    ln_p_slopes: Array


class Boundary:
    """The phase-boundary equations of one fluid. Every method takes and gives arrays with a row for each point."""

    def __init__(self, description: Description) -> None:
        self.description, self.feed = description, description.mix.x
        self._ln_feed = np.log(self.feed)

    def equations(self, points: Array) -> Equations:
        count, t_k = len(points), np.exp(points[:, LN_T])
        ln_feed = self._ln_feed + points[:, LN_DENSITY, None]
        both = potentials(self.description, np.concatenate([ln_feed + points[:, CONTRAST], ln_feed]), np.tile(t_k, 2))
        slopes = np.zeros((2 * count, points.shape[1] - 1, points.shape[1]))
        slopes[:count, :, CONTRAST] = both.by_ln_density[:count]
        slopes[:, :, LN_DENSITY], slopes[:, :, LN_T] = both.by_ln_density.sum(axis=2), both.by_ln_t
        # A liquid's pressure is the small difference of large terms, so beside a thin bubble it is the bubble's.
        phase = np.arange(count) + count * (np.exp(points[:, CONTRAST]) @ self.feed > 0.5)
        p_over_rt = both.values[phase, -1]
        ln_p_slopes = slopes[phase, -1] / p_over_rt[:, None]
        ln_p_slopes[:, LN_T] += 1
        residuals = both.values[:count] - both.values[count:]
        return Equations(residuals, slopes[:count] - slopes[count:], p_over_rt * R * t_k, ln_p_slopes)

    def _refined_residuals(self, points: Array, residuals: Array) -> Array:
        """The residuals, recalculated to more digits at points that are nearly solved and near a critical point.

        By Gibbs-Duhem, most of the pressure residual follows from those of the potentials. Only the rest is integrated.
        """
        near = (self.separation(points) < _NEAR_CRITICAL) & (np.abs(residuals[:, :-1]).max(axis=1) < 1e-4)
        if not near.any():
            return residuals
        contrast, t_k, ln_density = points[near, CONTRAST], np.exp(points[near, LN_T]), points[near, LN_DENSITY]
        incipient, ln_feed = self.feed * np.exp(contrast), self._ln_feed + ln_density[:, None]

        def slope(part: float) -> Array:
            slopes = potentials(self.description, ln_feed + part * contrast, t_k).by_ln_density[:, :-1]
            rises = np.einsum("sij,sj->si", slopes, contrast)
            return np.column_stack([rises, (incipient * np.expm1((part - 1) * contrast) * rises).sum(axis=1)])

        plain = residuals[near]
        plain[:, -1] = plain[:, -1] / np.exp(ln_density) - (incipient * plain[:, :-1]).sum(axis=1)
        finer = refined(plain, slope)
        finer[:, -1] = (finer[:, -1] + (incipient * finer[:, :-1]).sum(axis=1)) * np.exp(ln_density)
        residuals[near] = finer
        return residuals

    def solve(self, guesses: Array, directions: Array) -> tuple[Array, Array]:
        """The points near `guesses`, and their unit tangents, by Newton's method. NaN where that fails.

        Each guess moves across its row of `directions`, which is roughly the way that the curve runs. Near a critical
        point that is judged by the contrast alone, so that the guess cannot slide to the feed itself.
        """
        points, across = guesses.copy(), directions * self._weights(guesses) ** 2
        across[:, LN_DENSITY:] *= np.minimum(3 * self.separation(guesses), 1)[:, None] ** 2
        right_sides = np.zeros((*points.shape, 2))
        right_sides[:, -1, 1] = 1
        last = np.full(len(points), np.inf)
        for _ in range(_MAX_STEPS):
            here = self.equations(points)
            right_sides[:, :-1, 0] = -self._refined_residuals(points, here.residuals)
            solution = solve_each(np.concatenate([here.slopes, across[:, None, :]], axis=1), right_sides)
            steps, tangents = solution[:, :, 0], solution[:, :, 1]
            points += steps / np.maximum(self.length(points, steps) / _LONGEST_STEP, 1)[:, None]
            size = np.abs(steps).max(axis=1)
            # The tangent belongs to the point before the step, so one more step follows the one that converged.
            unconverged, last = (size > 1e-9) & (last > _CONVERGED), size
            if not unconverged.any():
                break
        tangents /= np.linalg.norm(tangents, axis=1, keepdims=True)
        points[unconverged | ~np.isfinite(tangents).all(axis=1)] = np.nan
        return points, tangents

    def stationary(self, guesses: Array) -> tuple[Array, Array]:
        """Phases with the feed's chemical potentials, at the guesses' own feed density and temperature.

        With them, each one's pressure less the feed's, over R T d. Above zero, that phase would form. NaN on failure.
        """
        points = guesses.copy()
        for _ in range(2 * _MAX_STEPS):
            here, steps = self.equations(points), np.zeros(points.shape)
            steps[:, CONTRAST] = solve_each(here.slopes[:, :-1, CONTRAST], -here.residuals[:, :-1, None])[:, :, 0]
            points += steps / np.maximum(self.length(points, steps) / _LONGEST_STEP, 1)[:, None]
            if not (unconverged := np.abs(steps).max(axis=1) > _CONVERGED).any():
                break
        excess = self.equations(points).residuals[:, -1] / np.exp(points[:, LN_DENSITY])
        return points, np.where(unconverged, np.nan, excess)

    def from_trial(self, shift: Array, p_pa: Array, t_k: Array) -> Array:
        """Guessed points, from trial phases as the stability test gives them: a column of ln(x / feed) for each."""
        shift, feed, conditions = shift.copy(), self.feed[:, None], self.description.at(p_pa, t_k)
        z, z_feed = (self.description.cubic(x, conditions)[2] for x in (normalise(shift, feed), feed))
        return np.column_stack([(shift + np.log(z_feed / z)).T, np.log(conditions.ideal_density / z_feed), np.log(t_k)])

    def as_trial(self, points: Array) -> Array:
        """The reverse: a column of ln(x / feed) for each incipient phase."""
        shift = points[:, CONTRAST].T.copy()
        normalise(shift, self.feed[:, None])
        return shift

    def is_dew(self, points: Array) -> Array:
        """Which points are dew points: the incipient phase is the more closely packed. A critical point is not one."""
        return np.expm1(points[:, CONTRAST]) @ (self.feed * self.description.covolumes) > 0

    def are_liquids(self, points: Array) -> Array:
        """As `Description.is_liquid`: a row for the incipient phases, and one for the feed."""
        t_k = np.tile(np.exp(points[:, LN_T]), 2)
        feed = self.feed * np.exp(points[:, LN_DENSITY, None])
        densities = np.concatenate([feed * np.exp(points[:, CONTRAST]), feed]).T
        total = densities.sum(axis=0)
        a, b = self.description.parameters(densities / total, self.description.at(total * R * t_k, t_k))
        return (PR.has_loop(a, b) & PR.is_dense(1.0, b)).reshape(2, -1)

    def separation(self, points: Array) -> Array:
        """How much the two phases differ: the mole-weighted RMS of the contrast. It is zero at a critical point."""
        return np.sqrt(points[:, CONTRAST] ** 2 @ self.feed)

    def length(self, points: Array, moves: Array) -> Array:
        """The size of a move from each point, weighted so that trace components count for little."""
        return np.linalg.norm(moves * self._weights(points), axis=1)

    def _weights(self, points: Array) -> Array:
        incipient = self.feed * np.exp(points[:, CONTRAST] - points[:, CONTRAST].max(axis=1, keepdims=True))
        weights = np.ones(points.shape)
        weights[:, CONTRAST] = np.sqrt(incipient / incipient.sum(axis=1, keepdims=True))
        weights[:, LN_T] = 3  # the equations change about that much faster with ln T
        return weights
