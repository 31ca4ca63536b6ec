"""Fit GAS_VISC's coefficients to CoolProp's pure fluids: `python -m tools fit gas-visc`. No mixture enters.

The simple fluids together give one universal surface P(s, Tc/T). The alkanes together give a correction to it in
proportion to the acentric factor. What is left is each fluid's own correction, which is kept smooth and small. So where
a fluid has no data (dense cold hydrogen, or decane far above its Tc) it follows its family.

The correction near the critical point is fitted last, to what then remains there.
"""

import json
import math
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from CoolProp import CoolProp
from scipy.optimize import least_squares

from tools.reference.pure_fluids import coolprop_state, coolprop_viscosities, critical_point, dilute_viscosities
from xl_gasvisc.eos.gerg.coefficients import KEYS
from xl_gasvisc.eos.gerg.solver import Gas, State
from xl_gasvisc.eos.gerg.solver import solve as solve_gerg
from xl_gasvisc.fluids.components import alkane_key, defined
from xl_gasvisc.fluids.mixture import Fluid
from xl_gasvisc.numerics.elementwise import Array
from xl_gasvisc.phases import stability
from xl_gasvisc.viscosity import critical_region
from xl_gasvisc.viscosity import entropy_scaling as model

SIMPLE = ("C1", "N2", "Ar", "O2")
# CoolProp has no viscosity for CO, and only estimates for the dense pentanes (n-pentane is 18 % low at 25 C).
BORROWED = {"CO": ("N2",), "nC5": ("nC4", "nC6"), "iC5": ("iC4", "nC6")}
# Ranges of Tc/T that mixtures call for and in which a fluid is given no correction of its own. Hydrogen and helium are
# measured only far above their Tc. Butane and heavier are measured only below about 1.15 Tc, and their correlations
# scatter widely beyond that.
QUANTUM_HOLD, HEAVY_HOLD = (0.4, 1.6), (0.2, 0.7)
CONGRUENT = [(1, 2, 3), (1, 2, 4), (1, 2, 6), (1, 2, 10), (1, 3, 4), (1, 3, 7), (1, 3, 10), (2, 3, 4), (1, 4, 10)]
SHAPE = tuple(degree + 1 for degree in model.DEGREES)
# Weights of the two penalties against an RMS relative deviation: the strongest that fit the main gases to 0.6 %.
SMOOTH, SMALL = 0.003, 0.001
# The fluids whose viscosity is well measured near the critical point. The others take the mean of their corrections,
# except H2S. Its reference correlation has a peak there of its own, and would be missed by that mean.
MEASURED_NEAR_CRITICAL = ("C1", "C2", "C3", "N2", "CO2", "Ar", "O2")
NEAR_CRITICAL_AXES = (critical_region.DENSITY, critical_region.INVERSE_TEMPERATURE)
NEAR_CRITICAL_SHAPE = tuple(len(axis.terms) for axis in NEAR_CRITICAL_AXES)
NEAR_CRITICAL_SMALL = 3e-4  # the penalty on its coefficients, which bounds it where a pure fluid has two phases


def fit_dilute(key: str) -> Array:
    source = "N2" if key == "CO" else key  # the same mass, and within 1 % the same viscosity
    is_light = critical_point(key)[0] < 310 and key != "C2"
    t_k = np.geomspace(150, 1200, 60) if is_light else np.geomspace(280 if key == "H2O" else 220, 700, 60)
    shape, warmth = model.dilute_terms(np.array([model.well_depth_k(key)]), t_k)
    terms = np.polynomial.polynomial.polyfit(warmth, np.log(dilute_viscosities(source, t_k) / shape[0]), 2 + is_light)
    return np.pad(terms, (0, 4 - terms.size))


def states(key: str) -> Array:
    """p, T, density and viscosity, on the paths along which the density changes fastest as well as everywhere."""
    state, part, rows = coolprop_state(key), defined(key), []
    tc_k, pc_pa = critical_point(key)
    coldest = max(state.Tmin() + 2, 0.5 * tc_k, 150 if tc_k < 50 else 0)
    hottest = 1.15 * tc_k if part.carbon > 3 else 600 if part.carbon > 1 else 700
    temperatures = np.r_[np.geomspace(coldest, hottest, 30), np.linspace(max(coldest, 200), min(hottest, 500), 20)]
    highest = 2e8 if part.mw < 45 else 1e8
    for t_k in temperatures:
        for p_pa in np.r_[np.geomspace(1e5, highest, 30), pc_pa * np.linspace(0.5, 4, 12), np.linspace(3e7, 1e8, 8)]:
            try:
                state.update(CoolProp.PT_INPUTS, p_pa, t_k)
                rows.append((p_pa, t_k, state.rhomolar(), state.viscosity()))
            except ValueError:  # solid
                continue
    return np.array(rows).T


