"""Fit the free-volume model's parameters, and write them to the package: `python -m tools fit free-volume`.

Pure fluids only, against CoolProp, with GERG-2008's density, by least squares on relative error.
"""

from pathlib import Path

import numpy as np
from CoolProp import CoolProp
from scipy.optimize import least_squares

from tools.reference.pure_fluids import coolprop_state
from xl_gasvisc.constants import BAR
from xl_gasvisc.eos.gerg.solver import evaluate
from xl_gasvisc.fluids.components import defined
from xl_gasvisc.fluids.mixture import Fluid
from xl_gasvisc.numerics.elementwise import Array
from xl_gasvisc.viscosity import dilute, free_volume

RANGES = dict.fromkeys(("C1", "C2", "C3", "N2", "H2S", "O2", "Ar", "H2", "He"), (200, 500))  # K
RANGES |= {"CO2": (225, 500), "iC4": (205, 600), "nC4": (215, 600), "iC5": (235, 600), "nC6": (255, 600)}
RANGES |= {"nC7": (275, 600), "nC8": (285, 600), "nC9": (300, 600), "nC10": (310, 600)}
BARS = (1, 5, 10, 20, 30, 40, 60, 80, 100, 125, 150, 200, 250, 300, 400, 500, 600, 700, 850, 1000)
# Their data do not determine B. Left free it falls to nothing, and then rules the harmonic mean of any blend.
HELD_B = {"H2": 0.01, "He": 0.01}
# CoolProp's dense n-pentane is unsound, it has no viscosity for CO, and water's own fit runs alpha to a bound.
BORROWED = {"nC5": ("nC4", "nC6"), "CO": ("N2",), "H2O": ("H2S",)}
HEADER = """\
# Our own fit to CoolProp's pure fluids, by tools/fitting/free_volume.py. l is in 1e-10 m, alpha in J m3/(mol kg).
key,l,alpha,b
"""


def reference(key: str) -> Array:
    """p, T, molar density and viscosity, and the viscosity at no density."""
    state, rows = coolprop_state(key), []
    for t_k in np.linspace(*RANGES[key], 16):
        state.update(CoolProp.DmolarT_INPUTS, 1e-6, t_k)
        eta0 = state.viscosity()
        for p_pa in BAR * np.array(BARS):
            try:
                state.update(CoolProp.PT_INPUTS, p_pa, t_k)
            except ValueError:  # solid
                continue
            rows.append((p_pa, t_k, state.rhomolar(), state.viscosity(), eta0))
    return np.array(rows).T


def fit_fluid(key: str) -> Array:
    """States are dropped where the two densities differ by 2 % or more."""
    gas, (p_pa, t_k, expected, eta, eta0) = Fluid([(1.0, defined(key))]), reference(key)
    with np.errstate(all="ignore"):
        density = evaluate(lambda _, state: state.density, gas, p_pa, t_k)
    if key != "He":  # Chung's value for helium is 15 % off, which its dense term must not try to mend
        eta0 = dilute.viscosity(gas, p_pa, t_k)
    held = [HELD_B[key]] if key in HELD_B else []

    def residuals(logs: Array) -> Array:
        length, alpha, b = np.r_[np.exp(logs), held]
        found = eta0 + free_volume.dense_term(length, alpha, b, gas.mw, density, p_pa, t_k)
        return (found / eta - 1)[np.abs(density / expected - 1) < 0.02]

    start = np.log([0.7, 30.0, 0.008][: 3 - len(held)])
    with np.errstate(over="ignore"):  # a trial step may be far too long
        return np.array([*np.exp(least_squares(residuals, start, xtol=1e-12, ftol=1e-12).x), *held])


def fit() -> dict[str, Array]:
    found = {key: fit_fluid(key) for key in RANGES}
    return found | {key: np.mean([found[other] for other in others], axis=0) for key, others in BORROWED.items()}


def main() -> None:
    lines = (",".join([key, *(f"{value:.6g}" for value in values)]) + "\n" for key, values in fit().items())
    Path(free_volume.PARAMETERS).write_text(HEADER + "".join(lines), "utf-8", newline="\n")
