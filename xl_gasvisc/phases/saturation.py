"""Dew and bubble points, at many temperatures at once.

A scan of pressures with the stability test brackets each one, so that the flash agrees with it. Newton's method then
makes it exact. Both are unreliable near a critical point, and the scan can miss the tip of the two-phase region. There
the answer is read from the traced envelope.
"""

import contextlib
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..eos.saturation import saturated_packings
from ..model import NoAnswer
from ..numerics.elementwise import Array
from ..numerics.linear import solve_each
from .boundary import LN_T
from .curve import P, T
from .peng_robinson import HIGHEST_PA, PR, Description
from .stability import normalise, search
from .tracing import trace

_SCAN_PA = np.concatenate([np.geomspace(1e3, 1e6, 7), np.geomspace(1.4e6, HIGHEST_PA, 28)])  # the first, coarse scan
_FINER_SCAN = np.linspace(-1, 1, 17)  # offsets in ln p about a promising pressure, in units of the scan's width
_BRACKET_DIVISIONS = np.linspace(0, 1, 10)  # where a bracket is tested to narrow it, as fractions of its width in ln p
_TEMPERATURES_AT_ONCE = 100  # mixtures are solved in blocks of this many
_MAX_STEPS = 25  # of `follow`
_SUBSTITUTIONS = 2  # its first steps are successive substitution, if the start is poor
_PRESSURE_STEP = 1e-7  # the relative finite difference that gives it the slope against ln p
_JUST_OUTSIDE = 1e-4  # a solution is accepted only if the fluid is stable at this fraction above its pressure
_ENVELOPE_TOLERANCE = 0.05  # the envelope's pressure is not used if it is more than this fraction below the scan's
_NEAR_CRITICAL = 0.07  # a critical point may be near if the RMS of ln(x / feed) is below this
_NEARLY_UNSTABLE = 1e-3  # the scan may have missed a narrow two-phase region if a tangent-plane distance is below this,
_NEARLY_LIQUID = 0.8  # or if `_attraction` is above this


class Saturation(NamedTuple):
    p_pa: Array  # NaN where there is none; infinite where two phases persist up to HIGHEST_PA
    is_dew: Array
    shift: Array  # ln(x / feed) of the first drop or bubble; NaN where it could not be made exact


def saturation(description: Description, t_k: Array) -> Saturation:
    """The highest saturation pressure at each temperature."""
    if len(description.mix.x) == 1:
        p_pa = np.where(_attraction(description, t_k) > 1 - 1e-9, _pseudo_pure(description, t_k), np.nan)
        return Saturation(p_pa, np.zeros(t_k.shape, bool), np.full((1, t_k.size), np.nan))
    parts = [
        _of_mixture(description, t_k[n : n + _TEMPERATURES_AT_ONCE])
        for n in range(0, max(t_k.size, 1), _TEMPERATURES_AT_ONCE)
    ]
    return Saturation(*(np.concatenate(arrays, axis=-1) for arrays in zip(*parts, strict=True)))


@lru_cache(maxsize=16)
def saturation_at(description: Description, t_k: float) -> Saturation:
    """`saturation` at one temperature. It is cached, as an experiment starts with the one that matching ended on."""
    return saturation(description, np.array([t_k]))


def _attraction(description: Description, t_k: Array) -> Array:
    """The feed's A / B, over that of a pure fluid at its critical point."""
    a, b = description.parameters(description.mix.x[:, None], description.at(np.ones(t_k.shape), t_k))
    return a / b * PR.omega_b / PR.omega_a


def _pseudo_pure(description: Description, t_k: Array) -> Array:
    """The vapour pressure of a pure fluid with the feed's a and b; above its critical point, the critical isochore."""
    conditions = description.at(np.ones(t_k.shape), t_k)
    a, b = description.parameters(description.mix.x[:, None], conditions)
    packing, looped = np.full(t_k.shape, PR.omega_b / PR.z_critical), a / b > PR.omega_a / PR.omega_b * (1 + 1e-5)
    if looped.any():
        packing[looped] = saturated_packings((a / b)[looped])[0]
    return (packing / (1 - packing) - a / b * packing**2 / (1 + 2 * packing - packing**2)) / b


