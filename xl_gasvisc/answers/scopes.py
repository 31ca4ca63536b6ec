"""Each function's range and source in words, for help() and the function reference.

A function with a `Model` takes them from it. The others name one of the constants here.
"""

import math
from typing import NamedTuple

from ..constants import BAR
from ..model import Model


class Scope(NamedTuple):
    range: str
    source: str


PHASES = Scope(
    "gases, condensates and oils, as one gas and one liquid; water is left out, and solids are not considered",
    "Peng and Robinson (1976); stability, flash and envelope by Michelsen (1980, 1982). The k_ij are our own choice",
)
STUDIES = Scope(
    "one gas, condensate or oil, and its expansion and depletion at one temperature",
    "Peng and Robinson (1976). The five parameters, their bounds and the weights of the fit are our own choice",
)
COMPONENTS = Scope("any composition", "Our table of components, and correlations for cuts and plus fractions")
HEATS = Scope(
    "any composition; heating values are those of the dry, ideal gas at standard conditions",
    "Heats of combustion from formation enthalpies, and our own fit for cuts; Kay's rule for pseudo-critical constants",
)
OF_EACH_MODEL = Scope("that of each model used", "See each model's own function")
OF_EACH_METHOD = Scope(
    "that of the method's Z and viscosity: GERG_Z and GAS_VISC, BNS_Z and BNS_VISC, or DAK_Z and LGE_VISC",
    "See those functions. The phases are those of the PVT_ functions",
)
OF_EACH_Z = Scope("that of the method's Z: GERG_Z, BNS_Z or DAK_Z", "See those functions")
MIXING = Scope(
    "any two compositions",
    "A balance of moles and mass. Where the plus fractions differ, Pedersen's split brings them to the same cuts",
)
DECKS = Scope(
    "dry gases, wet gases and condensates, within the range of GAS_TABLE's method",
    "GAS_TABLE for a dry gas. For a condensate, Whitson and Torp (1983), on the depletion of PVT_CVD",
)
OF_THAT_FUNCTION = Scope("any call of another function", "That function's stated range, and our own checks")
NO_CALCULATION = Scope("none, since nothing is calculated", "The installed package")


def of_model(model: Model) -> Scope:
    (cold, hot), (low, high), words = model.validity
    temperatures = f"{cold:.0f} to {hot:.0f} K" if math.isfinite(hot) else ""
    pressures = f"{low / BAR:.4g} to {high / BAR:.4g} bara" if math.isfinite(high) else ""
    return Scope("; ".join(filter(None, (temperatures, pressures, words))), model.source)
