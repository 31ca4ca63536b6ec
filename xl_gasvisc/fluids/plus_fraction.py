"""Pedersen's split of a plus fraction into carbon numbers up to C80, and their lumping into groups of equal mass."""

from typing import NamedTuple

import numpy as np

from ..numerics.elementwise import Array
from ..numerics.roots import find_root
from .components import CUT, Component
from .cuts import LAST_CARBON, pedersen_mw

Share = tuple[float, Component]  # a mole fraction and its component
HEAVIEST_MW = pedersen_mw(LAST_CARBON)
_LIGHTEST_DENSITY = 0.5  # g/cm3; keeps the far end of a falling density line physical


class Split(NamedTuple):
    """ln z = A1 + A2 n and density = B1 + B2 ln n, for each carbon number n."""

    shares: list[Share]  # fractions of the plus fraction
    a2: float
    b2: float


def can_split(plus: Component) -> bool:
    """Whether the molar mass lies within those of its cuts, and the user has not fixed its critical properties."""
    given = (plus.tc_k, plus.pc_pa, plus.omega, plus.vc_m3_mol)
    return plus.carbon >= 6 and pedersen_mw(plus.carbon) < plus.mw < HEAVIEST_MW and given == (None,) * 4


def split(plus: Component, last_density: float) -> Split:
    """Cuts that together have the molar mass and density of `plus`. The cut before them has `last_density`."""
    carbon = np.arange(plus.carbon, LAST_CARBON + 1)
    mw = pedersen_mw(carbon)
    steps = carbon - plus.carbon

    def mass_excess(ratio: Array) -> tuple[Array, Array]:  # ratio = exp(A2), from one cut to the next
        z = ratio**steps / np.sum(ratio**steps)
        mean = z @ mw
        return np.array([mean - plus.mw]), z @ (mw - mean) ** 2 / (14 * ratio)

    ratio = find_root(mass_excess, 0.0, 1e3, np.array([(plus.mw - mw[0]) / (plus.mw - mw[0] + 14)]))[0]
    z = ratio**steps / np.sum(ratio**steps)
    mass = z * mw / (z @ mw)
    rise = np.log(carbon / (plus.carbon - 1))
    assert plus.density is not None
    volume = 1 / plus.density

    def volume_deficit(end_density: Array) -> tuple[Array, Array]:  # the line is fixed by its density at C80
        density = last_density + (end_density - last_density) * rise / rise[-1]
        return np.array([volume - mass @ (1 / density)]), np.array([mass @ (rise / rise[-1] / density**2)])

    # A plus fraction far lighter than the cut before it fits no line; every cut then takes its density.
    density = np.full(carbon.shape, plus.density)
    b2 = 0.0
    if volume_deficit(np.array([_LIGHTEST_DENSITY]))[0][0] < 0:
        b2 = (find_root(volume_deficit, _LIGHTEST_DENSITY, 1e3, np.array([1.0]))[0] - last_density) / rise[-1]
        density = last_density + b2 * rise
    rows = zip(z.tolist(), carbon.tolist(), mw.tolist(), density.tolist(), strict=True)
    shares = [(x, Component(f"C{n}", CUT, m, n, n, density=rho)) for x, n, m, rho in rows]
    return Split(shares, float(np.log(ratio)), float(b2))


def lump(shares: list[Share], groups: int) -> list[Share]:
    """Join consecutive characterised cuts into at most `groups` of about equal mass."""
    groups = min(groups, len(shares))
    mass = np.cumsum([x * part.mw for x, part in shares])
    lumps, start = [], 0
    for k in range(1, groups + 1):
        reached = int(np.searchsorted(mass, mass[-1] * k / groups)) + 1 if k < groups else len(shares)
        stop = min(max(reached, start + 1), len(shares) - (groups - k))
        lumps.append(_join(shares[start:stop]))
        start = stop
    return lumps


def _join(shares: list[Share]) -> Share:
    first, last = shares[0][1], shares[-1][1]
    if first is last:
        return shares[0]
    x, mw, density, *constants = np.array([(x, c.mw, c.density, c.tc_k, c.pc_pa, c.omega) for x, c in shares]).T
    mass = x * mw / (x @ mw)
    tc_k, pc_pa, omega = (float(mass @ values) for values in constants)
    mean_mw, mean_density = float(x @ mw / x.sum()), float(1 / (mass @ (1 / density)))
    key = f"{first.key}-{last.key}"
    return float(x.sum()), Component(key, CUT, mean_mw, first.carbon, first.cut, tc_k, pc_pa, omega, None, mean_density)