def _stability_on_grid(description: Description, p_pa: Array, t_k: Array) -> tuple[Array, Array, Array]:
    """The stability test on a row of pressures for each temperature."""
    found = search(description, description.mix.x[:, None], p_pa.ravel(), np.repeat(t_k, p_pa.shape[1]))
    return (
        found.unstable.reshape(p_pa.shape),
        found.shift.reshape(len(found.shift), *p_pa.shape),
        found.nearest.reshape(p_pa.shape),
    )


def _scan(description: Description, t_k: Array) -> tuple[Array, Array, Array, Array]:
    """Rising pressures, whether each is unstable, the trial phase there, and the least height of any second phase.

    A narrow region lies about the pseudo-pure pressure if the fluid is nearly pure, and near the cricondentherm where a
    second phase came nearest. The scan is made finer at both, until it hits one.
    """
    centre = np.fmin(np.fmax(_pseudo_pure(description, t_k), 1e-30), HIGHEST_PA / 2)
    p_pa = np.column_stack([np.tile(_SCAN_PA, (t_k.size, 1)), centre])
    unstable, shift, nearest = _stability_on_grid(description, p_pa, t_k)
    for width in (0.4, 0.05, 0.006):
        missed = np.flatnonzero(np.count_nonzero(unstable, axis=1) == 0)
        if width < 0.4:
            missed = missed[(nearest[missed].min(axis=1) < 0.1) | np.isinf(nearest[missed]).all(axis=1)]
        if not missed.size:
            break
        closest = p_pa[missed, nearest[missed].argmin(axis=1)]
        around = np.where(np.isinf(nearest[missed]).all(axis=1), centre[missed], closest)
        finer = np.full((t_k.size, _FINER_SCAN.size), np.nan)
        finer[missed] = np.minimum(around[:, None] * np.exp(width * _FINER_SCAN), HIGHEST_PA)
        more = np.zeros(finer.shape, bool), np.zeros((len(shift), *finer.shape)), np.full(finer.shape, np.inf)
        more[0][missed], more[1][:, missed], more[2][missed] = _stability_on_grid(
            description, finer[missed], t_k[missed]
        )
        p_pa, unstable, shift, nearest = (
            np.concatenate(pair, axis=-1) for pair in zip((p_pa, unstable, shift, nearest), (finer, *more), strict=True)
        )
    order = np.argsort(p_pa, axis=1)  # NaN last
    rows = np.arange(t_k.size)[:, None]
    return p_pa[rows, order], unstable[rows, order], shift[:, rows, order], nearest.min(axis=1)


