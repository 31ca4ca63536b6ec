"""A fluid as Peng-Robinson's equation describes it: its components, their k_ij, and their fugacities in any phase.

Peng and Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59. Arrays have a row a component, and a column a state.
"""

import contextlib
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ..constants import R
from ..eos import cubic, peneloux
from ..eos.interactions import typical_kij
from ..fluids.cuts import LIGHTEST_MW
from ..fluids.mixture import Fluid, Mixture
from ..numerics.differences import refined
from ..numerics.elementwise import Array, Real

PR = cubic.PR._replace(omega_a=0.45723552892138, omega_b=0.07779607390389)  # unrounded, as other programs have them
HIGHEST_PA = 200e6  # up to which saturation pressures are sought
_FEW_STATES = 12  # for no more than these, the cubic is solved in plain floats, which is quicker
_NEAR_CRITICAL_LN_K = 0.7  # two phases are nearly the same if all their ln K lie within this range
_LUMPS = 12  # groups for the plus fraction


class Conditions(NamedTuple):
    """The terms that depend only on pressure and temperature, not on the composition of a phase."""

    root_a: Array  # sqrt(A_i)
    ideal_density: Array  # p / (R T), mol/m3, which turns b into B

    def take(self, columns: Array) -> "Conditions":
        return Conditions(self.root_a.take(columns, axis=1), self.ideal_density[columns])


