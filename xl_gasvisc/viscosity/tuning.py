"""Fitting a model's numeric options to measurements, by least squares on relative error."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from ..model import BadOptions, Finding, NoAnswer, Number, Status
from ..numerics.elementwise import Array

Residuals = Callable[[dict[str, float]], Array]  # calculated / measured - 1, for those values of the options
_MIN_EFFECT = 0.005  # a parameter is not fitted if a large change of it moves the result by less than this fraction
_MIN_OWN_EFFECT = 1e-3  # nor if those before it can reproduce all but this fraction of its effect
_WARNED_FACTOR = 3.0  # a fitted value that is this many times above or below its default gets a warning
_POLISHING_STEPS = 4
_GOOD_ENOUGH = 0.005  # an RMS deviation within the uncertainty of any viscometer


class Fit(NamedTuple):
    values: dict[str, float]
    notes: list[Finding]


def fit(residuals: Residuals, parameters: Mapping[str, Number], start: dict[str, float], linear: bool) -> Fit:
    """The parameters join the fit in their order. Those that the data cannot determine keep their `start` values.

    One after the first joins only if it at least halves the RMS deviation, with a measurement to spare. Otherwise it
    would be fitted to noise.
    """
    candidates = _independent(residuals, parameters, start)
    if not candidates:
        raise NoAnswer(
            f"the data cannot determine {' or '.join(parameters)}, which has too little effect on this fluid. "
            "Tuning adjusts the heavy end"
        )
    found = (
        _linear(residuals, candidates[0], start) if linear else _search(residuals, parameters, candidates[:1], start)
    )
    for key in candidates[1:]:
        left = residuals(start | found)
        if left.size > len(found) + 1 and _rms(left) > _GOOD_ENOUGH:
            wider = _search(residuals, parameters, [*found, key], start | found)
            found = wider if _rms(residuals(start | wider)) < 0.5 * _rms(left) else found
    notes = []
    for key, (default, low, high) in parameters.items():
        if key not in found:
            notes.append(Finding(f"the data cannot determine {key}, which stays {start[key]:g}", Status.OK))
        elif not low + 1e-6 < found[key] < high - 1e-6:
            found[key] = low if found[key] < high - 1e-6 else high
            text = f"the fit ended on the bound {key}={found[key]:g}: check the data and their unit"
            notes.append(Finding(text, Status.CHECK_INPUT))
        elif not default / _WARNED_FACTOR < found[key] < default * _WARNED_FACTOR:
            text = f"{key} is far from its untuned {default:g}: use the fit only for this fluid and range"
            notes.append(Finding(text, Status.CHECK_INPUT))
    return Fit({key: float(f"{value:.7g}") for key, value in found.items()}, notes)


def _rms(residuals: Array) -> float:
    return float(np.sqrt(np.mean(residuals**2)))


def _independent(residuals: Residuals, parameters: Mapping[str, Number], start: dict[str, float]) -> list[str]:
    """The parameters that move the results in a way of their own."""
    base = residuals(start)
    free: list[str] = []
    directions: list[Array] = []
    for key, (default, low, high) in parameters.items():
        large_change = min(default, (high - low) / 10)
        try:
            effect = (residuals(start | {key: start[key] + 1e-6 * large_change}) - base) / (1 + base) / 1e-6
        except BadOptions:
            continue
        own = effect - sum(direction * (direction @ effect) for direction in directions)
        if np.abs(effect).max() > _MIN_EFFECT and np.linalg.norm(own) > _MIN_OWN_EFFECT * np.linalg.norm(effect):
            free.append(key)
            directions.append(own / np.linalg.norm(own))
    return free


def _linear(residuals: Residuals, key: str, start: dict[str, float]) -> dict[str, float]:
    """The least-squares value of a parameter in which the residuals are linear, without a search."""
    base = residuals(start)
    slope = residuals(start | {key: start[key] + 1}) - base
    value = start[key] - float(slope @ base / (slope @ slope))
    if not value > 0:
        raise NoAnswer(f"no positive {key} matches: the measurements are far below the model. Check their unit")
    return {key: value}


def _search(
    residuals: Residuals, parameters: Mapping[str, Number], free: list[str], start: dict[str, float]
) -> dict[str, float]:
    from scipy.optimize import least_squares

    def at(x: Array) -> Array:
        found = residuals(start | dict(zip(free, x.tolist(), strict=True)))
        return np.nan_to_num(np.minimum(found, 1e6), nan=1e6)  # steers the search away from states with no answer

    bounds = [parameters[key].low for key in free], [parameters[key].high for key in free]
    solution = least_squares(at, [start[key] for key in free], bounds=bounds, method="dogbox", xtol=1e-12, ftol=1e-12)
    return dict(zip(free, _polished(at, solution.x, *map(np.array, bounds)).tolist(), strict=True))


def _polished(residuals: Callable[[Array], Array], x: Array, low: Array, high: Array) -> Array:
    """`x` after Gauss-Newton steps, which make the fit the same on every processor.

    SciPy's search stops where rounding hides any gain, and that point differs between them.
    """
    nudges = 1e-4 * np.abs(x)
    inside = np.flatnonzero((x - nudges > low) & (x + nudges < high) & (nudges > 0))
    for _ in range(_POLISHING_STEPS if inside.size else 0):
        changes = [(residuals(x + nudge) - residuals(x - nudge)) / 2 for nudge in np.diag(nudges)[inside]]
        step = np.linalg.lstsq(np.column_stack(changes), -residuals(x), rcond=None)[0]  # in nudges
        if np.abs(step).max() > 1:
            break
        x[inside] += step * nudges[inside]
    return x