def _of_mixture(description: Description, t_k: Array) -> Saturation:
    """Bracket the highest change from unstable to stable, solve within it, and ask the envelope where in doubt."""
    p_pa, unstable, shift, nearest = _scan(description, t_k)
    turns_stable = unstable[:, :-1] & ~unstable[:, 1:] & ~np.isnan(p_pa[:, 1:])
    last = turns_stable.shape[1] - 1 - turns_stable[:, ::-1].argmax(axis=1)
    rows = np.flatnonzero(turns_stable.any(axis=1))
    none = np.where(unstable.any(axis=1), np.inf, np.nan)
    result = Saturation(none, np.zeros(t_k.shape, bool), np.full((len(shift), t_k.size), np.nan))
    inside, outside, shift = p_pa[rows, last[rows]], p_pa[rows, last[rows] + 1], shift[:, rows, last[rows]]
    for narrowings in (0, 3, 3, 3):  # Newton's method seldom needs any
        if not rows.size:
            break
        for _ in range(narrowings):
            inside, outside, shift = _narrowed(description, t_k[rows], inside, outside, shift)
        exact, exact_shift = follow(description, t_k[rows], inside, shift)
        # The test's threshold puts the true boundary a little outside its own, most of all near the critical point.
        beyond = np.log(exact / inside)
        solved = (beyond > -1e-9) & (beyond < np.log(outside / inside) + 0.01)
        just_outside = exact[solved, None] * (1 + _JUST_OUTSIDE)
        solved[solved] = ~_stability_on_grid(description, just_outside, t_k[rows[solved]])[0][:, 0]
        result.p_pa[rows] = np.where(solved, exact, outside)
        result.shift[:, rows] = np.where(solved, exact_shift, np.nan)
        trial = np.where(solved, exact_shift, shift)
        result.is_dew[rows] = _is_denser(description, result.p_pa[rows], t_k[rows], trial)
        rows, inside, outside, shift = rows[~solved], inside[~solved], outside[~solved], shift[:, ~solved]
    attraction = _attraction(description, t_k)
    is_found = np.isfinite(result.p_pa)
    near_critical = is_found & ~(description.mix.x @ result.shift**2 > _NEAR_CRITICAL**2)
    maybe_missed = np.isnan(result.p_pa) & ((nearest < _NEARLY_UNSTABLE) | (attraction > _NEARLY_LIQUID))
    narrow = is_found & ~(unstable & (p_pa < 0.97 * result.p_pa[:, None])).any(axis=1)
    # Near its critical temperature, a nearly pure fluid may have a second two-phase region above the first.
    nearly_pure = is_found & (np.abs(attraction - 1) < 0.05) & (description.mix.x.max() > 0.95)
    if (rows := np.flatnonzero(near_critical | maybe_missed | narrow | nearly_pure)).size:
        with contextlib.suppress(NoAnswer):
            _read_from_envelope(description, t_k, rows, result)
    return result


def _read_from_envelope(description: Description, t_k: Array, rows: Array, result: Saturation) -> None:
    """Puts the top of the envelope in those `rows` of `result`, unless two phases were found well above it."""
    curve = trace(description).curve
    which, positions = curve.crossings(T, np.log(t_k[rows]))
    points, tangents = curve.points_and_tangents(positions)
    p_pa = np.exp(curve.ln_state(points)[:, P])
    is_dew, shift = curve.boundary.is_dew(points), curve.boundary.as_trial(points)
    is_top = tangents[:, LN_T] < 1e-6  # along the top the curve runs towards the cold, or at the cricondentherm turns
    fits = is_top & ~(p_pa < (1 - _ENVELOPE_TOLERANCE) * result.p_pa[rows[which]]) & (p_pa <= HIGHEST_PA)
    for n in sorted(np.flatnonzero(fits), key=p_pa.__getitem__):  # the highest is written last
        row = rows[which[n]]
        result.p_pa[row], result.is_dew[row], result.shift[:, row] = p_pa[n], is_dew[n], shift[:, n]


def _narrowed(
    description: Description, t_k: Array, inside: Array, outside: Array, shift: Array
) -> tuple[Array, Array, Array]:
    """A narrower bracket: its pressures inside and outside the two-phase region, and the trial phase inside."""
    p_pa = inside[:, None] * (outside / inside)[:, None] ** _BRACKET_DIVISIONS
    unstable, shifts, _ = _stability_on_grid(description, p_pa[:, 1:-1], t_k)
    last = np.where(unstable.any(axis=1), unstable.shape[1] - unstable[:, ::-1].argmax(axis=1), 0)
    rows = np.arange(t_k.size)
    return p_pa[rows, last], p_pa[rows, last + 1], np.where(last > 0, shifts[:, rows, last - 1], shift)


def _is_denser(description: Description, p_pa: Array, t_k: Array, shift: Array) -> Array:
    """Whether the trial phase is more closely packed than the feed, which makes the point a dew point."""
    feed, conditions = description.mix.x[:, None], description.at(p_pa, t_k)
    return description.packing(normalise(shift.copy(), feed), conditions) > description.packing(feed, conditions)


