"""CoolProp's pure fluids: the reference for the fits, and the grids on which the models' accuracy is stated."""

from collections.abc import Iterable
from functools import cache
from typing import Any

import numpy as np
from CoolProp import CoolProp

from xl_gasvisc.fluids.components import defined, table_rows
from xl_gasvisc.numerics.elementwise import Array

# M, Tc (K), Pc (bar), Vc (cm3/mol) and omega after Reid, Prausnitz and Poling (1987): the inputs of the check values.
REID = {
    "C1": (16.043, 190.4, 46.0, 99.2, 0.011),
    "C2": (30.07, 305.4, 48.8, 148.3, 0.099),
    "C3": (44.094, 369.8, 42.5, 203.0, 0.153),
    "iC4": (58.124, 408.2, 36.5, 263.0, 0.183),
    "nC4": (58.124, 425.2, 38.0, 255.0, 0.199),
    "nC6": (86.178, 507.5, 30.1, 370.0, 0.299),
    "nC7": (100.205, 540.3, 27.4, 432.0, 0.349),
    "nC8": (114.232, 568.8, 24.9, 492.0, 0.398),
    "nC9": (128.259, 594.6, 22.9, 548.0, 0.445),
    "nC10": (142.286, 617.7, 21.2, 603.0, 0.489),
    "nC12": (170.34, 658.2, 18.2, 713.0, 0.575),
    "Benzene": (78.114, 562.2, 48.9, 259.0, 0.212),
    "Toluene": (92.141, 591.8, 41.0, 316.0, 0.263),
    "CO2": (44.01, 304.1, 73.8, 93.9, 0.239),
    "N2": (28.013, 126.2, 33.9, 89.8, 0.039),
    "H2S": (34.08, 373.2, 89.4, 98.6, 0.081),
    "H2": (2.016, 33.2, 13.0, 65.1, -0.218),
    "Ar": (39.948, 150.8, 48.7, 74.9, 0.001),
    "O2": (31.999, 154.6, 50.4, 73.4, 0.025),
}
RANGES = {  # K, K, bar, bar
    "C1": (200, 600, 1, 1000),
    "C2": (200, 500, 1, 600),
    "C3": (200, 600, 1, 1000),
    "nC4": (200, 600, 1, 700),
    "nC6": (289, 548, 1, 507),
    "nC7": (300, 620, 1, 500),
    "nC8": (320, 670, 1, 500),
    "nC9": (300, 470, 1, 500),
    "nC10": (311, 511, 14, 551),
    "nC12": (300, 520, 1, 500),
    "CO2": (200, 1000, 1, 1000),
    "N2": (200, 1000, 1, 1000),
}


def handbook(**fractions: float) -> tuple[tuple[str | float, ...], ...]:
    """A composition table that carries those constants."""
    header = ("Component", "Mole fraction", "MW", "Tc (K)", "Pc (bar)", "Vc (cm3/mol)", "Omega")
    return (header, *((key, x, *REID[key]) for key, x in fractions.items()))


def coolprop_state(key: str) -> CoolProp.AbstractState:
    return CoolProp.AbstractState("HEOS", table_rows()[key]["coolprop"])


def coolprop_viscosities(
    state: CoolProp.AbstractState, inputs: Any, points: Iterable[tuple[float, float]]
) -> list[float]:
    """In Pa s. `inputs` says what the two numbers of a point are, such as `CoolProp.PT_INPUTS`."""
    found = []
    for point in points:
        state.update(inputs, *point)
        found.append(state.viscosity())
    return found


def dilute_viscosities(key: str, t_k: Array) -> Array:
    return np.array(coolprop_viscosities(coolprop_state(key), CoolProp.DmolarT_INPUTS, ((1e-6, t) for t in t_k)))


def critical_point(key: str) -> tuple[float, float]:
    """Tc (K) and Pc (Pa) from our table of components."""
    part = defined(key)
    assert part.tc_k and part.pc_pa  # only a cut can lack them
    return part.tc_k, part.pc_pa


@cache
def grid(
    key: str, t_low: float, t_high: float, p_low: float, p_high: float
) -> tuple[Array, Array, Array, Array, Array]:
    """p (Pa), T (K), whether it is liquid, molar volume and viscosity, for 11 temperatures by up to 16 pressures."""
    state, rows = coolprop_state(key), []
    pressures = [p_low, *(p for p in (10, 20, 40, 60, 80) if p > p_low), *np.linspace(100, p_high, 10)]
    for t_k in np.linspace(t_low, t_high, 11):
        for p_pa in 1e5 * np.array(pressures):
            try:
                state.update(CoolProp.PT_INPUTS, p_pa, t_k)
            except ValueError:  # solid
                continue
            liquid = state.rhomolar() > state.rhomolar_critical()
            rows.append((p_pa, t_k, liquid, 1 / state.rhomolar(), state.viscosity()))
    p_pa, t_k, liquid, volume, viscosity = np.array(rows).T
    return p_pa, t_k, liquid.astype(bool), volume, viscosity


def dilute_grid(key: str, t_low: float, t_high: float) -> tuple[Array, Array]:
    t_k = np.linspace(t_low, t_high, 21)
    return t_k, dilute_viscosities(key, t_k)
