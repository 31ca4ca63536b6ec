"""Fits a `Tuning` to measured tables, with the saturation pressure matched exactly at every trial.

The cost has three parts. Each quantity has its weight, whatever its number of rows, and a loss that is quadratic
in ordinary errors and linear in large ones, so that a misprint cannot lead the fit. A weak penalty holds the parameters
and the k_ij near their defaults. A strong one keeps the saturation point of the measured kind.

The search is Gauss-Newton with bounds. It takes about five steps, each of which solves the linearised problem. It has
no fine line search or tolerance that a processor's rounding could steer.
"""

import contextlib
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...fluids.mixture import Fluid
from ...model import NoAnswer
from ...numerics.elementwise import Array
from ...phases.cuts import Cuts
from ...phases.experiments import Isotherm
from ...phases.matching import match as match_pressure
from ...phases.matching import rematch
from ...phases.peng_robinson import Description, describe
from ...phases.saturation import Saturation, dew_margin, saturation_at
from ...phases.tuning import HIGHEST, LOWEST, UNTUNED, Tuning, tuned
from ..reservoir_fluid import Match, without_water
from .comparison import compare
from .quantities import WEIGHTS, Measured
from .saturation_point import SAME_PRESSURE

_BOUND = 3.0  # the search works in typical changes of each parameter, and its bounds are this many from the default
_TYPICAL = (np.array(HIGHEST) - LOWEST) / (2 * _BOUND)
_TYPICAL_KIJ = 0.06
_PENALTY = 0.15  # the weight of a typical change, beside the `WEIGHTS` of ordinary errors
# The penalty guards against noise and the equation's own error. It is weakened where the errors' RMS shows neither.
_PENALTY_IF_PRECISE, _PRECISE, _MANY_MEASUREMENTS = 0.02, 0.12, 15
_SAME_POINT = 1e-8  # relative, in pressure
_KIND_MARGIN, _KIND_SCALE = 0.02, 0.005  # the `dew_margin` to keep, and the shortfall that counts as an ordinary error
_NUDGE = 0.01  # for the slopes: so large that the flash's rounding does not show in them
_MAX_STEPS = 9
_DAMPINGS = (0.0, 0.5, 4.0, 30.0)  # tried in turn, until a step lowers the cost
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
    kij: float
    saturation: Saturation
    margin: float  # above zero if the saturation point is of the wanted kind

    @property
    def results(self) -> Array:
        return np.append(self.errors, [self.kij / _TYPICAL_KIJ, self.margin])

    def cost(self, penalty: float = _PENALTY) -> float:
        misfit = self.weights @ (np.hypot(self.errors, 1) - 1)
        wrong_kind = np.hypot(_shortfall(self.margin), 1) - 1
        return float(misfit + wrong_kind + penalty * (self.x @ self.x + (self.kij / _TYPICAL_KIJ) ** 2) / 2)

    @property
    def is_precise(self) -> bool:
        """Whether many measurements agree with the fluid far better than is ordinary."""
        is_many = self.errors.size >= _MANY_MEASUREMENTS
        return bool(is_many and np.average(self.errors**2, weights=self.weights) < _PRECISE**2)


def fit(fluid: Fluid, match: Match, tables: Sequence[Measured], t_k: float) -> Fit:
    """The best tuning with a saturation point of `match.kind`, unless that is out of reach or far from the data."""
    found, slopes = _Search(fluid, match, tables, t_k).run()
    if found.margin <= 0:
        found, slopes = _Search(fluid, match._replace(kind=""), tables, t_k).run()
    information = slopes[:-2].T @ (slopes[:-2] * found.weights[:, None]) / _PENALTY
    uncertainty = np.sqrt(np.diag(np.linalg.inv(information + np.eye(found.x.size))))
    return Fit(
        Tuning(*(round(value, _DECIMALS) + 0.0 for value in _tuning(found.x))),
        [name for name, left in zip(Tuning._fields, uncertainty, strict=True) if left > _UNDETERMINED],
    )


def _shortfall(margin: float) -> float:
    return max(_KIND_MARGIN - margin, 0) / _KIND_SCALE


def _tuning(x: Array) -> Tuning:
    return Tuning(*(UNTUNED + x * _TYPICAL).tolist())


