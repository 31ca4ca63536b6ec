"""The split of a feed into gas and liquid, at many states at once.

Michelsen, Fluid Phase Equilib. 9 (1982) 21: from the stability test's trial phase, successive substitution and then
Newton's method. No step may raise the Gibbs energy, which starts below the feed's, so the trivial solution is out of
reach. The unknowns are theta_i = ln(moles of i in one phase / in the other), which keeps a trace's digits in both.
"""

from typing import NamedTuple

import numpy as np

from ..numerics.elementwise import Array, Real
from ..numerics.linear import solve_each
from .peng_robinson import Conditions, Description
from .stability import search

_MAX_HESSIAN_CELLS = 2_000_000  # limits memory: states are flashed in blocks of this many matrix elements
# Amounts of the trial phase to try; the one of least Gibbs energy is the start.
_START_FRACTIONS = (0.5, 0.1, 5e-3, 1e-4, 1e-7)
_MAX_STEPS = 80
_SUBSTITUTIONS = 9  # steps of successive substitution before Newton's method takes over
_MAX_HALVINGS = 14  # of a Newton step that raises the Gibbs energy
_FEW_STATES = 16  # for no more than these, a substitution costs as much as Newton's step, so only one is made
_LONGEST_STEP = 4.0  # in theta
_FUGACITY_TOLERANCE = 1e-10  # iterate until the phases' ln(fugacity) differ by no more than this
_FUGACITY_ACCEPTED = 1e-9  # a split is still accepted if they differ by less than this
# The last step in theta must be this small too: near a critical point, equal fugacities alone do not fix the amounts.
_STEP_TOLERANCE = 1e-4
_GIBBS_ROUNDING = 2e-14  # a smaller relative rise in G / (R T) is rounding, and does not reject a step
_MIN_LN_K_RANGE = 1e-5  # if all ln K lie within this, the two phases are the same: the trivial solution

# A fluid that is rich in CO2 and H2S, or cold, may split in more than one way. The first split is then tested too.
_ACID_FRACTION, _COLD_K = 0.15, 260.0


class Split(NamedTuple):
    """`theta` is ln(moles in the gas / in the liquid), with a row a component. It is NaN where there is one phase."""

    theta: Array
    failed: Array  # two phases, for which no solution was found

    @property
    def two_phase(self) -> Array:
        return ~np.isnan(self.theta[0])


class _Iterate(NamedTuple):
    """One estimate of the split at each state."""

    theta: Array
    gibbs: Array
    gap: Array  # ln(fugacity in the first phase / in the second)


def share(theta: Array) -> Array:
    """The part of each component that is in the first phase."""
    return 1 / (1 + np.exp(np.minimum(-theta, 690)))


def phases(feed: Array, theta: Array) -> tuple[Array, Array, Array, Array]:
    """The moles of the first phase and of the second, then their mole fractions."""
    ratio = np.exp(np.minimum(np.maximum(theta, -650), 650))
    second = np.maximum(feed / (1 + ratio), 1e-300)
    first = np.maximum(feed * (ratio / (1 + ratio)), 1e-300)
    one, two = first.sum(axis=0), second.sum(axis=0)
    return one, two, first / one, second / two


