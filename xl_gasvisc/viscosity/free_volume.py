"""The free-volume model of Allal, Boned and Baylaucq (2001), on GERG-2008's density.

    E = alpha rho + p M / rho,     eta = eta0 + rho l E / sqrt(3 R T M) exp(B (E / R T)^1.5)

l and alpha mix by mole fraction, and B harmonically (Polishuk and Yitzhak, 2014), over GERG-2008's components.
The parameters are our own fit to pure fluids, not published values: tools/fitting/free_volume.py. The three of a fluid
are strongly correlated, so values from two fits must not be combined.
"""

import os
from collections.abc import Iterator
from functools import cache

import numpy as np

from ..constants import BAR, R
from ..eos.gerg import properties as gerg
from ..eos.gerg.helmholtz import State
from ..eos.gerg.solver import Gas, evaluate
from ..fluids.components import defined, read_data
from ..fluids.mixture import Fluid, Fluids, Mixture
from ..model import PHASE, Model, NoAnswer, Remark, Status, Validity
from ..numerics.elementwise import Array, Mask, Real
from . import dilute

PARAMETERS = os.path.join(os.path.dirname(__file__), "free_volume.csv")
ANGSTROM = 1e-10  # m

# Our own limits, in mole fractions. Hydrogen's alpha, which is per unit of mass, is so large that its blends read high.
_MOST_HYDROGEN = 0.10  # a blend with more is refused
_HYDROGEN_WARNED_ABOVE, _WATER_WARNED_ABOVE = 0.02, 0.05  # more gets a warning
_ROUNDING = 1e-9  # a blend typed at a limit must count as inside


@cache
def parameters() -> dict[str, tuple[float, ...]]:
    """l (angstrom), alpha (J m3 / (mol kg)) and B of each component."""
    return {row["key"]: tuple(float(row[name]) for name in ("l", "alpha", "b")) for row in read_data(PARAMETERS)}


def dense_term(length: Real, alpha: Real, overlap: Real, mw: Real, mol_m3: Real, p_pa: Real, t_k: Real) -> Real:
    """eta - eta0 in Pa s, from l, alpha and B."""
    kg_mol, rt = 1e-3 * mw, R * t_k
    rho = kg_mol * mol_m3
    energy = alpha * rho + p_pa / mol_m3
    return rho * length * ANGSTROM * energy / np.sqrt(3 * rt * kg_mol) * np.exp(overlap * (energy / rt) ** 1.5)


def _blend(gas: Gas) -> tuple[Mixture, tuple[Real, Real, Real, Real]]:
    """The gas as GERG-2008 sees it, and its l, alpha, B and molar mass."""
    keys, x, _ = gas.equation.gas
    mix = Mixture((1.0, defined(key)) for key in keys).with_fractions(x)
    length, alpha, overlap = np.array([parameters()[key] for key in keys]).T
    return mix, (length @ x, alpha @ x, 1 / (1 / overlap @ x), mix.mw @ x)


def _at(gas: Gas, state: State) -> Real:
    mix, mixed = gas.once(_blend)
    eta0 = dilute.of_mixture(mix, np.atleast_1d(state.t_k)).reshape(np.shape(state.t_k))
    return eta0 + dense_term(*mixed, state.density, state.p_pa, state.t_k)


def viscosity(gas: Fluid | Fluids, p_pa: Array, t_k: Array, phase: str = "auto") -> Array:
    return np.where(_check_hydrogen(gas), np.nan, evaluate(_at, gas, p_pa, t_k, phase))


def _check_hydrogen(gas: Fluid | Fluids) -> Mask:
    """A mask of the `Fluids` that have too much hydrogen. For a single `Fluid`, that raises NoAnswer."""
    hydrogen = gas.fraction("H2")
    refused = (hydrogen > _MOST_HYDROGEN + _ROUNDING) & (hydrogen < 1 - _ROUNDING)
    if isinstance(gas, Fluid) and refused:
        raise NoAnswer(
            f"the free-volume model reads far high for blends with over {100 * _MOST_HYDROGEN:g} % of hydrogen. "
            "Use GAS_VISC"
        )
    return refused


def remarks(gas: Fluid, p_pa: Array, t_k: Array, phase: str = "auto") -> Iterator[Remark]:
    _check_hydrogen(gas)
    yield from gerg.remarks(gas, p_pa, t_k, phase=phase)
    yield Remark(
        gas.fraction("H2", "He") > _HYDROGEN_WARNED_ABOVE + _ROUNDING and gas.fraction("H2") < 1,
        "the free-volume model does not suit helium or hydrogen blends: use GAS_VISC",
        Status.INACCURATE,
    )
    yield Remark(
        gas.fraction("H2O") > _WATER_WARNED_ABOVE + _ROUNDING,
        "the free-volume model has no parameters for water: use GAS_VISC",
        Status.INACCURATE,
    )


MODEL = Model(
    "the free-volume model",
    viscosity,
    "viscosity",
    Validity((200.0, 500.0), (0.0, 1000 * BAR), f"{gerg.Z.validity.words}; blends up to 10 % of hydrogen"),
    "Allal, Boned and Baylaucq (2001); Polishuk and Yitzhak (2014). The parameters are our own fit to pure fluids",
    {"phase": PHASE},
    remarks,
    takes_many=True,
)
