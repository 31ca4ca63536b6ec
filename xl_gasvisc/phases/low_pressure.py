"""Dew points at about 1 atm and below, where the gas is nearly ideal. The trace of the phase boundary starts here."""

import numpy as np

from ..numerics.elementwise import Array
from .boundary import CONTRAST, LN_T, Boundary
from .peng_robinson import PR, Description
from .stability import normalise, search

_MAX_DROPS = 4  # kinds of first drop that are tried, one after another
_MAX_STEPS, _CONVERGED = 300, 1e-11


def dew_points_at_low_pressure(boundary: Boundary, p_pa: Array) -> Array:
    """Points of the boundary, or NaN. If the stability test finds a drop that forms sooner, that one is taken."""
    description = boundary.description
    t_k = _wilson_dew_temperature(description, p_pa)
    points = _dew_points_from(boundary, -description.wilson_ln_k(p_pa, t_k), p_pa, t_k)
    for _ in range(_MAX_DROPS):
        t_k = np.exp(points[:, LN_T])
        trial = search(description, boundary.feed[:, None], p_pa, t_k)
        if not (again := trial.unstable).any():
            return points
        points[again] = _dew_points_from(boundary, trial.shift[:, again], p_pa[again], t_k[again])
    return np.where(again[:, None], np.nan, points)


def _wilson_dew_temperature(description: Description, p_pa: Array) -> Array:
    """A first guess: the dew point with Wilson's K-values, by bisection in ln T."""
    low, high = np.full(p_pa.shape, 0.1), np.full(p_pa.shape, 5000.0)
    for _ in range(14):
        t_k = np.sqrt(low * high)
        is_cold = description.mix.x @ np.exp(np.minimum(-description.wilson_ln_k(p_pa, t_k), 300)) > 1
        low, high = np.where(is_cold, t_k, low), np.where(is_cold, high, t_k)
    return t_k


def _dew_points_from(boundary: Boundary, shift: Array, p_pa: Array, t_k: Array) -> Array:
    """Successive substitution from drops of ln(x / feed) = `shift`, with Newton's method in 1 / T."""
    description, feed = boundary.description, boundary.feed[:, None]
    for _ in range(_MAX_STEPS):
        x, conditions = normalise(shift, feed), description.at(p_pa, t_k)
        z = PR.roots(*description.parameters(x, conditions))[0]
        z_feed = PR.roots(*description.parameters(feed, conditions))[1]
        density = conditions.ideal_density / z_feed
        points = np.column_stack([(shift + np.log(z_feed / z)).T, np.log(density), np.log(t_k)])
        here = boundary.equations(points)
        residuals = here.residuals[:, :-1].T
        if not (unconverged := np.abs(residuals).max(axis=0) > _CONVERGED).any():
            break
        # At a fixed pressure, the drop and the gas both expand as they warm.
        by_ln_t = here.slopes[:, :-1, LN_T].T - here.slopes[:, -1, LN_T] * z / conditions.ideal_density + 1
        colder = np.clip((x * residuals).sum(axis=0) / (x * by_ln_t).sum(axis=0), -0.1, 0.1)
        shift, t_k = shift - residuals + colder * by_ln_t, t_k / (1 + colder)
    is_drop = points[:, CONTRAST].max(axis=1) > 1
    return np.where((is_drop & ~unconverged)[:, None], points, np.nan)
