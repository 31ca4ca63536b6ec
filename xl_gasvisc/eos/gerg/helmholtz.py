"""The Helmholtz energy over R T, alpha(delta, tau), and its derivatives.

The work is done in three stages, each as seldom as it can be: for a gas, for a temperature, and for a density.
States run along the last axis. One state of one gas may be plain floats, and then that axis is left out.
"""

from typing import NamedTuple

import numpy as np

from ...numerics import scratch
from ...numerics.elementwise import Array, Real, dot, log, plain, powers
from .coefficients import DEGREE, R, Tables, tables
from .mapping import Mapped

_IDEAL_SCALE = 8.31451 / R  # the ideal-gas terms were fitted with an older gas constant
_FEW_STATES = 150  # for fewer, one exponential of all the powers of tau is quicker than their products, row by row


class Equation:
    """GERG-2008 for one gas, or for a gas a state."""

    def __init__(self, gas: Mapped) -> None:
        self.gas, self.tables = gas, tables(gas.keys)
        table, x = self.tables, gas.x
        first, second = x[table.i], x[table.j]
        product = first * second
        self._n = table.n @ np.concatenate([x, table.f @ product])
        product *= first + second
        second += 1e-300  # for a pair that is absent

        def reducing(pure: Array, beta_squared: Array, pair: Array) -> Real:
            spread = (beta_squared * first.T).T
            spread += second
            return plain(pure @ (x * x) + pair @ np.divide(product, spread, out=spread))

        self.reducing_t_k = reducing(table.tc_k, *table.pair_t)
        self.reducing_density = 1 / reducing(table.vc_m3_mol, *table.pair_v)  # mol/m3
        if x.ndim == 1:
            self._matrix = np.zeros((len(table.into_shapes), table.t.size))
            self._matrix[table.shape_of, table.power_of] = self._n

    def tau_powers(self, t_k: Real) -> Array:
        table, ln_tau = self.tables, log(self.reducing_t_k / t_k)
        if type(ln_tau) is float or ln_tau.size < _FEW_STATES:
            return np.exp(np.multiply.outer(table.t, ln_tau))
        rows = scratch.empty(table.t.size, ln_tau)
        for n, factors in table.power_steps:
            if factors:
                np.multiply(rows[factors[0]], rows[factors[1]], out=rows[n])
            else:
                np.exp(table.t[n] * ln_tau, out=rows[n])
        return rows

    def amplitudes(self, tau_powers: Array, factors: Array | None = None) -> Array:
        """What multiplies each shape in alpha_r. With `factors`, one for each power of tau, in a derivative of it."""
        table = self.tables
        out = scratch.rows(len(table.into_shapes), tau_powers[0]) if tau_powers.ndim == 2 else None
        if self._n.ndim == 1:
            return (self._matrix if factors is None else self._matrix * factors).dot(tau_powers, out)
        gather = table.into_shapes if factors is None else table.into_shapes * factors[table.power_of]
        with scratch.frame():
            terms = tau_powers.take(table.power_of, 0, scratch.rows(len(self._n), tau_powers[0]), "clip")
            terms *= self._n
            return gather.dot(terms, out)

    def ideal(self, t_k: Real) -> tuple[Real, Real]:
        """The ideal gas's u / RT, from an arbitrary zero, and its cv / R."""
        table, x = self.tables, self.gas.x
        energy = capacity = table.ideal_n[:, 0] @ x
        for term, sign in enumerate((-1, 1, -1, 1)):  # sinh and cosh in turn
            has = np.flatnonzero(table.ideal_n[:, term + 1])
            weight = (table.ideal_n[has, term + 1] * x[has].T).T
            y = np.multiply.outer(2 * table.ideal_theta_k[has, term], 1 / t_k)
            decay = np.exp(-y)
            share = y / (1 + sign * decay)
            energy, capacity = energy + dot(weight, share * decay), capacity + dot(weight, share**2 * decay)
        return plain(_IDEAL_SCALE * energy), plain(_IDEAL_SCALE * capacity)


class Point:
    """The residual part at the reduced density `delta`, on isotherms with these `amplitudes`."""

    def __init__(self, table: Tables, amplitudes: Array, delta: Real) -> None:
        self.delta, self._table = delta, table
        count = len(table.of_stiffness)
        self._powers = powers(delta, count - 1, scratch.rows(count, delta))
        exponents = table.exponents.dot(self._powers[: DEGREE + 1], scratch.rows(len(table.exponents), delta))
        self._decays = np.exp(exponents, out=exponents)
        self._room_for_terms, self._room_for_sums = scratch.rows(len(amplitudes), delta), scratch.rows(count, delta)
        terms = self._terms(amplitudes)
        self.z = 1 + self._sum(table.of_z, terms)
        self.stiffness = 1 + self._sum(table.of_stiffness, terms)  # (dp/drho) / RT

    def _terms(self, amplitudes: Array) -> Array:
        terms = self._decays.take(self._table.exponent_of, 0, self._room_for_terms, "clip")  # "clip" spares a copy
        terms *= amplitudes
        return terms

    def _sum(self, polynomials: Array, terms: Array) -> Real:
        out = None if self._room_for_sums is None else self._room_for_sums[: len(polynomials)]
        return dot(polynomials.dot(terms, out), self._powers[: len(polynomials)])

    def alpha(self, amplitudes: Array) -> Real:
        """alpha_r, or whichever derivative in tau the `amplitudes` are of."""
        return self._sum(self._table.of_alpha, self._terms(amplitudes))

    def delta_slope(self, amplitudes: Array) -> Real:
        """delta times the derivative of `alpha` in delta."""
        return self._sum(self._table.of_z, self._terms(amplitudes))

    def z_slope(self, amplitudes: Array) -> Real:
        """delta dZ/d(delta), which is `stiffness` less `z` without the loss of digits."""
        return self._sum(self._table.of_stiffness, self._terms(amplitudes)) - self.delta_slope(amplitudes)


class State(NamedTuple):
    """Solved states. Everything is NaN where there is no stable density."""

    equation: Equation
    p_pa: Real
    t_k: Real
    tau_powers: Array
    amplitudes: Array
    point: Point

    @property
    def density(self) -> Real:
        """mol/m3."""
        return self.point.delta * self.equation.reducing_density

    @property
    def entropy_amplitudes(self) -> Array:
        return self.equation.amplitudes(self.tau_powers, 1 - self.equation.tables.t)

    @property
    def entropy(self) -> Real:
        """-(S - S of the ideal gas at the same T and density) / R."""
        return self.point.alpha(self.entropy_amplitudes)
