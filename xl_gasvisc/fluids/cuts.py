"""Properties of petroleum cuts: Katz-Firoozabadi defaults, and Pedersen's correlations for each equation of state.

Pedersen, Christensen and Shaikh, Phase Behavior of Petroleum Reservoir Fluids, chapter 5. Density is in g/cm3.
"""

import math
from functools import cache, lru_cache

import numpy as np

from ..constants import ATM, WATER_DENSITY, R
from ..numerics.elementwise import Array, Real, exp, log, sqrt
from .components import Component, alkane_key, defined, read_data

LIGHTEST_MW = 70.0  # the correlations are not for anything lighter than pentane
LAST_CARBON = 80
_PENTANE = (72.0, 0.631)  # M and SG: continues the table below C6

# The slope m of the alpha function against omega. The correlations below give m, and so omega, for one equation only.
ALPHA_SLOPE = {"srk": (0.480, 1.574, -0.176), "pr": (0.37464, 1.54226, -0.26992)}
# The coefficients of Pedersen's correlations for Tc, Pc and m, as `correlated` uses them.
_TC = {"srk": (163.12, 86.052, 0.43475, -1877.4), "pr": (73.4043, 97.3562, 0.618744, -2059.32)}
_PC = {"srk": (-0.13408, 2.5019, 208.46, -3987.2, 1.0), "pr": (0.0728462, 2.18811, 163.91, -4043.23, 0.25)}
_M = {"srk": (0.7431, 0.0048122, 0.0096707, -3.7184e-06), "pr": (0.373765, 0.00549269, 0.0117934, -4.93049e-06)}


@cache
def _katz_firoozabadi() -> dict[int, tuple[float, float]]:
    """The molar mass and specific gravity of each cut, by its carbon number."""
    return {5: _PENTANE} | {int(row["carbon"]): (float(row["mw"]), float(row["sg"])) for row in read_data("cuts.csv")}


def pedersen_mw(carbon: Real) -> Real:
    """Pedersen's molar mass of the cut with this carbon number."""
    return 14.0 * carbon - 4


def default_mw(carbon: int) -> float:
    """Katz and Firoozabadi's molar mass; past their C45, Pedersen's 14 n - 4."""
    return _katz_firoozabadi()[carbon][0] if carbon in _katz_firoozabadi() else pedersen_mw(carbon)


@cache
def default_density(carbon: int) -> float:
    return density_from_mw(default_mw(carbon))


@cache
def _gravity_line() -> tuple[Array, Array, float]:
    """The Katz-Firoozabadi cuts' molar masses and specific gravities, and the last ten's slope against ln M."""
    masses, gravities = np.array(list(_katz_firoozabadi().values())).T.copy()
    return masses, gravities, float(gravities[-1] - gravities[-11]) / math.log(masses[-1] / masses[-11])


def density_from_mw(mw: float) -> float:
    """The density of the Katz-Firoozabadi cut with this molar mass; past C45 their trend in ln M is continued."""
    masses, gravities, trend = _gravity_line()
    return WATER_DENSITY * (float(np.interp(mw, masses, gravities)) + trend * max(math.log(mw / masses[-1]), 0))


def correlated(mw: Real, density: Real, eos: str) -> tuple[Real, Real, Real]:
    """Tc (K), Pc (Pa) and omega of a cut: parameters of the equation `eos`, not true critical constants."""
    c, d, e, (m0, m1, m2) = _TC[eos], _PC[eos], _M[eos], ALPHA_SLOPE[eos]
    tc_k = c[0] * density + c[1] * log(mw) + c[2] * mw + c[3] / mw
    pc_pa = ATM * exp(d[0] + d[1] * density ** d[4] + d[2] / mw + d[3] / mw**2)
    m = e[0] + e[1] * mw + e[2] * density + e[3] * mw**2
    return tc_k, pc_pa, (sqrt(m1 * m1 + 4 * m2 * (m - m0)) - m1) / (2 * m2)


def characterise(part: Component, eos: str) -> Component:
    """`part` with any missing Tc, Pc and omega filled in."""
    return part if part.is_defined else _estimated(part, eos)


@lru_cache(maxsize=512)
def _estimated(part: Component, eos: str) -> Component:
    if part.mw >= LIGHTEST_MW:
        tc_k, pc_pa, omega = correlated(float(part.mw), part.density or density_from_mw(part.mw), eos)
        part = part._replace(tc_k=part.tc_k or tc_k, pc_pa=part.pc_pa or pc_pa)
    else:  # a light pseudo-component must bring its Tc and Pc; omega is that of an alkane of its mass
        masses, omegas = np.array([(c.mw, c.omega) for c in map(defined, map(alkane_key, range(1, 6)))]).T
        omega = float(np.interp(part.mw, masses, omegas))
    return part._replace(omega=omega) if part.omega is None else part


def critical_volume(tc_k: np.ndarray, pc_pa: np.ndarray) -> np.ndarray:
    """Vc (m3/mol) from Tc and Pc, by the n-alkane relation of friction theory."""
    return 1 / (235.751 + 3.42770 * pc_pa / (R * tc_k))