def follow(description: Description, t_k: Array, p_pa: Array, shift: Array) -> tuple[Array, Array]:
    """The saturation point near a pressure and a trial phase, by Newton's method in ln(x / feed) and ln p.

    NaN where that fails or finds the feed itself. Only the stability test can say whether it is the outer boundary.
    """
    feed, n, count = description.mix.x[:, None], len(shift), t_k.size
    shift, feeds, four_times = shift.copy(), feed.repeat(count, axis=1), np.tile(t_k, 4)
    jacobian, was_done = np.zeros((count, n + 1, n + 1)), np.zeros(count, bool)
    for steps in range(_MAX_STEPS):
        x = normalise(shift, feed)
        # One call gives the trial phase and the feed, each at this pressure and at a slightly higher one.
        higher_pa = p_pa * (1 + _PRESSURE_STEP)
        conditions = description.at(np.concatenate([p_pa, p_pa, higher_pa, higher_pa]), four_times)
        ln_phi = description.ln_phi(np.concatenate([x, feeds, x, feeds], axis=1), conditions).reshape(n, 4, count)
        gap, gap_higher = ln_phi[:, 0] - ln_phi[:, 1], ln_phi[:, 2] - ln_phi[:, 3]
        miss = description.refine_gap(shift + gap, feeds, shift, conditions)
        done = np.abs(miss).max(axis=0) < 1e-11
        is_distinct = np.abs(shift).max(axis=0) > 1e-4  # the trial phase has not collapsed onto the feed
        unconverged = ~(done & was_done) & is_distinct & np.isfinite(gap + gap_higher).all(axis=0)
        was_done = done  # one more step gives the last digits, which matter to a flash just below saturation
        if not unconverged.any():
            break
        if steps < _SUBSTITUTIONS and np.abs(miss).max() > 0.1:
            shift = np.where(unconverged, -gap, shift)
            continue
        jacobian[:, :n, :n] = np.eye(n) + description.slopes(x, conditions.take(np.arange(count))) * x.T[:, None, :]
        jacobian[:, :n, n], jacobian[:, n, :n] = ((gap_higher - gap) / _PRESSURE_STEP).T, x.T
        wanted = np.vstack([-miss, np.zeros(count)]).T[:, :, None]
        step = solve_each(np.where(unconverged[:, None, None], jacobian, np.eye(n + 1)), wanted)[:, :, 0].T
        step /= np.maximum(1, np.maximum(np.abs(step[:n]).max(axis=0) / 2, np.abs(step[n]) / 0.15))
        shift = np.where(unconverged, shift + step[:n], shift)
        p_pa = np.where(unconverged, p_pa * np.exp(step[n]), p_pa)
    return np.where(done & (np.abs(shift).max(axis=0) > 1e-3), p_pa, np.nan), shift


def dew_margin(description: Description, found: Saturation, t_k: float) -> float:
    """ln(packing of the first drop or bubble / the feed's): above zero at a dew point, and zero at a critical point."""
    feed = description.mix.x[:, None]
    conditions = description.at(found.p_pa, np.array([t_k]))
    incipient, whole = (description.packing(x, conditions)[0] for x in (normalise(found.shift.copy(), feed), feed))
    if not np.isfinite(incipient):
        raise NoAnswer("the first drop or bubble could not be solved")
    return float(np.log(incipient / whole))


def is_between_liquids(description: Description, found: Saturation, t_k: Array) -> Array:
    """Where a denser phase forms in what is already a liquid."""
    return found.is_dew & description.is_liquid(description.mix.x[:, None], description.at(found.p_pa, t_k))


def saturated_volume(description: Description, p_pa: float, t_k: float, is_dew: bool) -> float:
    """The feed's molar volume (m3/mol) at saturation. Of a pure fluid's two roots, `is_dew` takes the gas's."""
    feed, conditions = description.mix.x[:, None], description.at(np.array([p_pa]), np.array([t_k]))
    z = PR.roots(*description.parameters(feed, conditions))[int(is_dew)]
    return float(description.volume(feed, conditions, z)[0])
