"""PRVIS: a cubic in viscosity with the shape of Peng-Robinson. Guo, Wang, Rong and Guo (1997).

    T = r p / (eta - b') - a / (eta^2 + 2 b eta - b^2),     in K, bar and micropoise

In part reconstructed: the coefficients for omega >= 0.3 and the mixing rules were recalled, and confirmed by
reproducing published errors. The two sets of coefficients do not join, and n-hexane must take the heavy one.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..constants import ATM, BAR, MICROPOISE, R
from ..eos.cubic import takes_liquid_root
from ..fluids.averages import as_columns, mole_sum
from ..fluids.mixture import Fluid, Fluids, Mixture
from ..model import PHASE, Model, NoAnswer, Remark, Status, Validity
from ..numerics.cubic import outer_roots
from ..numerics.elementwise import Array, Real, polynomial, where
from . import dilute
from .dense_gas import viscosity_scale

_LIGHT = ((0.829599, 0.350857, -0.747680), (1.94546, -3.19777, 2.80193), (0.299757, 2.20855, -6.64959))
_HEAVY = ((0.956763, 0.192829, -0.303189), (-0.258789, -37.1071, 20.5510), (5.16307, -12.8207, 11.0109))
_HEAVY_OMEGA = 0.295  # from this acentric factor up, a component takes the _HEAVY coefficients
_UNSUITED = ("H2", "He", "H2O")
_MOST_UNSUITED = 0.01  # of the fluid, and of its sqrt(b'), which a trace of helium can swamp


class Parameters(NamedTuple):
    a: Real
    b: Real
    r: Array
    b_prime: Array  # NaN where a component's is not positive
    unsuited: Array  # the share of sqrt(b') that comes from components which the model was not made for


def parameters(mix: Mixture, p_pa: Array, t_k: Array) -> Parameters:
    zc = mix.pc_pa * mix.vc_m3_mol / (R * mix.tc_k)
    eta_c = 7.7 * viscosity_scale(mix.mw, mix.tc_k, mix.pc_pa / ATM)
    rc, b = eta_c * mix.tc_k / (mix.pc_pa / BAR * zc), 0.07780 * eta_c / zc
    q1, q2, q3 = (
        as_columns(where(mix.omega < _HEAVY_OMEGA, polynomial(light, mix.omega), polynomial(heavy, mix.omega)))
        for light, heavy in zip(_LIGHT, _HEAVY, strict=True)
    )
    root_pr, root_tr = np.sqrt(p_pa / as_columns(mix.pc_pa)), np.sqrt(t_k / as_columns(mix.tc_k))
    r = mole_sum(mix.x, as_columns(rc) * (1 + q1 * (root_pr * root_tr - 1)) ** -2)
    shares = as_columns(mix.x) * as_columns(np.sqrt(b))
    shares = shares * np.sqrt(np.exp(q2 * (root_tr - 1)) + q3 * (root_pr - 1) ** 2)
    shares[mix.x == 0] = 0  # an absent component must not pass on its NaN
    total = shares.sum(axis=0)
    unsuited = shares[[part.key in _UNSUITED for part in mix.parts]].sum(axis=0) / total
    return Parameters(mix.mean(0.45724 * (eta_c / zc) ** 2 * mix.tc_k), mix.mean(b), r, total**2, unsuited)


def _solve(gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str) -> tuple[Array, list[Remark]]:
    """The viscosity and the remarks on it, which come from the same intermediate values."""
    refused = gas.fraction(*_UNSUITED) > _MOST_UNSUITED
    if isinstance(gas, Fluid) and refused:
        raise NoAnswer("PRVIS is not for hydrogen, helium or water. Use GAS_VISC")
    mix, liquid = gas.mixture("srk"), takes_liquid_root(gas, p_pa, t_k, phase)
    a, b, r, b_prime, unsuited = parameters(mix, p_pa, t_k)
    s, q = b_prime + r * p_pa / (BAR * t_k), a / t_k
    smallest, largest = outer_roots(2 * b - s, q - b * b - 2 * b * s, s * b * b - q * b_prime, b_prime)
    eta = np.where(largest > b_prime, np.where(liquid, largest, smallest), np.nan) * MICROPOISE
    tc_k, pc_pa = mix.pseudo_critical()
    vapour = ~liquid & (p_pa < pc_pa)
    lost_root = vapour & (mix.mean(mix.omega) >= _HEAVY_OMEGA)
    suspect = vapour & (mix.mean(mix.omega >= _HEAVY_OMEGA) > 0)
    if suspect.any():  # a mixture shows the lost root by a liquid's viscosity
        some = mix if isinstance(gas, Fluid) else gas.take(suspect).mixture("srk")
        lost_root[suspect] |= eta[suspect] > 3 * dilute.herning_zipperer(some, dilute.stiel_thodos(some, t_k[suspect]))
    found = [
        Remark(
            unsuited > _MOST_UNSUITED, "even this little hydrogen or helium upsets PRVIS. Use GAS_VISC", Status.ERROR
        ),
        Remark(lost_root, "PRVIS has no vapour root for so heavy a fluid. Use PEDERSEN_VISC or GAS_VISC", Status.ERROR),
        Remark(np.isnan(eta), "PRVIS has no root for this fluid at this state. Use another model", Status.ERROR),
        Remark(
            liquid & (p_pa < pc_pa),
            "below the critical pressure PRVIS can lose its liquid root and read far low",
            Status.INACCURATE,
        ),
        Remark(
            (t_k > 1.5 * tc_k) & (p_pa > 8 * pc_pa),
            "PRVIS reads far high for light gases at high pressure",
            Status.INACCURATE,
        ),
    ]
    return np.where(found[0].where | lost_root | refused, np.nan, eta), found


def viscosity(gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str = "auto") -> Array:
    return _solve(gas, p_pa, t_k, phase)[0]


def remarks(gas: Fluid, p_pa: Array, t_k: Array, phase: str = "auto") -> Iterator[Remark]:
    yield from _solve(gas, p_pa, t_k, phase)[1]


MODEL = Model(
    "PRVIS",
    viscosity,
    "viscosity",
    Validity((200.0, 670.0), (0.0, 1000 * BAR), "dense fluids and light gases; no H2, He or water"),
    "Guo, Wang, Rong and Guo (1997), in part reconstructed",
    {"phase": PHASE},
    remarks,
    takes_many=True,
)
