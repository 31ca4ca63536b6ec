"""Matches a measured saturation pressure, by adjusting one k_ij between methane and the heavy end."""

import contextlib
import math
from collections.abc import Callable
from functools import cache

import numpy as np

from ..fluids.mixture import Mixture
from ..model import NoAnswer
from ..numerics.elementwise import Array
from .peng_robinson import HIGHEST_PA, Description
from .saturation import Saturation, follow, saturation_at
from .stability import search

REASONABLE = (-0.06, 0.15)  # our own bounds on that k_ij: beyond them the composition or the measurement is suspect
REASONABLE_WHEN_TUNED = (-0.1, 0.2)  # wider, since the k_ij trades off against the tuned Tc and Pc
_KIJ_LIMITS = (-0.25, 0.35)  # the search goes no further
# Fractions of the measured pressure at which to look for a first drop or bubble.
_START_PRESSURES = np.array([0.9, 0.75, 0.6])
_FIRST_KIJ_STEP = 0.02  # from zero, in the direction that moves the pressure towards the measured one
_SMALL_KIJ_STEP, _REMATCH_STEPS = 1e-4, 8
_LN_P_TOLERANCE = 1e-11  # the search stops when ln p is this near
_LN_P_ACCEPTED = 1e-3  # it accepts this much, for where the pressure jumps with k_ij


def heavy_end(mix: Mixture) -> Array:
    """A mask of the components that a match or a tuning adjusts: the C7+, or without cuts the heaviest hydrocarbons."""
    return _light_and_heavy(mix)[1]


def _light_and_heavy(mix: Mixture) -> tuple[Array, Array]:
    """Masks of methane, or without it the main light component, and of the heavy end. Their k_ij is adjusted."""
    cut = np.array([part.cut for part in mix.parts])
    heavy = cut >= min(7 if mix.heavy.any() else 6, max(cut.max() - 1, 2))
    amounts = [100 * x if part.key == "C1" else x for x, part in zip(mix.x, mix.parts, strict=True)]
    light = np.arange(cut.size) == np.argmax(np.where(heavy, -mix.mw, amounts))
    return light, (heavy if (heavy & ~light).any() else np.ones(cut.size, bool)) & ~light


def _with_kij(base: Description) -> Callable[[float], Description]:
    light, heavy = _light_and_heavy(base.mix)
    pairs = np.outer(light, heavy) | np.outer(heavy, light)
    return cache(lambda kij: Description(base.mix, base.kij + kij * pairs, base.added_shifts) if kij else base)


def match(untuned: Description, p_pa: float, t_k: float) -> tuple[Description, float]:
    """The description and its k_ij. Raises NoAnswer, with the nearest pressure (or NaN) as its second argument."""
    mix, with_kij = untuned.mix, _with_kij(untuned)
    below = p_pa * _START_PRESSURES
    trial = search(untuned, mix.x[:, None], below, np.full(below.shape, t_k))
    first = np.flatnonzero(trial.unstable)[:1]
    known = {0.0: (below[first], trial.shift[:, first])}

    def quick_pressure(kij: float) -> float:
        """The saturation pressure by Newton's method alone, starting from the nearest two k_ij already solved."""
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

    def full_pressure(kij: float) -> float:
        """The saturation pressure by the full search, which the stability test confirms."""
        return float(saturation_at(with_kij(kij), t_k).p_pa[0])

    can_vary = mix.x.size > 1
    if first.size:
        with contextlib.suppress(NoAnswer):
            kij = _search(quick_pressure, p_pa, can_vary)
            if abs(full_pressure(kij) / p_pa - 1) < 10 * _LN_P_TOLERANCE:
                return with_kij(kij), kij
    kij = _search(full_pressure, p_pa, can_vary)
    return with_kij(kij), kij


def rematch(base: Description, t_k: float, kij: float, near: Saturation) -> tuple[Description, float, Saturation]:
    """As `match`, with the saturation point too, for a fluid very like one that `kij` gave the point `near`.

    It tests no stability, which makes it many times quicker near a critical point. May raise NoAnswer.
    """
    with_kij, last = _with_kij(base), None
    for _ in range(_REMATCH_STEPS):
        p_pa, shift = follow(with_kij(kij), np.array([t_k]), near.p_pa, near.shift)
        miss = math.log(p_pa[0] / near.p_pa[0])
        if abs(miss) < 10 * _LN_P_TOLERANCE:
            return with_kij(kij), kij, near._replace(p_pa=p_pa, shift=shift)
        if math.isnan(miss) or (last and miss == last[1]):
            break
        last, kij = (kij, miss), kij - miss * (kij - last[0]) / (miss - last[1]) if last else kij + _SMALL_KIJ_STEP
    raise NoAnswer("the saturation point could not be followed")


def _search(pressure_of: Callable[[float], float], p_pa: float, can_vary: bool) -> float:
    """The k_ij that gives `p_pa`: by the secant method outwards from zero, then within a bracket once there is one."""
    tried: dict[float, float] = {}

    def miss(kij: float) -> float:
        """ln(calculated / measured pressure). Having no two-phase region at all counts as far too low."""
        found = pressure_of(kij)
        tried[kij] = -math.inf if math.isnan(found) else math.log(min(found, 2 * HIGHEST_PA) / p_pa)
        return tried[kij]

    last, kij = 0.0, math.copysign(_FIRST_KIJ_STEP, -miss(0.0))
    for _ in range(60 if can_vary and abs(tried[0.0]) > _LN_P_TOLERANCE else 0):
        if abs(miss(kij)) < _LN_P_TOLERANCE:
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
            new = min(max(new, _KIJ_LIMITS[0]), _KIJ_LIMITS[1])
        if abs(new - kij) < 1e-12:
            break
        last, kij = kij, new
    best = min(tried, key=lambda k: abs(tried[k]))
    if abs(tried[best]) > _LN_P_ACCEPTED:
        raise NoAnswer("no k_ij gives that pressure", p_pa * math.exp(tried[best]) or math.nan)
    return best
