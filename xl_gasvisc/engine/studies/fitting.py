"""Fits a `Tuning` to measured tables, with the saturation pressure matched exactly at every trial.

The cost has three parts. Each measured quantity counts alike, whatever its number of rows, by a loss that is quadratic
in ordinary errors and linear in large ones, so that a misprint cannot lead the fit. A weak penalty holds the parameters
and the k_ij near their defaults. A steep one keeps the saturation point of the measured kind.

The search is Gauss-Newton with bounds. Each step solves the linearised problem exactly and is followed by no line
search, so rounding cannot steer it, and it takes about five steps.
"""

import contextlib
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...fluids.mixture import Fluid
from ...model import NoAnswer
from ...numerics.elementwise import Array
from ...phases.experiments import Isotherm
from ...phases.saturation import dew_margin
from ...phases.tuning import HIGHEST, LOWEST, UNTUNED, Tuning
from ..reservoir_fluid import Match, matched_cuts
from .comparison import compare
from .quantities import Measured
from .saturation_point import SAME_PRESSURE

_BOUND = 3.0  # the search works in typical changes of each parameter, and its bounds are this many from the default
_TYPICAL = (np.array(HIGHEST) - LOWEST) / (2 * _BOUND)
_TYPICAL_KIJ = 0.06
_PENALTY = 0.04  # the weight of a typical change, where that of a quantity's ordinary error is 1
_KIND_MARGIN, _KIND_STIFFNESS = 0.02, 300.0  # the `dew_margin` to keep, and the residual for each unit short of it
_NUDGE = 0.01  # for the slopes: so large that the flash's rounding does not show in them
_MAX_STEPS = 9
_DAMPINGS = (0.0, 0.1, 0.5, 2.5, 12.0, 60.0)  # tried in turn, until a step lowers the cost
_LEAST_GAIN = 0.003  # the search ends when a step gains less than this fraction of the cost
_REWEIGHTINGS = 30
_DECIMALS = 4
_UNDETERMINED = 0.8  # the measurements leave more than this fraction of a parameter's uncertainty


class Fit(NamedTuple):
    tuning: Tuning
    undetermined: list[str]  # the names of the parameters that the measurements say little about


class _Trial(NamedTuple):
    x: Array  # the parameters, in typical changes from their defaults
    errors: Array  # of each measurement, in ordinary errors
    weights: Array
    kij: float  # in typical changes
    margin: float  # above zero if the saturation point is of the wanted kind

    @property
    def results(self) -> Array:
        return np.append(self.errors, [self.kij, self.margin])

    @property
    def cost(self) -> float:
        misfit = self.weights @ (np.hypot(self.errors, 1) - 1)
        wrong_kind = _KIND_STIFFNESS * max(_KIND_MARGIN - self.margin, 0)
        return float(misfit + (_PENALTY * (self.x @ self.x + self.kij**2) + wrong_kind**2) / 2)


def fit(fluid: Fluid, match: Match, tables: Sequence[Measured], t_k: float) -> Fit:
    """The best tuning with a saturation point of `match.kind`, or if there is none, the best of the other kind."""
    found, slopes = _Search(fluid, match, tables, t_k).run()
    if found.margin <= 0:
        found, slopes = _Search(fluid, match._replace(kind=""), tables, t_k).run()
    information = slopes[:-2].T @ (slopes[:-2] * found.weights[:, None]) / _PENALTY
    uncertainty = np.sqrt(np.diag(np.linalg.inv(information + np.eye(found.x.size))))
    return Fit(
        Tuning(*(round(value, _DECIMALS) + 0.0 for value in _tuning(found.x))),
        [name for name, left in zip(Tuning._fields, uncertainty, strict=True) if left > _UNDETERMINED],
    )


def _tuning(x: Array) -> Tuning:
    return Tuning(*(UNTUNED + x * _TYPICAL).tolist())


class _Search:
    def __init__(self, fluid: Fluid, match: Match, tables: Sequence[Measured], t_k: float) -> None:
        self.fluid, self.match, self.tables, self.t_k = fluid, match, tables, t_k

    def run(self) -> tuple[_Trial, Array]:
        """The best trial, and the slopes of its `results` by each parameter."""
        best = self.trial(np.zeros(len(UNTUNED)))
        for _ in range(_MAX_STEPS):
            last, slopes = best, np.column_stack([self.slope(best, nudge) for nudge in _NUDGE * np.eye(best.x.size)])
            best = self.improved(best, slopes)
            if last.cost - best.cost <= _LEAST_GAIN * last.cost:
                break
        return best, slopes

    def trial(self, x: Array) -> _Trial:
        cuts, kij = matched_cuts(self.fluid, self.match._replace(tuning=_tuning(x)))
        compared = compare(self.tables, Isotherm(cuts, self.t_k))
        groups = Counter((each.quantity.experiment, each.quantity.group) for each in compared)
        errors, weights = [], []
        for each in compared:
            # In one phase a share is all or nothing, and has no slope. The margin stands in for those rows.
            jumps = (each.p_pa > self.match.p_pa * (1 - SAME_PRESSURE)) & each.quantity.is_share
            errors.append(each.errors[~jumps if self.match.is_at(self.t_k) else slice(None)] / each.quantity.scale)
            sharing = groups[each.quantity.experiment, each.quantity.group] * errors[-1].size
            weights.append(np.ones(errors[-1].size) / sharing)
        sign = {"dew": 1, "bubble": -1}.get(self.match.kind)
        margin = sign * dew_margin(cuts.lumped, self.match.t_k) if sign else 1.0
        return _Trial(x, np.concatenate(errors), np.concatenate(weights), kij / _TYPICAL_KIJ, margin)

    def slope(self, here: _Trial, nudge: Array) -> Array:
        """By a forward difference, or a backward one at the edge of what can be matched."""
        for sign in (1, -1):
            with contextlib.suppress(NoAnswer):
                return (self.trial(here.x + sign * nudge).results - here.results) / (sign * _NUDGE)
        return np.zeros(here.results.size)

    def improved(self, here: _Trial, slopes: Array) -> _Trial:
        """The least damped step that lowers the cost, or `here` if none does."""
        for damping in _DAMPINGS:
            with contextlib.suppress(NoAnswer):
                if (new := self.trial(here.x + _step(here, slopes, damping))).cost < here.cost:
                    return new
        return here


def _step(here: _Trial, slopes: Array, damping: float) -> Array:
    """The step of least cost if all were linear, by reweighted least squares within the bounds.

    One more unknown is the margin to spare. It is free above zero, so that only a shortfall costs anything.
    """
    from scipy.optimize import lsq_linear

    count, (by_error, (by_kij, by_margin)) = here.x.size, np.split(slopes, [-2])
    matrix = np.vstack([by_error, by_kij, np.eye(count), np.eye(count), by_margin])
    matrix = np.column_stack([matrix, np.append(np.zeros(len(matrix) - 1), -1)])
    now = np.concatenate([here.errors, [here.kij], here.x, np.zeros(count), [here.margin - _KIND_MARGIN]])
    fixed_weights = [*[_PENALTY] * (count + 1), *[damping] * count, _KIND_STIFFNESS**2]
    bounds = np.append(-_BOUND - here.x, 0), np.append(_BOUND - here.x, np.inf)
    step = np.zeros(count)
    for _ in range(_REWEIGHTINGS):
        roots = np.sqrt(np.append(here.weights / np.hypot(here.errors + by_error @ step, 1), fixed_weights))
        step = lsq_linear(matrix * roots[:, None], -now * roots, bounds, method="bvls").x[:count]
    return step
