"""Soave-Redlich-Kwong with Peneloux, Rauzy and Freze's (1982) volume shift."""

import numpy as np

from ..constants import ATM, CM3, R
from ..fluids.mixture import Mixture
from ..numerics.elementwise import Array
from .cubic import SRK, Cubic

_STANDARD_K = 288.15
_STANDARD_RT = R * _STANDARD_K


def standard_a_and_b(cubic: Cubic, mix: Mixture) -> tuple[Array, Array]:
    """A and B of each pure component at 15 C and 1 atm."""
    root_a = cubic.root_a(mix, np.array([_STANDARD_K])).reshape(mix.tc_k.shape)
    return (root_a / _STANDARD_RT) ** 2 * ATM, cubic.covolumes(mix) * ATM / _STANDARD_RT


def shifts_to_density(cubic: Cubic, mix: Mixture, a: Array, b: Array) -> Array:
    """The shifts (m3/mol) that give each component its own liquid density, from its `standard_a_and_b`."""
    return cubic.roots(a.ravel(), b.ravel())[0].reshape(a.shape) * _STANDARD_RT / ATM - mix.mw / mix.density * CM3


def shifts(mix: Mixture) -> Array:
    """m3/mol. A C7+ fraction's is the one that gives it its own density at 15 C and 1 atm, as Pedersen has it."""
    shift = 0.40768 * R * mix.tc_k / mix.pc_pa * (0.29441 - (0.29056 - 0.08775 * mix.omega))
    return np.where(mix.heavy, shifts_to_density(SRK, mix, *standard_a_and_b(SRK, mix)), shift)


def volume(mix: Mixture, p_pa: Array, t_k: Array, liquid: Array) -> Array:
    """m3/mol."""
    return SRK.volume(mix, p_pa, t_k, liquid) - mix.mean(shifts(mix))
