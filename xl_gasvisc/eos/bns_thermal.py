"""Enthalpy, heat capacities and the Joule-Thomson coefficient from the BNS equation of state, in the paper's units.

The derivatives of `a` include those of the k_ij. The volume shift enters enthalpy and the Joule-Thomson coefficient,
and enthalpy's zero is computed, not fitted: in both this departs from the authors' 2025 script.
"""

from typing import NamedTuple

from ..constants import BTU_PER_LBMOL, PSI, RANKINE, kelvin
from ..fluids.gravity import METHANE_MW, GravityGas
from ..numerics.elementwise import Real, copysign, polynomial, sqrt
from . import bns
from .cubic import PR

_R_BTU = 1.98588  # Btu/(lbmol R)
_R_EOS = bns.R_FIELD / 5.403  # the same, as the departures have it
ENTHALPY_DATUM = (14.696 * PSI, kelvin(60))  # the p and T at which enthalpy is zero

# Ideal-gas Cp / R as a polynomial in kelvin. For the hydrocarbon, methane's c_k times 1 + u_k x + v_k x^2.
_IDEAL = {
    "HC": (5.369051342, -0.014851371, 4.86358e-5, -3.70187e-8, 1.80641e-12),
    "CO2": (2.725473196, 0.004103751, 1.5602e-5, -4.19321e-8, 3.10542e-11),
    "H2S": (4.446031265, -0.005296052, 2.0533e-5, -2.58993e-8, 1.25555e-11),
    "N2": (3.423811591, 0.001007461, -4.58491e-6, 8.4252e-9, -4.38083e-12),
    "H2": (1.421468418, 0.018192108, -6.04285e-5, 9.08033e-8, -5.18972e-11),
    "He": (2.5, 0.0, 0.0, 0.0, 0.0),
}
_U = (-8.1649e-3, 5.5485e-3, 8.3258e-2, 2.0635e-1, 2.5551)
_V = (7.8570e-4, 1.3123e-3, 9.8133e-4, 1.6463e-3, 1.7306e-2)


class Thermal(NamedTuple):
    enthalpy: Real  # Btu/lbmol, from an arbitrary zero
    cp: Real  # Btu/(lbmol R)
    cv: Real
    joule_thomson: Real  # R/psi


def _ideal_coefficients(parts: bns.Parts) -> list[Real]:
    (z_hc, hydrocarbon), *inerts = parts
    x = hydrocarbon.mw - METHANE_MW
    return [
        z_hc * c * (1 + x * (u + v * x)) + sum(z * _IDEAL[s.name][k] for z, s in inerts)
        for k, (c, u, v) in enumerate(zip(_IDEAL["HC"], _U, _V, strict=True))
    ]


def _attraction_slopes(isotherm: bns.Isotherm) -> tuple[Real, Real]:
    """T da/dT and T^2 d2a/dT2, on the scale of `isotherm.a`."""
    t, root_t = isotherm.t_r, sqrt(isotherm.t_r)
    roots, slopes = [], []  # z sqrt(a), and T times its derivative; T^2 times the second is minus half of that
    for c0, c1 in (bns.root_a_line(z, s) for z, s in isotherm.parts):
        roots.append(abs(c0 - c1 * root_t))
        slopes.append(-0.5 * c1 * root_t * copysign(1.0, c0 - c1 * root_t))
    root, slope = sum(roots), sum(slopes)
    first, second = 2 * root * slope, slope * (2 * slope - root)
    for i, j, k0, k1 in bns.interactions(isotherm.parts):
        pair, pair_slope = roots[i] * roots[j], roots[i] * slopes[j] + roots[j] * slopes[i]
        pair_curve = 2 * slopes[i] * slopes[j] - 0.5 * pair_slope
        k, k_slope = k0 + k1 / t, -k1 / t
        first = first - 2 * (k * pair_slope + k_slope * pair)
        second = second - 2 * (k * pair_curve + 2 * k_slope * (pair_slope - pair))
    return first / (t * t), second / (t * t)


def _solve(gas: GravityGas, p_pa: Real, t_k: Real) -> Thermal:
    isotherm, p = bns.Isotherm(gas, t_k), p_pa / PSI
    first, second = _attraction_slopes(isotherm)
    z, b = isotherm.root(p), isotherm.b * p
    weight, packing = PR.attraction_log(z, b) / isotherm.b, b / z
    ideal = _ideal_coefficients(isotherm.parts)
    ideal_enthalpy = _R_BTU * isotherm.t_r * polynomial([c / (k + 1) for k, c in enumerate(ideal)], t_k)
    departure = isotherm.t_r * (z - 1 - isotherm.shift * p + (first - isotherm.a) * weight)
    heating = 1 / (1 - packing) - first / isotherm.b * packing / (1 + packing * (2 - packing))  # (dp/dT) v / R
    expansion = heating / isotherm.stiffness(packing)  # (dv/dT) T / v
    cv = _R_BTU * polynomial(ideal, t_k) + _R_EOS * (second * weight - 1)
    cp = cv + _R_EOS * heating * expansion
    joule_thomson = _R_EOS * isotherm.t_r * (z * (expansion - 1) / p + isotherm.shift) / cp
    return Thermal(ideal_enthalpy + _R_EOS * departure, cp, cv, joule_thomson)


def enthalpy(gas: GravityGas, p_pa: Real, t_k: Real) -> Real:
    """J/mol, zero for the same gas at 60 F and 14.696 psia."""
    return (_solve(gas, p_pa, t_k).enthalpy - _solve(gas, *ENTHALPY_DATUM).enthalpy) * BTU_PER_LBMOL


def isobaric_heat_capacity(gas: GravityGas, p_pa: Real, t_k: Real) -> Real:
    """J/(mol K)."""
    return _solve(gas, p_pa, t_k).cp * (BTU_PER_LBMOL / RANKINE)


def isochoric_heat_capacity(gas: GravityGas, p_pa: Real, t_k: Real) -> Real:
    """J/(mol K)."""
    return _solve(gas, p_pa, t_k).cv * (BTU_PER_LBMOL / RANKINE)


def joule_thomson(gas: GravityGas, p_pa: Real, t_k: Real) -> Real:
    """K/Pa."""
    return _solve(gas, p_pa, t_k).joule_thomson * (RANKINE / PSI)


ENTHALPY = bns.Z._replace(calculate=enthalpy, quantity="enthalpy")
CP = bns.Z._replace(calculate=isobaric_heat_capacity, quantity="heat capacity")
CV = CP._replace(calculate=isochoric_heat_capacity)
JT = bns.Z._replace(calculate=joule_thomson, quantity="joule-thomson")