class Description:
    """The components of `mix`, with a symmetric matrix of k_ij. A phase may hold them in any proportions.

    `added_shifts` are added to the components' volume shifts, as fractions of their covolumes.
    """

    def __init__(self, mix: Mixture, kij: Array, added_shifts: Real = 0.0) -> None:
        self.mix, self.kij, self.added_shifts = mix, kij, added_shifts
        self.attraction = 1 - kij
        self.covolumes = PR.covolumes(mix)
        self.root_a_line = PR.root_a_line(mix)
        self._covolumes_and_ones = np.column_stack([self.covolumes, np.ones(len(kij))])

    def at(self, p_pa: Array, t_k: Array) -> Conditions:
        rt = R * t_k
        return Conditions(PR.root_a(self.mix, t_k) * (np.sqrt(p_pa) / rt), p_pa / rt)

    def ln_phi(self, x: Array, conditions: Conditions) -> Array:
        """The fugacity coefficients in phases of mole fractions `x`, each on its root of lower Gibbs energy.

        ln phi_i = B_i / B (Z - 1 + A L) - ln(Z - B) - 2 L sum_j x_j A_ij,
        L = ln((Z + d1 B) / (Z + d2 B)) / ((d1 - d2) B)
        """
        a_i = self.attraction @ (x * conditions.root_a)
        a_i *= conditions.root_a
        covolume = self.covolumes @ x
        a, b = np.einsum("ij,ij->j", x, a_i), covolume * conditions.ideal_density
        z = _stable_root(a, b)
        attraction = PR.attraction_log(z, b) / b
        a_i *= -2 * attraction
        a_i += self._covolumes_and_ones @ np.array([(z - 1 + a * attraction) / covolume, -np.log(z - b)])
        return a_i

    def slopes(self, x: Array, conditions: Conditions) -> Array:
        """n d(ln phi_i) / d(n_j) at fixed p and T: a matrix for each state."""
        root_a = conditions.root_a
        a_i = self.attraction @ (x * root_a) * root_a
        a, b = np.einsum("ij,ij->j", x, a_i), self.covolumes @ x * conditions.ideal_density
        z = _stable_root(a, b)
        size = self.covolumes[:, None] / (self.covolumes @ x)
        log, product = PR.attraction_log(z, b) / b, z * z + 2 * b * z - b * b
        da, db = 2 * (a_i - a), b * (size - 1)
        dz = -((z - b) * da + (z * z - (6 * b + 2) * z - a + 2 * b + 3 * b * b) * db)
        dz /= 3 * z * z + 2 * (b - 1) * z + a - 3 * b * b - 2 * b
        dlog = (z / product - log) / b * db - dz / product
        of_i = np.array([size, a_i, np.ones_like(a_i)])
        of_j = np.array(
            [dz + da * log + a * dlog - (size - 1) * (z - 1 + a * log), 2 * (log - dlog), (db - dz) / (z - b)]
        )
        slopes = np.einsum("is,js->sij", -2 * log * root_a, root_a, order="C")
        slopes *= self.attraction
        slopes += np.ascontiguousarray(of_i.transpose(2, 1, 0)) @ np.ascontiguousarray(of_j.transpose(2, 0, 1))
        return slopes

    def refine_gap(self, gap: Array, x: Array, ln_k: Array, conditions: Conditions) -> Array:
        """`gap`, recalculated in place to more digits where it is small and the two phases are nearly the same.

        It is ln(fugacity in the phase K x / fugacity in the phase x).
        """
        alike = np.flatnonzero(ln_k.max(axis=0) - ln_k.min(axis=0) < _NEAR_CRITICAL_LN_K)
        if alike.size and (alike := alike[np.abs(gap[:, alike]).max(axis=0) < 1e-6]).size:
            x, ln_k, conditions = x[:, alike], ln_k[:, alike], conditions.take(alike)
            change = x * np.expm1(ln_k)
            ideal = (ln_k - np.log1p(change.sum(axis=0))).T

            def slope(part: float) -> Array:
                return ideal + np.einsum("sij,js->si", self.slopes(x + part * change, conditions), change)

            gap[:, alike] = refined(gap[:, alike].T, slope).T
        return gap

    def parameters(self, x: Array, conditions: Conditions) -> tuple[Array, Array]:
        """A and B."""
        weighted = x * conditions.root_a
        a = np.einsum("ij,ij->j", weighted, self.attraction @ weighted)
        return a, self.covolumes @ x * conditions.ideal_density

    def cubic(self, x: Array, conditions: Conditions) -> tuple[Array, Array, Array]:
        """A, B, and the Z of lower Gibbs energy before the volume shift."""
        a, b = self.parameters(x, conditions)
        return a, b, _stable_root(a, b)

    def packing(self, x: Array, conditions: Conditions) -> Array:
        """b / v. Of two phases the gas has less, though at high pressure its molar volume may be the smaller."""
        _, b, z = self.cubic(x, conditions)
        return b / z

    def is_liquid(self, x: Array, conditions: Conditions) -> Array:
        """Dense, and below the critical temperature of a pure fluid with its a and b."""
        a, b, z = self.cubic(x, conditions)
        return PR.has_loop(a, b) & PR.is_dense(z, b)

    def volume(self, x: Array, conditions: Conditions, z: Array | None = None) -> Array:
        """m3/mol, with the shift. `z` names a root other than the stable one."""
        return (self.cubic(x, conditions)[2] if z is None else z) / conditions.ideal_density - self._shifts @ x

    @cached_property
    def _shifts(self) -> Array:
        """Volume shifts, by Peneloux's form with Pedersen's constants. A cut's reproduces its density at 15 C."""
        mix = self.mix
        shift = 0.50033 * R * mix.tc_k / mix.pc_pa * (0.25969 - (0.29056 - 0.08775 * mix.omega))
        a, b = peneloux.standard_a_and_b(PR, mix)
        is_cut = np.array([not part.is_defined and part.mw >= LIGHTEST_MW for part in mix.parts]) & PR.has_loop(a, b)
        return np.where(is_cut, peneloux.shifts_to_density(PR, mix, a, b), shift) + self.added_shifts * self.covolumes

    def wilson_ln_k(self, p_pa: Array, t_k: Array) -> Array:
        """Wilson's estimate of ln(y_i / x_i)."""
        slope = 5.373 * (1 + self.mix.omega)
        return (np.log(self.mix.pc_pa) + slope)[:, None] - (slope * self.mix.tc_k)[:, None] / t_k - np.log(p_pa)


def _stable_root(a: Array, b: Array) -> Array:
    """The Z of lower Gibbs energy. Floats are quicker for a few states, but raise where arrays give NaN."""
    if a.size <= _FEW_STATES:
        with contextlib.suppress(ArithmeticError, ValueError):
            return np.array(list(map(PR.stable_root, a.tolist(), b.tolist())))
    return PR.stable_root(a, b)


_DESCRIPTIONS: WeakKeyDictionary[Fluid, Description] = WeakKeyDictionary()


def describe(fluid: Fluid) -> Description:
    """The untuned description, which is made once and kept for as long as the fluid is."""
    if fluid not in _DESCRIPTIONS:
        mix = fluid.mixture("pr", _LUMPS)
        _DESCRIPTIONS[fluid] = Description(mix, typical_kij(mix.keys))
    return _DESCRIPTIONS[fluid]