class _Search:
    def __init__(self, fluid: Fluid, match: Match, tables: Sequence[Measured], t_k: float) -> None:
        self.fluid, self.match, self.tables, self.t_k = without_water(fluid), match, tables, t_k

    def run(self) -> tuple[_Trial, Array]:
        """The best trial, and the slopes of its `results` by each parameter."""
        best, penalty = self.trial(np.zeros(len(UNTUNED))), _PENALTY
        for _ in range(_MAX_STEPS):
            last, slopes = best, np.column_stack([self.slope(best, nudge) for nudge in _NUDGE * np.eye(best.x.size)])
            penalty = _PENALTY_IF_PRECISE if best.is_precise else penalty
            best = self.improved(best, slopes, penalty)
            if best.cost(penalty) >= (1 - _LEAST_GAIN) * last.cost(penalty):
                break
        return best, slopes

    def matched(self, x: Array, near: _Trial | None) -> tuple[Description, float, Saturation]:
        """From the trial `near` if it can be done. Beyond a nudge, the full search must confirm that point."""
        base, (p_pa, t_k, *_) = tuned(describe(self.fluid), _tuning(x)), self.match
        if near is not None:
            with contextlib.suppress(NoAnswer):
                description, kij, point = rematch(base, t_k, near.kij, near.saturation)
                point = point if np.abs(x - near.x).max() < 2 * _NUDGE else saturation_at(description, t_k)
                if abs(point.p_pa[0] / p_pa - 1) < _SAME_POINT:
                    return description, kij, point
        description, kij = match_pressure(base, p_pa, t_k)
        return description, kij, saturation_at(description, t_k)

    def trial(self, x: Array, near: _Trial | None = None) -> _Trial:
        description, kij, point = self.matched(x, near)
        cuts, is_at_t = Cuts(self.fluid, description, _tuning(x)), self.match.is_at(self.t_k)
        compared = compare(self.tables, Isotherm(cuts, self.t_k, point if self.match.t_k == self.t_k else None))
        groups = Counter((each.quantity.experiment, each.quantity.group) for each in compared)
        errors, weights = [], []
        for each in compared:
            # In one phase a share is all or nothing, and has no slope. The margin stands in for those rows.
            jumps = (each.p_pa > self.match.p_pa * (1 - SAME_PRESSURE)) & (each.quantity.is_share and is_at_t)
            errors.append(each.errors[~jumps] / each.quantity.scale)
            sharing = groups[each.quantity.experiment, each.quantity.group] * errors[-1].size
            weights.append(np.full(errors[-1].size, WEIGHTS[each.quantity.group]) / sharing)
        sign = {"dew": 1, "bubble": -1}.get(self.match.kind)
        margin = sign * dew_margin(description, point, self.match.t_k) if sign else 1.0
        return _Trial(x, np.concatenate(errors), np.concatenate(weights), kij, point, margin)

    def slope(self, here: _Trial, nudge: Array) -> Array:
        """By a forward difference, or a backward one at the edge of what can be matched."""
        for sign in (1, -1):
            with contextlib.suppress(NoAnswer):
                return (self.trial(here.x + sign * nudge, here).results - here.results) / (sign * _NUDGE)
        return np.zeros(here.results.size)

    def improved(self, here: _Trial, slopes: Array, penalty: float) -> _Trial:
        """The least damped step that lowers the cost, or `here` if none does.

        Near a critical point the valley of the cost is narrow and curved. So a step that misses gets one correction.
        """
        for damping in _DAMPINGS:
            with contextlib.suppress(NoAnswer):
                new = here
                for _ in range(2):
                    new = self.trial(new.x + _step(new, slopes, penalty, damping), new)
                    if new.cost(penalty) < here.cost(penalty):
                        return new
        return here


def _step(here: _Trial, slopes: Array, penalty: float, damping: float) -> Array:
    """The step of least cost if all were linear, by reweighted least squares within the bounds.

    One more unknown is the margin to spare. It is free above zero, so that only a shortfall costs anything.
    """
    from scipy.optimize import lsq_linear

    count, (by_error, (by_kij, by_margin)) = here.x.size, np.split(slopes, [-2])
    matrix = np.vstack([by_error, by_kij, np.eye(count), np.eye(count), by_margin])
    matrix = np.column_stack([matrix, np.append(np.zeros(len(matrix) - 1), -1)])
    now = np.concatenate(
        [here.errors, [here.kij / _TYPICAL_KIJ], here.x, np.zeros(count), [here.margin - _KIND_MARGIN]]
    )
    fixed_weights = [*[penalty] * (count + 1), *[damping] * count]
    bounds = np.append(-_BOUND - here.x, 0), np.append(_BOUND - here.x, np.inf)
    step = np.zeros(count)
    for _ in range(_REWEIGHTINGS):
        of_errors = here.weights / np.hypot(here.errors + by_error @ step, 1)
        of_margin = 1 / _KIND_SCALE**2 / np.hypot(_shortfall(here.margin + by_margin @ step), 1)
        roots = np.sqrt(np.concatenate([of_errors, fixed_weights, [of_margin]]))
        step = lsq_linear(matrix * roots[:, None], -now * roots, bounds, method="bvls").x[:count]
    return step
