"""The densities on which the classical viscosity models rest, by the name of their equation of state."""

import math
from collections.abc import Iterator

from ..constants import BAR
from ..fluids.mixture import Fluid, Fluids
from ..model import PHASE, Choice, Model, Remark, Status, Validity
from ..numerics.elementwise import Array
from . import lee_kesler, peneloux, sbwr
from .cubic import PR, PRSV, SRK, takes_liquid_root

_EQUATIONS = {  # the molar volume, and the equation whose cut properties it takes
    "peneloux": (peneloux.volume, "srk"),
    "srk": (SRK.volume, "srk"),
    "pr": (PR.volume, "pr"),
    "prsv": (PRSV.volume, "pr"),
    "sbwr": (sbwr.volume, "srk"),
    "lee-kesler": (lee_kesler.volume, "srk"),
}
_WARNED_ABOVE = 0.05  # our own limit on the mole fraction of components that an equation does not suit
_READS_LOW_FROM_MW = {"srk": 70.0, "pr": 150.0, "prsv": 150.0}


def density(gas: Fluid | Fluids, p_pa: Array, t_k: Array, eos: str = "peneloux", phase: str = "auto") -> Array:
    """kg/m3, with every k_ij zero."""
    volume, cuts_of = _EQUATIONS[eos]
    return 1e-3 * gas.mw / volume(gas.mixture(cuts_of), p_pa, t_k, takes_liquid_root(gas, p_pa, t_k, phase))


def remarks(gas: Fluid, p_pa: Array, t_k: Array, eos: str = "peneloux", phase: str = "auto") -> Iterator[Remark]:
    mix, dense = gas.mixture("srk"), takes_liquid_root(gas, p_pa, t_k, "auto")
    yield Remark(True, f"eos={eos} has no density for this fluid at this state. Use another equation", Status.ERROR)
    yield Remark(
        dense & (gas.fraction("H2O") > _WARNED_ABOVE),
        "these equations do not suit water: use GERG_DENSITY",
        Status.INACCURATE,
    )
    if eos != "peneloux" and mix.heavy @ mix.x > _WARNED_ABOVE:
        text = f"eos={eos} ignores the C7+ fractions' own density, and can be far off. Use eos=peneloux"
        yield Remark(dense, text, Status.INACCURATE)
    elif gas.mw > _READS_LOW_FROM_MW.get(eos, math.inf):
        text = f"eos={eos} reads low for so heavy a liquid, often by 10 % or more. Use eos=sbwr"
        yield Remark(dense, text, Status.INACCURATE)
    if eos == "lee-kesler":
        yield lee_kesler.range_remark(mix, p_pa, t_k)
    if eos == "sbwr":
        text = "eos=sbwr does not suit hydrogen or helium: use GERG_DENSITY"
        yield Remark(gas.fraction("H2", "He") > _WARNED_ABOVE, text, Status.INACCURATE)


MODEL = Model(
    "the classical equations of state",
    density,
    "density",
    Validity((90.0, 1000.0), (0.0, 1000 * BAR)),
    "Soave (1972); Peneloux, Rauzy and Freze (1982); Peng and Robinson (1976); Stryjek and Vera (1986), with kappa1 = "
    "0; Soave (1995), in part reconstructed; Lee and Kesler (1975)",
    {"eos": Choice(tuple(_EQUATIONS)), "phase": PHASE},
    remarks,
    takes_many=True,
)
