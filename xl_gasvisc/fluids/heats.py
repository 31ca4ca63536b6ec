"""Heats of combustion of the ideal gas: from formation enthalpies for defined components, and our own fit for cuts."""

import math
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from .components import Component, alkane_key, defined, read_data
from .cuts import LIGHTEST_MW, density_from_mw
from .plus_fraction import Share

_REFERENCE_K = 298.15
_CONDENSATION = (44004.0, -41.8)  # of water from the ideal gas: J/mol at 25 C (CODATA), and its change per K
# Our own fit to pure liquid hydrocarbons, by tools/fitting/heats.py. Each field of `Heat`, per gram, is
# a + b density + c ln M.
CUT_CONSTANTS = ((51830.0, -18885.0, 1315.3), (-1.2987, 0.62283, 0.088494), (0.13982, -0.17179, 0.012676))


class Heat(NamedTuple):
    """The heat of combustion of one mole."""

    net_j: float  # at 25 C
    slope_j_k: float
    water_mol: float  # formed in burning it


@cache
def _table() -> dict[str, Heat]:
    rows = read_data("heats.csv")
    return {row["key"]: Heat(1e3 * float(row["net"]), float(row["slope"]), float(row["water"])) for row in rows}


def counts_as_alkane(part: Component) -> bool:
    """Whether it is a pseudo-component too light for the fit."""
    return not part.is_defined and part.mw < LIGHTEST_MW


def _heat(part: Component) -> Heat:
    if part.is_defined:
        return _table()[part.key]
    if counts_as_alkane(part):
        alkanes = [defined(alkane_key(carbon)) for carbon in range(1, 6)]
        masses, heats = [0, *(c.mw for c in alkanes)], [Heat(0, 0, 0), *map(_heat, alkanes)]
        return Heat(*(float(np.interp(part.mw, masses, field)) for field in zip(*heats, strict=True)))
    density = part.density or density_from_mw(part.mw)
    return Heat(*(part.mw * (a + b * density + c * math.log(part.mw)) for a, b, c in CUT_CONSTANTS))


def gross_and_net(shares: Sequence[Share], t_k: float) -> tuple[float, float]:
    """The heat (J) of burning these moles at a temperature near ambient, with the water formed as liquid and as gas."""
    net_j, slope_j_k, water_mol = (np.array([x for x, _ in shares]) @ [_heat(part) for _, part in shares]).tolist()
    net_j += slope_j_k * (t_k - _REFERENCE_K)
    return net_j + water_mol * (_CONDENSATION[0] + _CONDENSATION[1] * (t_k - _REFERENCE_K)), net_j
