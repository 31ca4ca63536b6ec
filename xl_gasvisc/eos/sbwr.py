"""Soave's modified Benedict-Webb-Rubin equation: Ind. Eng. Chem. Res. 34 (1995) 3981.

Reconstructed: the paper was not at hand, so its temperature functions and three of its constants (0.00153, 0.03828 and
the exponent 3.2) were recalled and then confirmed against pure-fluid densities.
"""

from typing import NamedTuple

import numpy as np

from ..constants import R
from ..fluids.mixture import Mixture
from ..numerics.elementwise import Array, Real, polynomial
from .bwr import Bwr

_PHI, _E = 0.06, 0.5
_GAMMA = ((-0.02663, 0.06170, 0.00779), (0.00605, 0.07544, -0.06134), (0.00153, 0.03828, 0.01191))
_EPSILON = ((0.1087, 0.2154, -0.0591), (0.0705, 0.3007, 0.4948), (-0.0068, 0.1858, -0.1157))
_EQUATION = Bwr(plain_terms=5, damped_terms=2, gamma=_PHI, densest=20.0)


class OneFluid(NamedTuple):
    tc_k: Real
    pc_pa: Real
    omega: Real

    @property
    def zc(self) -> Real:
        return 0.2908 - 0.099 * self.omega + 0.04 * self.omega**2

    @property
    def vc_m3_mol(self) -> Real:
        return self.zc * R * self.tc_k / self.pc_pa

    def critical_constants(self) -> Array:
        """b, c and d, which put the critical point where it belongs."""
        f = _PHI / self.zc**2
        e = _E * np.exp(-f)
        conditions = [self.zc - 1 - e * (1 + f), -1 - e * (3 + 3 * f - 2 * f * f), -e * polynomial((6, 6, -18, 4), f)]
        return np.linalg.solve([[1, 1, 1], [2, 3, 5], [2, 6, 20]], conditions)


def one_fluid(mix: Mixture) -> OneFluid:
    """Soave's mixing rules with every k_ij zero, in the form that keeps the sign of a negative omega."""
    m, size = 1.4 * mix.omega, mix.tc_k / mix.pc_pa
    root_s1, root_s2, s3 = map(mix.mean, (mix.tc_k * (1 + m) / np.sqrt(mix.pc_pa), m * np.sqrt(size), size))
    tc_k = (root_s1 / (root_s2 + np.sqrt(s3))) ** 2
    return OneFluid(tc_k, tc_k / s3, root_s2 / np.sqrt(s3) / 1.4)


def volume(mix: Mixture, p_pa: Array, t_k: Array, liquid: Array) -> Array:
    """m3/mol."""
    fluid = one_fluid(mix)
    omega, zc, (b, c, d) = fluid.omega, fluid.zc, fluid.critical_constants()
    inverse = fluid.tc_k / t_k
    beta = b * zc + 0.4220 * (1 - inverse**1.6) + 0.2971 * omega * (1 - inverse**3.2)
    gamma = polynomial([c * zc**2, *(polynomial(row, omega) for row in _GAMMA)], inverse - 1)
    epsilon = polynomial([_E * zc**2, *(polynomial(row, omega) for row in _EPSILON)], inverse - 1)
    coefficients = np.array([np.ones_like(beta), beta, gamma, 0 * beta, d * zc**4 * inverse, epsilon, _PHI * epsilon])
    reduced_density = zc * _EQUATION.density(coefficients, p_pa / fluid.pc_pa * inverse, inverse > 0.99, liquid)
    return fluid.vc_m3_mol / reduced_density
