"""Real-gas pseudopressure m(p) = 2 * integral of p / (eta Z) dp from zero, with BNS's Z and viscosity.

The integral is taken over density, in which pressure and viscosity are explicit and smooth even through the critical
region. So each state has its own fixed Gauss-Legendre rule, and no other pressure in the array can affect it.
"""

import numpy as np

from ..constants import CP, PSI
from ..eos import bns
from ..eos.cubic import is_liquid
from ..eos.saturation import saturated_packings
from ..fluids.gravity import GravityGas
from ..numerics.elementwise import Real
from ..numerics.quadrature import gauss_legendre
from .bns import ViscosityCurve

_NODES = 32  # of the Gauss-Legendre rule


def _integral(isotherm: bns.Isotherm, start: Real, end: Real) -> Real:
    """psia^2/cP between two packings b/v. The variable is ln(1 - b/v), which tames the pole at close packing."""
    curve = ViscosityCurve(isotherm)
    first = np.log1p(-start)
    span = np.log1p(-end) - first
    total = 0.0
    for node, weight in gauss_legendre(_NODES):
        packing = -np.expm1(first + node * span)
        p_over_z = packing / (isotherm.b - isotherm.shift * packing)
        viscosity = curve.centipoise(p_over_z / (bns.R_FIELD * isotherm.t_r))
        total = total + weight * p_over_z / viscosity * isotherm.stiffness(packing) * (1 - packing)
    return -2 * total * span / isotherm.b


def pseudopressure(gas: GravityGas, p_pa: Real, t_k: Real) -> Real:
    """Pa^2 / (Pa s). A liquid's integral skips the jump in density at its vapour pressure."""
    isotherm, p_psia = bns.Isotherm(gas, t_k), np.atleast_1d(p_pa / PSI)
    a, b = isotherm.a * p_psia, isotherm.b * p_psia
    packing = b / isotherm.root(p_psia)
    liquid = is_liquid(a, b)
    dew, bubble = packing.copy(), packing.copy()
    if liquid.any():
        dew[liquid], bubble[liquid] = saturated_packings((a / b)[liquid])
    above = _integral(isotherm, bubble, packing) if liquid.any() else 0.0
    return (_integral(isotherm, 0.0, dew) + above) * (PSI * PSI / CP)


MODEL = bns.Z._replace(calculate=pseudopressure, quantity="pseudopressure")
