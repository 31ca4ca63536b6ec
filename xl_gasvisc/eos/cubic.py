"""The Peng-Robinson and Soave-Redlich-Kwong equations, and the choice of phase that all models share.

p = R T / (v - b) - a / ((v + d1 b) (v + d2 b)),     A = a p / (R T)^2,     B = b p / (R T)
"""

import math
from typing import NamedTuple

import numpy as np

from ..constants import R
from ..fluids.averages import as_columns, mole_sum
from ..fluids.cuts import ALPHA_SLOPE
from ..fluids.mixture import Fluid, Fluids, Mixture
from ..numerics.cubic import largest_root, outer_roots
from ..numerics.elementwise import Array, Mask, Real, log, piecewise, polynomial, where

_SLOPES = ALPHA_SLOPE | {"prsv": (0.378893, 1.4897153, -0.17131848, 0.0196554)}  # Stryjek and Vera's kappa0


class Cubic(NamedTuple):
    """One cubic equation. Arguments named `a` and `b` are the dimensionless A and B."""

    name: str
    d1: float
    d2: float
    u: float  # d1 + d2
    w: float  # d1 d2
    omega_a: float
    omega_b: float

    @property
    def z_critical(self) -> float:
        return (1 + (1 - self.u) * self.omega_b) / 3

    def coefficients(self, a: Real, b: Real) -> tuple[Real, Real, Real]:
        """c2, c1 and c0 of the cubic in Z."""
        u, w = self.u, self.w
        return (u - 1) * b - 1, a + b * ((w - u) * b - u), b * ((-w * b - w) * b - a)

    def attraction_log(self, z: Real, b: Real) -> Real:
        return log((z + self.d1 * b) / (z + self.d2 * b)) / (self.d1 - self.d2)

    def ln_phi(self, z: Real, a: Real, b: Real) -> Real:
        """The residual Gibbs energy over R T."""
        return z - 1 - log(z - b) - a / b * self.attraction_log(z, b)

    def roots(self, a: Real, b: Real) -> tuple[Real, Real]:
        """The liquid and the vapour Z. They are equal where only one root lies above B."""
        return outer_roots(*self.coefficients(a, b), b)

    def has_loop(self, a: Real, b: Real) -> Mask:
        """Whether the isotherm is below the critical one of a pure fluid with this a and b."""
        return a > self.omega_a / self.omega_b * b

    def stable_root(self, a: Real, b: Real) -> Real:
        """The Z of lower Gibbs energy."""
        may_loop = a > 0.999 * self.omega_a / self.omega_b * b  # the margin covers the rounding of the two constants
        return piecewise(may_loop, self._better_root, self._only_root, a, b)

    def _only_root(self, a: Real, b: Real) -> Real:
        return largest_root(*self.coefficients(a, b))

    def _better_root(self, a: Real, b: Real) -> Real:
        liquid, vapour = self.roots(a, b)
        return where(self.ln_phi(liquid, a, b) < self.ln_phi(vapour, a, b), liquid, vapour)

    def is_dense(self, z: Real, b: Real) -> Mask:
        """Whether the density is above the critical one."""
        return z * self.omega_b < self.z_critical * b

    def root_a(self, mix: Mixture, t_k: Array) -> Array:
        """sqrt(a_i): a row a component, a column a state."""
        at_zero, fall = self.root_a_line(mix)
        return np.abs(as_columns(at_zero) - as_columns(fall) * np.sqrt(t_k))

    def root_a_line(self, mix: Mixture) -> tuple[Array, Array]:
        """Each component's u and v in sqrt(a_i) = |u - v sqrt(T)|."""
        m = polynomial(_SLOPES[self.name], mix.omega)
        critical = R * mix.tc_k * np.sqrt(self.omega_a / mix.pc_pa)
        return critical * (1 + m), critical * m / np.sqrt(mix.tc_k)

    def covolumes(self, mix: Mixture) -> Array:
        return self.omega_b * R * mix.tc_k / mix.pc_pa

    def reduced(self, mix: Mixture, p_pa: Array, t_k: Array) -> tuple[Array, Array]:
        """A and B of a mixture, with every k_ij zero."""
        rt = R * t_k
        (at_zero, fall), root_t = self.root_a_line(mix), np.sqrt(t_k)
        root_a = mix.mean(at_zero) - mix.mean(fall) * root_t
        if (at_zero < fall * np.fmax.reduce(root_t, initial=0.0)).any():  # so hot that a line has passed through zero
            root_a = mole_sum(mix.x, self.root_a(mix, t_k))
        return (root_a / rt) ** 2 * p_pa, mix.mean(self.covolumes(mix)) * p_pa / rt

    def volume(self, mix: Mixture, p_pa: Array, t_k: Array, liquid: Mask) -> Array:
        """The molar volume, m3/mol, of the liquid or vapour root."""
        return where(liquid, *self.roots(*self.reduced(mix, p_pa, t_k))) * R * t_k / p_pa


PR = Cubic("pr", 1 + math.sqrt(2), 1 - math.sqrt(2), 2.0, -1.0, 0.457236, 0.077796)
SRK = Cubic("srk", 1.0, 0.0, 1.0, 0.0, 0.427480, 0.086640)
PRSV = PR._replace(name="prsv")
CUBICS = {"pr": PR, "srk": SRK}


def takes_liquid_root(fluid: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str) -> Array:
    """Which states get a model's liquid root: as the user says, else where Peng-Robinson's stable root is dense."""
    if phase != "auto":
        return np.full(p_pa.shape, phase == "liquid")
    a, b = PR.reduced(fluid.mixture("pr"), p_pa, t_k)
    return PR.is_dense(PR.stable_root(a, b), b)


def is_liquid(a: Real, b: Real) -> Mask:
    """Dense and below the critical temperature, by Peng-Robinson's A and B. Dense supercritical gas is no liquid."""
    return PR.has_loop(a, b) & PR.is_dense(PR.stable_root(a, b), b)