def equations(key: str) -> tuple[Array, Array]:
    """Rows of a linear system in P's coefficients, weighted so that a residual is a relative error in viscosity."""
    p_pa, t_k, density, viscosity = states(key)
    part = defined(key)
    with np.errstate(all="ignore"):
        state = solve_gerg(Gas(Fluid([(1.0, part)])), p_pa, t_k)
        unit = model.residual_unit(state.density, state.entropy, part.mw, t_k)
        excess = viscosity - dilute_viscosities(key, t_k)
        weight, exponent = (unit + excess) / viscosity, np.log1p(excess / unit)
    keep = (np.abs(state.density / density - 1) < 0.02) & np.isfinite(exponent)  # on the saturation line they differ
    of_entropy, of_temperature = model.bases(state.entropy, part.tc_k / t_k)
    terms = (of_entropy[:, None] * of_temperature * state.entropy * weight).reshape(-1, t_k.size).T
    return terms[keep] / np.sqrt(keep.sum()), (exponent * weight)[keep] / np.sqrt(keep.sum())


def held_rows(low: float, high: float) -> Array:
    """Rows that hold a correction to zero over this range of Tc/T."""
    entropy, tc_over_t = (grid.ravel() for grid in np.meshgrid(np.linspace(0.05, 4, 30), np.linspace(low, high, 13)))
    of_entropy, of_temperature = model.bases(entropy, tc_over_t)
    return 3 * (of_entropy[:, None] * of_temperature).reshape(-1, entropy.size).T / np.sqrt(entropy.size)


def solve(terms: Array, target: Array, order: int, small: float) -> Array:
    """Least squares, with penalties on the coefficients' differences of that `order` and on their size.

    Rows of `terms` beyond `target` aim at zero.
    """
    identity = np.eye(math.prod(SHAPE)).reshape(*SHAPE, -1)
    penalties = [SMOOTH * np.diff(identity, order, axis) for axis in (0, 1)] + [small * identity]
    matrix = np.vstack([terms, *(penalty.reshape(-1, math.prod(SHAPE)) for penalty in penalties)])
    return np.linalg.lstsq(matrix, np.r_[target, np.zeros(len(matrix) - len(target))], rcond=None)[0]


def stacked(systems: Iterable[tuple[Array, Array]]) -> tuple[Array, Array]:
    """Several fluids' equations as one system."""
    terms, targets = zip(*systems, strict=True)
    return np.concatenate(terms), np.concatenate(targets)


def congruent_cases() -> Iterator[tuple[State, list[float]]]:
    """Blends of two n-alkanes, and the viscosity of the alkane of their mean carbon number at the same density."""
    for light, pure, heavy in CONGRUENT:
        x = (pure - light) / (heavy - light)
        blend = Fluid([(1 - x, defined(alkane_key(light))), (x, defined(alkane_key(heavy)))])
        p_pa, t_k = (grid.ravel() for grid in np.meshgrid([2e7, 3e7, 4e7, 6e7, 8e7], [320.0, 380.0, 440.0]))
        single = ~stability.splits(blend, p_pa, t_k)
        p_pa, t_k, state = p_pa[single], t_k[single], coolprop_state(alkane_key(pure))
        state.specify_phase(CoolProp.iphase_gas)
        solved = solve_gerg(Gas(blend), p_pa, t_k)
        points = zip(solved.density, t_k, strict=True)
        yield solved, coolprop_viscosities(state, CoolProp.DmolarT_INPUTS, points)


