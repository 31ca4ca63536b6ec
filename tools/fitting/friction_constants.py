"""Fit the friction-theory constants that are our own: `python -m tools fit friction-constants`.

Pure fluids only, against CoolProp, by least squares on relative error. It prints values for viscosity/friction.py.
"""

import numpy as np

from tools.reference.fluids import fluid_of
from tools.reference.pure_fluids import grid, handbook
from xl_gasvisc.constants import BAR, MICROPOISE
from xl_gasvisc.numerics.elementwise import Array
from xl_gasvisc.viscosity import dilute, friction

RANGES = {  # K, K, bar, bar
    "H2S": (250, 600, 1, 1000),
    "Toluene": (295, 550, 1, 400),
    "N2": (200, 1000, 1, 1000),
    "Ar": (200, 1000, 1, 1000),
    "O2": (200, 1000, 1, 800),
}


def linear_system(key: str) -> tuple[Array, Array]:
    """Terms and target, as fractions of the viscosity: one term for a critical viscosity, three for a light gas."""
    p_pa, t_k, liquid, _, viscosity = grid(key, *RANGES[key])
    mix = fluid_of(handbook(**{key: 1})).mixture("pr")
    repulsive, attractive = friction.pressures(mix, "pr", p_pa, t_k, liquid)
    if key in friction.OWN_LIGHT:
        terms, eta0 = [repulsive, attractive, (mix.tc_k / t_k * repulsive) ** 2], dilute.light_gas(key, t_k)
    else:
        (ka, kr, krr), pc_bar = friction.coefficients(mix, "pr", t_k), mix.pc_pa / BAR
        terms, eta0 = (
            (ka * attractive + kr * repulsive + krr * repulsive**2 / pc_bar) / pc_bar,
            dilute.chung(mix, t_k)[0],
        )
    return (np.array(terms) * MICROPOISE / viscosity).T, 1 - eta0 / viscosity


def fit(key: str) -> Array:
    return np.linalg.lstsq(*linear_system(key), rcond=None)[0]


def main() -> None:
    for fluid in RANGES:
        print(fluid, *(f"{value:.5g}" for value in fit(fluid)))
