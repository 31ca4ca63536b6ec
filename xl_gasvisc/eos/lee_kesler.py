"""Lee and Kesler's corresponding states: AIChE J. 21 (1975) 510. Mixtures take Pedersen's Tc and Pc."""

import numpy as np

from ..constants import R
from ..fluids.mixture import Mixture
from ..model import Remark, Status
from ..numerics.elementwise import Array
from .bwr import Bwr

# b1..b4, c1..c4, d1, d2, beta, gamma
_SIMPLE = (0.1181193, 0.265728, 0.15479, 0.030323, 0.0236744, 0.0186984, 0.0, 0.042724)
_SIMPLE_REST = (1.55488e-05, 6.23689e-05, 0.65392, 0.060167)
_OCTANE = (0.2026579, 0.331511, 0.027655, 0.203488, 0.0313385, 0.0503618, 0.016901, 0.041577)
_OCTANE_REST = (4.8736e-05, 7.40336e-06, 1.226, 0.03754)
_OCTANE_OMEGA = 0.3978


def _reference_z(constants: tuple[float, ...], pr: Array, tr: Array, liquid: Array) -> Array:
    b1, b2, b3, b4, c1, c2, c3, c4, d1, d2, beta, gamma = constants
    u = 1 / tr
    cube = u**3
    second, third, sixth = b1 - u * (b2 + b3 * u) - b4 * cube, c1 - c2 * u + c3 * cube, d1 + d2 * u
    coefficients = np.array([np.ones_like(u), second, third, 0 * u, 0 * u, sixth, c4 * beta * cube, c4 * gamma * cube])
    return pr * u / Bwr(6, 2, gamma, densest=20.0).density(coefficients, pr * u, tr < 1.01, liquid)


def volume(mix: Mixture, p_pa: Array, t_k: Array, liquid: Array) -> Array:
    """m3/mol. Both reference fluids take the same phase, even where it is metastable for one of them."""
    tc_k, pc_pa = mix.pseudo_critical()
    references = (_SIMPLE + _SIMPLE_REST, _OCTANE + _OCTANE_REST)
    simple, octane = (_reference_z(constants, p_pa / pc_pa, t_k / tc_k, liquid) for constants in references)
    z = simple + mix.mean(mix.omega) / _OCTANE_OMEGA * (octane - simple)
    return np.where(z > 0, z * R * t_k / p_pa, np.nan)


def range_remark(mix: Mixture, p_pa: Array, t_k: Array) -> Remark:
    tc_k, pc_pa = mix.pseudo_critical()
    outside = (t_k < 0.3 * tc_k) | (t_k > 4 * tc_k) | (p_pa > 10 * pc_pa)
    return Remark(
        outside, "the state is outside Lee-Kesler's range of Tr 0.3 to 4 and pr up to 10", Status.OUT_OF_RANGE
    )
