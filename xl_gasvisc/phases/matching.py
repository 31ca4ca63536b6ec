"""A description that has a measured saturation pressure, by one k_ij between methane and the heavy end."""

import contextlib
import math
from collections.abc import Callable
from functools import cache

import numpy as np

from ..fluids.mixture import Mixture
from ..model import NoAnswer
from ..numerics.elementwise import Array
from .peng_robinson import HIGHEST_PA, Description
from .saturation import follow, saturation_at
from .stability import search

REASONABLE = (-0.06, 0.15)  # our own bounds on that k_ij: beyond them the composition or the measurement is suspect
_LIMITS = (-0.25, 0.35)
_BELOW = np.array([0.9, 0.75, 0.6])  # of the pressure sought: where to look for a first drop or bubble
_FIRST_STEP = 0.02
_EXACT, _CLOSE = 1e-11, 1e-3  # in ln p: what is sought, and what is accepted where the pressure jumps with k_ij


def _pairs(mix: Mixture) -> Array:
    """Methane against C7+. Failing methane, the main light component; failing cuts, the heaviest hydrocarbons."""
    cut = np.array([part.cut for part in mix.parts])
    heavy = cut >= min(7 if mix.heavy.any() else 6, max(cut.max() - 1, 2))
    amounts = [100 * x if part.key == "C1" else x for x, part in zip(mix.x, mix.parts, strict=True)]
    light = np.arange(cut.size) == np.argmax(np.where(heavy, -mix.mw, amounts))
    heavy = (heavy if (heavy & ~light).any() else np.ones(cut.size, bool)) & ~light
    return np.outer(light, heavy) | np.outer(heavy, light)


def match(untuned: Description, p_pa: float, t_k: float) -> tuple[Description, float]:
    """The description and its k_ij. Raises NoAnswer, with the nearest pressure (or NaN) as its second argument."""
    mix, pairs = untuned.mix, _pairs(untuned.mix)
    with_kij = cache(lambda kij: Description(mix, untuned.kij + kij * pairs) if kij else untuned)
    below = p_pa * _BELOW
    trial = search(untuned, mix.x[:, None], below, np.full(below.shape, t_k))
    first = np.flatnonzero(trial.unstable)[:1]
    known = {0.0: (below[first], trial.shift[:, first])}

    def followed(kij: float) -> float:
        """Quickly, from the nearest two k_ij that were solved."""
        nearest, *others = sorted(known, key=lambda k: abs(k - kij))
        start = known[nearest]
        if others:
            along = (kij - nearest) / (others[0] - nearest)
            (p_0, shift_0), (p_1, shift_1) = start, known[others[0]]
            start = p_0 * (p_1 / p_0) ** along, shift_0 + along * (shift_1 - shift_0)
        found = follow(with_kij(kij), np.array([t_k]), *start)
        if np.isnan(found[0][0]):
            raise NoAnswer
        known[kij] = found
        return float(found[0][0])

    def tested(kij: float) -> float:
        return float(saturation_at(with_kij(kij), t_k).p_pa[0])

    with contextlib.suppress(NoAnswer):
        if first.size and abs(tested(kij := _search(followed, p_pa, mix.x.size > 1)) / p_pa - 1) < 10 * _EXACT:
            return with_kij(kij), kij
    kij = _search(tested, p_pa, mix.x.size > 1)
    return with_kij(kij), kij


def _search(pressure_of: Callable[[float], float], p_pa: float, can_vary: bool) -> float:
    """The secant method outwards from zero, and within the bracket once there is one."""
    tried: dict[float, float] = {}

    def miss(kij: float) -> float:
        """Having no two-phase region at all counts as far too low."""
        found = pressure_of(kij)
        tried[kij] = -math.inf if math.isnan(found) else math.log(min(found, 2 * HIGHEST_PA) / p_pa)
        return tried[kij]

    last, kij = 0.0, math.copysign(_FIRST_STEP, -miss(0.0))
    for _ in range(60 if can_vary and abs(tried[0.0]) > _EXACT else 0):
        if abs(miss(kij)) < _EXACT:
            break
        change = tried[kij] - tried[last]
        secant = kij - tried[kij] * (kij - last) / change if change and math.isfinite(change) else math.nan
        ends = [k for k in tried if (tried[k] < 0) != (tried[kij] < 0)]
        if ends:
            low, high = sorted((kij, min(ends, key=lambda k: abs(k - kij))))
            new = secant if low < secant < high and (len(tried) < 10 or len(tried) % 2) else (low + high) / 2
        else:
            reach = 4 * abs(kij)
            new = secant if abs(kij) < secant * math.copysign(1, kij) < reach else math.copysign(reach, kij)
            new = min(max(new, _LIMITS[0]), _LIMITS[1])
        if abs(new - kij) < 1e-12:
            break
        last, kij = kij, new
    best = min(tried, key=lambda k: abs(tried[k]))
    if abs(tried[best]) > _CLOSE:
        raise NoAnswer("no k_ij gives that pressure", p_pa * math.exp(tried[best]) or math.nan)
    return best
