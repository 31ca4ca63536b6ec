"""The equations of GAS_VISC: residual entropy scaling on GERG-2008. Our own, after Yang, Xiao, May and Bell's form.

    eta = eta0 + [exp(s P) - 1] rho_N^(2/3) sqrt(m kB T) / s^(2/3)

s is the residual entropy over -R, rho_N the number density and m the mean molecular mass, in which long chains count
for more. P is a polynomial in the mixture's s and Tc/T: one that is universal for simple fluids, plus a correction for
each component. Both variables are first mapped onto 0 to 1, so P stays bounded however far it is extrapolated. Plain
entropy scaling lacks the dependence on Tc/T, and is several times less accurate for pure gases. Near a critical
point, `critical_region` corrects the result.

The coefficients are our own fits to pure fluids only, by tools/fitting/gas_visc.py. No measurement of a mixture enters
them, but the mixing rules were chosen with four measured sets in view: see docs/reference/accuracy.md.
"""

import json
import math
import os
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..constants import AVOGADRO, R
from ..eos.gerg.helmholtz import Equation, State
from ..eos.gerg.solver import Gas
from ..fluids.components import defined
from ..fluids.mixture import Mixture
from ..numerics.chebyshev import Interpolant
from ..numerics.elementwise import Array, Real, any_of, cbrt, dot, maximum, pick, plain, polynomial, powers, sqrt
from . import critical_region
from .dilute import collision_integral
from .kinetic_theory import mixture_viscosity, pair_fluidities

COEFFICIENTS = os.path.join(os.path.dirname(__file__), "entropy_scaling.json")
DEGREES = (7, 4)  # of P, in entropy and in temperature
_POLAR = ("CO2", "H2S", "H2O")  # by quadrupole or dipole
_CLASSICAL_TC = {"H2": 43.6, "He": 10.47}  # K, without quantum effects: Gunn, Chueh and Prausnitz (1966)
_BINOMIALS = [np.array([math.comb(degree, k) for k in range(degree + 1)], float) for degree in DEGREES]
# The dilute gas is a Chebyshev series in 1 / sqrt(T) from 170 to 900 K, good to 1e-12, and is worked in full elsewhere.
_SERIES = (900.0**-0.5, 170.0**-0.5, 48)


@cache
def _shipped() -> dict[str, Any]:
    with open(COEFFICIENTS, encoding="utf-8") as file:
        return json.load(file)


def well_depth_k(key: str) -> float:
    """The Lennard-Jones epsilon/k, by Chung's rule."""
    return (_CLASSICAL_TC.get(key) or defined(key).tc_k or math.nan) / 1.2593


def dilute_terms(well_depths_k: Array, t_k: Array) -> tuple[Array, Array]:
    """The two terms of eta0 = first * exp(polynomial(second)): a Lennard-Jones gas, and T scaled to within -1 to 1."""
    return np.sqrt(t_k) / collision_integral(t_k / well_depths_k[:, None]), (t_k - 400) / (t_k + 400)


def _bernstein(odds: Real, variable: int) -> Array:
    """The Bernstein polynomials of u = odds / (1 + odds): a row a term, a column a state."""
    binomials = _BINOMIALS[variable]
    terms = powers(odds, DEGREES[variable])
    return (binomials * terms.T).T / dot(binomials, terms)


def bases(entropy: Array, tc_over_t: Array) -> tuple[Array, Array]:
    """The terms of P in each of its two variables."""
    return _bernstein(entropy / 2, 0), _bernstein(tc_over_t, 1)


def residual_unit(density: Real, entropy: Real, mw: Real, t_k: Real) -> Real:
    """rho_N^(2/3) sqrt(m kB T) / s^(2/3), in Pa s, from mol/m3."""
    root = cbrt(density * AVOGADRO / entropy)
    return root * root * sqrt(mw / 1000 * R * t_k) / AVOGADRO


@lru_cache(maxsize=128)
def _components(keys: tuple[str, ...], dilute: tuple[tuple[float, ...], ...]) -> tuple[Mixture, Interpolant]:
    """Their constants, and their pairs' dilute fluidities against 1 / sqrt(T)."""
    mix = Mixture((1.0, defined(key)) for key in keys)
    well_depths = np.array([well_depth_k(key) for key in keys])

    def fluidities(inverse_root_t: Array) -> Array:
        t_k = inverse_root_t**-2
        shape, scaled_t = dilute_terms(well_depths, t_k)
        pure = shape * np.exp(polynomial(np.transpose(dilute)[..., None], scaled_t))
        return pair_fluidities(mix.mw, well_depths, pure, t_k)

    return mix, Interpolant(fluidities, *_SERIES)