def flash(description: Description, feed: Array, p_pa: Array, t_k: Array, hint: Array | None = None) -> Split:
    """The split of `feed`, a column of mole fractions, at each state. `hint` is a column of ln K from a state nearby.

    A split from the hint that lowers the Gibbs energy proves the feed unstable, so the stability test is left for the
    other states. It also reaches those too near saturation for that test.
    """
    size = max(_MAX_HESSIAN_CELLS // len(feed) ** 2, 1)
    cuts = [slice(start, start + size) for start in range(0, max(p_pa.size, 1), size)]
    parts = [_flash(description, feed, p_pa[cut], t_k[cut], hint) for cut in cuts]
    return Split(*(np.concatenate(arrays, axis=-1) for arrays in zip(*parts, strict=True)))


def _flash(description: Description, feed: Array, p_pa: Array, t_k: Array, hint: Array | None) -> Split:
    conditions, feeds = description.at(p_pa, t_k), feed.repeat(p_pa.size, axis=1)
    best = _Iterate(np.zeros(feeds.shape), np.zeros(p_pa.shape), np.ones(feeds.shape))
    if hint is not None and p_pa.size and np.isfinite(hint).all():
        alone = (feed * (np.log(feed) + description.ln_phi(feeds, conditions))).sum(axis=0)
        best = _minimise(description, feed, conditions, hint.repeat(p_pa.size, axis=1), alone)
    unstable = _is_split(best)
    if (rest := np.flatnonzero(~unstable)).size:
        trial = search(description, feed, p_pa[rest], t_k[rest])
        unstable[rest], states = trial.unstable, rest[trial.unstable]
        if states.size:
            found = _minimise(description, feed, conditions.take(states), trial.shift[:, trial.unstable])
            for kept, new in zip(best, found, strict=True):
                kept[..., states] = new
    # Where a second split is possible, test the one found, and take any other that has a lower Gibbs energy.
    is_acid = feed[[part.key in ("CO2", "H2S") for part in description.mix.parts]].sum() > _ACID_FRACTION
    if (doubtful := np.flatnonzero(_is_split(best) & (is_acid | (t_k < _COLD_K)))).size:
        _, _, first, second = phases(feed, best.theta[:, doubtful])
        other = search(description, second, p_pa[doubtful], t_k[doubtful])
        again = doubtful[other.unstable]
        for ln_k in (other.shift, other.shift + np.log(second / first)) if again.size else ():
            rival = _minimise(description, feed, conditions.take(again), ln_k[:, other.unstable])
            lower = _is_split(rival) & (rival.gibbs < best.gibbs[again])
            for kept, new in zip(best, rival, strict=True):
                kept[..., again[lower]] = new[..., lower]
    solved = _is_split(best)
    _, _, both, twice = _side_by_side(feed, conditions, best.theta)
    is_gas = np.less(*description.packing(both, twice).reshape(2, -1))
    return Split(np.where(solved, np.where(is_gas, best.theta, -best.theta), np.nan), unstable & ~solved)


def _side_by_side(feed: Array, conditions: Conditions, theta: Array) -> tuple[Array, Array, Array, Conditions]:
    """The two phases' moles, and their mole fractions and conditions side by side: one call then serves both."""
    one, two, first, second = phases(feed, theta)
    return (
        one,
        two,
        np.concatenate([first, second], axis=1),
        Conditions(*(np.concatenate([x, x], axis=-1) for x in conditions)),
    )


def _is_split(point: _Iterate) -> Array:
    """Which states have converged to two distinct phases."""
    return (np.abs(point.gap).max(axis=0) < _FUGACITY_ACCEPTED) & (np.ptp(point.theta, axis=0) > _MIN_LN_K_RANGE)


def _evaluate(description: Description, feed: Array, conditions: Conditions, theta: Array) -> _Iterate:
    one, two, both, twice = _side_by_side(feed, conditions, theta)
    ln_f = np.log(both) + description.ln_phi(both, twice)
    gibbs, n = (both * ln_f).sum(axis=0), one.size
    gap = description.refine_gap(ln_f[:, :n] - ln_f[:, n:], both[:, n:], theta - np.log(one / two), conditions)
    return _Iterate(theta, one * gibbs[:n] + two * gibbs[n:], gap)


def _minimise(
    description: Description, feed: Array, conditions: Conditions, ln_k: Array, ceiling: Real = np.inf
) -> _Iterate:
    """The split of least Gibbs energy, starting from `ln_k`. A state that starts above `ceiling` is left unsolved."""
    index = np.arange(ln_k.shape[1])
    thetas = np.concatenate([ln_k + np.log(x / (1 - x)) for x in _START_FRACTIONS], axis=1)
    starts = _evaluate(description, feed, conditions.take(np.tile(index, len(_START_FRACTIONS))), thetas)
    lowest = starts.gibbs.reshape(len(_START_FRACTIONS), -1).argmin(axis=0) * index.size + index
    point = _Iterate(*(array[..., lowest] for array in starts))
    is_low = point.gibbs < ceiling + _GIBBS_ROUNDING * (1 + np.abs(point.gibbs))
    point.gap[:, ~is_low], index = 1.0, index[is_low]
    last_step = np.zeros(is_low.shape)
    for count in range(_MAX_STEPS):
        index = index[
            (np.abs(point.gap[:, index]).max(axis=0) > _FUGACITY_TOLERANCE) | (last_step[index] > _STEP_TOLERANCE)
        ]
        if not index.size:
            break
        here, at = _Iterate(*(array[..., index] for array in point)), conditions.take(index)
        is_newton = count >= (_SUBSTITUTIONS if index.size > _FEW_STATES else 1)
        step = _newton(description, feed, at, here) if is_newton else _substitution(feed, here)
        last_step[index] = np.abs(step).max(axis=0) if is_newton else np.inf
        waiting = np.arange(index.size)
        for _ in range(_MAX_HALVINGS if is_newton else 1):
            new = _evaluate(description, feed, at.take(waiting), here.theta[:, waiting] + step[:, waiting])
            rise = new.gibbs - here.gibbs[waiting]
            is_better = rise < _GIBBS_ROUNDING * (1 + np.abs(new.gibbs))
            for kept, value in zip(point, new, strict=True):
                kept[..., index[waiting[is_better]]] = value[..., is_better]
            waiting = waiting[~is_better]
            if not waiting.size:
                break
            step /= 2
        index = np.delete(index, waiting) if is_newton else index
    return point


def _substitution(feed: Array, point: _Iterate) -> Array:
    """New K-values, and roughly the amount of the first phase that Rachford and Rice's equation gives for them."""
    one, two, _, _ = phases(feed, point.theta)
    level = np.log(one / two)
    excess = np.expm1(np.clip(point.theta - point.gap - level, -30, 30))  # K - 1
    beta = one / (one + two)
    for _ in range(5):
        terms = excess / (1 + beta * excess)
        weighted = feed * terms
        beta = np.clip(beta + weighted.sum(axis=0) / (weighted * terms).sum(axis=0), beta / 8, 1 - (1 - beta) / 8)
    return np.log(beta / (1 - beta)) - level - point.gap


def _newton(description: Description, feed: Array, conditions: Conditions, point: _Iterate) -> Array:
    """The step in theta. Scaled by `spread`, the Hessian in mole numbers is the identity plus a coupling."""
    one, two, both, twice = _side_by_side(feed, conditions, point.theta)
    each = description.slopes(both, twice)
    each -= 1
    each /= np.concatenate([one, two])[:, None, None]
    coupling = each[: one.size] + each[one.size :]
    spread = np.sqrt(one * two * both[:, : one.size] * both[:, one.size :] / feed).T[:, :, None]
    hessian = spread * coupling * spread.transpose(0, 2, 1) + np.eye(len(feed))
    move = _downhill(hessian, spread * point.gap.T[:, :, None])
    exact = -point.gap - (coupling @ (spread * move))[:, :, 0].T  # the same, but it keeps the digits of a trace
    step = np.where(spread[:, :, 0].T > 1e-6, (move / np.maximum(spread, 1e-6))[:, :, 0].T, exact)
    return step * np.minimum(1, _LONGEST_STEP / np.abs(step).max(axis=0))


def _downhill(hessian: Array, gradient: Array) -> Array:
    """Newton's step. Where that would climb, each direction of negative curvature is followed downhill instead."""
    move = -solve_each(hessian, gradient)
    climbs = np.flatnonzero(((move * gradient).sum(axis=(1, 2)) >= 0) & np.isfinite(hessian).all(axis=(1, 2)))
    if climbs.size:
        values, vectors = np.linalg.eigh(hessian[climbs])
        along = vectors.transpose(0, 2, 1) @ gradient[climbs]
        move[climbs] = -vectors @ (along / np.maximum(np.abs(values), 1e-14)[:, :, None])
    return move
