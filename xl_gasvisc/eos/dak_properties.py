"""The properties that follow from DAK's Z, in SI. Each has the conventions of its twin in `bns`."""

import math

import numpy as np

from ..constants import AIR_MW, ATM, R
from ..fluids.gravity import GravityGas
from ..numerics.elementwise import Array, Real
from .dak import MODEL, z_factor

_STEP = 1e-4  # in ln p, for the slope of Z


def density(gas: GravityGas, p_pa: Real, t_k: Real) -> Array:
    """kg/m3."""
    return p_pa * AIR_MW * gas.whole_sg() / (1000 * z_factor(gas, p_pa, t_k) * R * t_k)


def formation_volume_factor(
    gas: GravityGas, p_pa: Real, t_k: Real, standard: tuple[float, float] = (ATM, 288.15)
) -> Array:
    return z_factor(gas, p_pa, t_k) * t_k / p_pa * (standard[0] / standard[1])


def compressibility(gas: GravityGas, p_pa: Real, t_k: Real) -> Array:
    """cg = (1 - d ln Z / d ln p) / p, in 1/Pa, by a central difference."""
    below, above = (z_factor(gas, p_pa * math.exp(step), t_k) for step in (-_STEP, _STEP))
    return (1 - np.log(above / below) / (2 * _STEP)) / p_pa


DENSITY = MODEL._replace(calculate=density, quantity="density")
BG = MODEL._replace(calculate=formation_volume_factor, quantity="volume factor")
CG = MODEL._replace(calculate=compressibility, quantity="compressibility")