def fit_chain_exponent(fitted: dict[str, Any]) -> float:
    """By Bronsted's principle of congruence, which needs the viscosities of pure fluids only."""

    def deviations(exponent: Array) -> Array:
        trial = fitted | {"chain exponent": exponent[0]}
        return np.concatenate([model.Blend(at.equation, trial).viscosity(at) / eta - 1 for at, eta in cases])

    with np.errstate(all="ignore"):
        cases = list(congruent_cases())
        return round(float(least_squares(deviations, [0.0]).x[0]), 3)


def near_critical_states(key: str, gas: Gas) -> Array:
    """p, T, density and viscosity on an even grid of reduced density and temperature, where there is one phase."""
    state, rows = coolprop_state(key), []
    densities, taus = (np.linspace(axis.low, axis.high, 42)[1:-1] for axis in NEAR_CRITICAL_AXES)
    for t_k in gas.equation.reducing_t_k / taus:
        for density in gas.equation.reducing_density * densities:
            state.update(CoolProp.DmolarT_INPUTS, density, t_k)
            if not 0 <= state.Q() <= 1:
                rows.append((state.p(), t_k, density, state.viscosity()))
    return np.array(rows).T


def fit_near_critical(key: str, uncorrected: dict[str, Any]) -> Array:
    gas = Gas(Fluid([(1.0, defined(key))]))
    p_pa, t_k, density, viscosity = near_critical_states(key, gas)
    with np.errstate(all="ignore"):
        state = solve_gerg(gas, p_pa, t_k)
        missing = np.log(viscosity / model.Blend(gas.equation, uncorrected).viscosity(state))
    keep = (np.abs(state.density / density - 1) < 0.02) & np.isfinite(missing)
    of_density = critical_region.DENSITY.basis(state.point.delta[keep])
    of_temperature = critical_region.INVERSE_TEMPERATURE.basis(gas.equation.reducing_t_k / t_k[keep])
    terms = (of_density[:, None] * of_temperature).reshape(-1, keep.sum()).T
    penalty = NEAR_CRITICAL_SMALL**2 * keep.sum() * np.eye(terms.shape[1])
    return np.linalg.solve(terms.T @ terms + penalty, terms.T @ missing[keep]).reshape(NEAR_CRITICAL_SHAPE)


def fit() -> dict[str, Any]:
    systems = {key: equations(key) for key in KEYS if key not in BORROWED}
    universal = solve(*stacked(systems[key] for key in SIMPLE), 2, 0)
    systems = {key: (terms, target - terms @ universal) for key, (terms, target) in systems.items()}
    chains = [
        (terms * defined(key).omega, target) for key, (terms, target) in systems.items() if defined(key).carbon > 1
    ]
    per_omega = solve(*stacked(chains), 1, SMALL)
    residual = {}
    for key, (terms, target) in systems.items():
        carbon = defined(key).carbon
        family = per_omega * defined(key).omega * (carbon > 1)
        held = [held_rows(*QUANTUM_HOLD)] if key in ("H2", "He") else [held_rows(*HEAVY_HOLD)] if carbon > 3 else []
        residual[key] = family + solve(np.vstack([terms, *held]), target - terms @ family, 1, SMALL)
    residual |= {key: np.mean([residual[other] for other in others], axis=0) for key, others in BORROWED.items()}
    fitted: dict[str, Any] = {
        "universal": universal.reshape(SHAPE).round(5).tolist(),
        "dilute": {key: fit_dilute(key).round(6).tolist() for key in KEYS},
        "correction": {key: residual[key].reshape(SHAPE).round(5).tolist() for key in KEYS},
        "near critical": dict.fromkeys(KEYS, np.zeros(NEAR_CRITICAL_SHAPE)),
    }
    fitted["chain exponent"] = fit_chain_exponent(fitted)
    own = {key: fit_near_critical(key, fitted) for key in (*MEASURED_NEAR_CRITICAL, "H2S")}
    mean: Array = np.mean([own[key] for key in MEASURED_NEAR_CRITICAL], axis=0)
    return fitted | {"near critical": {key: own.get(key, mean).round(5).tolist() for key in KEYS}}


def main() -> None:
    about = f"Our own fits to the pure-fluid viscosities of CoolProp {CoolProp.get_global_param_string('version')}"
    text = json.dumps({"source": f"{about}, by tools/fitting/gas_visc.py"} | fit())
    Path(model.COEFFICIENTS).write_text(text.replace(', "', ',\n"').replace(": {", ": {\n") + "\n", "utf-8")