def _surface(mix: Mixture, fitted: Mapping[str, Any]) -> Array:
    """P's coefficients: the universal ones, plus each fluid's correction by its share of the van der Waals attraction.

    A polar fluid's correction comes from entropy of orientation, which takes two polar molecules. So it counts only
    for the pairs in which the other is polar too. Of many gases, each has its place along a third axis.
    """
    share = (mix.x.T * np.sqrt(mix.tc_k * mix.vc_m3_mol)).T
    share /= share.sum(axis=0)
    polar = np.array([part.key in _POLAR for part in mix.parts])
    share[polar] *= share[polar].sum(axis=0)
    surfaces = [fitted["universal"], *(fitted["correction"][part.key] for part in mix.parts)]
    return np.tensordot(surfaces, np.concatenate([np.ones_like(share[:1]), share]), (0, 0))


class Curves(NamedTuple):
    """Viscosity along isotherms."""

    t_k: Real
    eta0: Real
    mw: Real
    coefficients: Array  # of P in entropy alone
    reducing_density: Real
    near_critical: Array | None  # the correction's coefficients in density alone; None if no isotherm has any

    def take(self, states: Array) -> "Curves":
        t_k, eta0, mw, reducing = (pick(x, states) for x in (self.t_k, self.eta0, self.mw, self.reducing_density))
        near_critical = None if self.near_critical is None else self.near_critical[:, states]
        return Curves(t_k, eta0, mw, self.coefficients[:, states], reducing, near_critical)

    def viscosity(self, density: Real, entropy: Real) -> Real:
        entropy = maximum(entropy, 1e-12)  # the unit divides by it
        exponent = entropy * dot(self.coefficients, _bernstein(entropy / 2, 0))
        eta = self.eta0 + np.expm1(exponent) * residual_unit(density, entropy, self.mw, self.t_k)
        if self.near_critical is None:
            return eta
        return eta * np.exp(dot(self.near_critical, critical_region.DENSITY.basis(density / self.reducing_density)))


def _along_isotherms(surface: Array, t_terms: Array) -> Array:
    """A surface's coefficients in its first variable, at these terms of its second. A third axis has a gas a state."""
    return surface @ t_terms if surface.ndim == 2 else np.einsum("ijk,jk->ik", surface, t_terms)


class Blend:
    """The parts of the model that depend only on the gas, or on each of many. `fitted` holds its coefficients."""

    def __init__(self, equation: Equation, fitted: Mapping[str, Any]) -> None:
        gas, self._equation = equation.gas, equation
        mix, fluidities = _components(gas.keys, tuple(tuple(fitted["dilute"][key]) for key in gas.keys))
        mix, columns = mix.with_fractions(gas.x), gas.x.reshape(len(gas.keys), -1)

        def eta0(inverse_root_t: Array) -> Array:
            return mixture_viscosity(columns, mix.mw, fluidities(inverse_root_t))

        self._eta0 = Interpolant(eta0, *_SERIES) if gas.x.ndim == 1 else eta0
        self._surface, self._tc_k = _surface(mix, fitted), plain(mix.pseudo_critical()[0])
        weight = np.array([max(part.carbon, 1) for part in mix.parts]) ** fitted["chain exponent"]
        self._mw = plain((weight * mix.mw) @ gas.x / (weight @ gas.x))
        self._near_critical = np.tensordot([fitted["near critical"][key] for key in gas.keys], gas.x, (0, 0))

    def curves(self, t_k: Real) -> Curves:
        coefficients = _along_isotherms(self._surface, _bernstein(self._tc_k / t_k, 1))
        tau, axis = self._equation.reducing_t_k / t_k, critical_region.INVERSE_TEMPERATURE
        near_critical = _along_isotherms(self._near_critical, axis.basis(tau)) if any_of(axis.holds(tau)) else None
        eta0 = self._eta0(1 / sqrt(t_k))
        return Curves(t_k, eta0, self._mw, coefficients, self._equation.reducing_density, near_critical)

    def viscosity(self, state: State) -> Real:
        return self.curves(state.t_k).viscosity(state.density, state.entropy)


def blend(gas: Gas) -> Blend:
    return Blend(gas.equation, _shipped())
