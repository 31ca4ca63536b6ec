"""Dranchuk and Abou-Kassem's (1975) fit to the Standing-Katz chart."""

import numpy as np

from ..fluids.gravity import GravityGas
from ..model import ANY_STATE, Model
from ..numerics.elementwise import Array, Real
from . import pseudo_critical
from .bwr import Bwr

A1, A2, A3, A4, A5, A6 = 0.3265, -1.0700, -0.5339, 0.01569, -0.05165, 0.5475
A7, A8, A9, A10, A11 = -0.7361, 0.1844, 0.1056, 0.6134, 0.7210
_EQUATION = Bwr(plain_terms=6, damped_terms=2, gamma=A11, densest=5.0)


def chart_z(pr: Array, tr: Array) -> Array:
    """Z, solving r Z(r) = 0.27 pr / Tr for the reduced density r.

    >>> chart_z(np.array([3.5]), np.array([1.7])).round(5)
    array([0.86195])
    """
    u = 1 / tr
    target = 0.27 * pr * u
    return target / _EQUATION.density(_coefficients(u), target, tr < 1.03, pseudo_critical.is_condensed(pr, tr))


def _coefficients(u: Array) -> Array:
    """Those of `_EQUATION`, where u = 1 / Tr."""
    shared, damped = u * (A7 + A8 * u), A10 * u**3
    second = A1 + A2 * u + u**3 * (A3 + u * (A4 + A5 * u))
    return np.array([np.ones_like(u), second, A6 + shared, 0 * u, 0 * u, -A9 * shared, damped, A11 * damped])


def z_factor(gas: GravityGas, p_pa: Real, t_k: Real, critical: str = "sutton") -> Array:
    return chart_z(*pseudo_critical.reduced_state(gas, p_pa, t_k, critical))


def z_at_density(gas: GravityGas, p_over_z_pa: Real, t_k: Real) -> Array:
    """Z at the density that p/Z gives, whether or not the fluid is stable there."""
    pr_over_z, tr = pseudo_critical.reduced_state(gas, p_over_z_pa, t_k, "sutton")
    density = 0.27 * pr_over_z / tr
    return _EQUATION.pressure(density, _coefficients(1 / tr))[0] / density


MODEL = Model(
    "DAK",
    z_factor,
    "z",
    ANY_STATE._replace(words="Tr 1.05 to 3 and pr up to 30; at most 1 % of H2 and He"),
    "Dranchuk and Abou-Kassem (1975); Sutton (1985) with Wichert and Aziz (1972), or Piper, McCain and Corredor (1993)",
    {"critical": pseudo_critical.CRITICAL},
    pseudo_critical.remarks,
    z_used=z_factor,
)
