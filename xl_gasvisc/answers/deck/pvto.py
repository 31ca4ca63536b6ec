"""PVTO: Rs is the liquid's surface gas over its oil, and Bo its reservoir volume over its oil.

The undersaturated rows are the same liquid, compressed. The record above the dew point is our own construction.
"""

from typing import NamedTuple

import numpy as np

from ...cells.errors import NUM, Refusal
from ...engine.phase_viscosity import Method, Viscosities
from ...model import Finding, Status
from ...numerics.elementwise import Array
from ...phases.experiments import Phase
from ...phases.separators import Products
from ..forms import NO_ANSWER
from .checks import rises
from .surface import Surface
from .tables import Placed, shown

_ROWS = 5  # of a record, at equal steps from its bubble point
_REACH = 1.1  # to this multiple of the highest bubble point
_SWELLING = 1.01  # the added record's Bo is at least this multiple of the last one's,
_MORE_GAS = 0.02 * 1.25 ** np.arange(30)  # with the least of these amounts of gas, in moles for each mole of liquid
_LEFT_OUT = Finding("PVTO has no row, since Rs or Bo does not rise. The oil there is interpolated", Status.INACCURATE)


class Oil(NamedTuple):
    """A saturated liquid."""

    p_pa: float
    products: Products


def records(
    surface: Surface, oils: list[Oil], top_pa: float, method: Method | None, trims: bool
) -> tuple[list[Array], list[Placed]]:
    """For each oil, and one more at `top_pa` if they end below it, rows of Rs, p, Bo and viscosity."""
    for oil in (oil for oil in oils if not oil.products.oil_m3):
        place = shown(oil.p_pa, surface.units)
        raise Refusal(f"the liquid at {place} gives no oil. Add a separator, or use keyword=pvdg", NUM)
    kept, findings = oils[:1], list[Placed]()
    for oil in oils[1:]:
        # A lean condensate's first drops are so heavy that they dissolve less gas than those at a lower pressure.
        pair = np.array([_rs_and_bo(surface, each) for each in (kept[-1], oil)]).T
        if trims and not all(map(rises, pair)):
            findings.append((oil.p_pa, _LEFT_OUT))
        else:
            kept.append(oil)
    if kept[-1].p_pa < top_pa:
        kept.append(_swollen(surface, kept[-1], top_pa))

    p_pa = np.linspace([oil.p_pa for oil in kept], _REACH * top_pa, _ROWS).T.ravel()
    moles = np.array([oil.products.gas + oil.products.oil for oil in kept]).T.repeat(_ROWS, axis=1)
    gas_m3, oil_m3 = np.repeat([(surface.gas_m3(each), each.oil_m3) for _, each in kept], _ROWS, axis=0).T
    volume = _volume(surface, moles, p_pa)
    liquid = Phase(np.ones(p_pa.size), moles / moles.sum(axis=0), volume / moles.sum(axis=0))
    viscosities = Viscosities(surface.cuts, liquid, "liquid", p_pa, surface.isotherm.t_k, method)
    for n, p in enumerate(p_pa.tolist()):
        found = list(viscosities.findings(n))
        if np.isnan(viscosities.pa_s[n]):
            reason = next((text for text, status in found if status is Status.ERROR), NO_ANSWER)
            raise Refusal(f"the oil has no viscosity at {shown(p, surface.units)}: {reason}", NUM)
        if p <= top_pa:
            findings += [(p, Finding(f"oil viscosity: {text}", s)) for text, s in found if s is not Status.ERROR]
    return np.split(np.column_stack([gas_m3 / oil_m3, p_pa, volume / oil_m3, viscosities.pa_s]), len(kept)), findings


def _volume(surface: Surface, moles: Array, p_pa: Array) -> Array:
    """m3 of each column of `moles`, as one phase in the reservoir."""
    description, total = surface.cuts.lumped, moles.sum(axis=0)
    conditions = description.at(p_pa, np.full(p_pa.size, surface.isotherm.t_k))
    return total * description.volume(surface.cuts.joined(moles / total), conditions)


def _rs_and_bo(surface: Surface, oil: Oil) -> tuple[float, float]:
    gas, liquid, oil_m3 = oil.products
    volume = _volume(surface, (gas + liquid)[:, None], np.array([oil.p_pa]))
    return surface.gas_m3(oil.products) / oil_m3, float(volume[0]) / oil_m3


def _swollen(surface: Surface, last: Oil, top_pa: float) -> Oil:
    """The last oil with just enough more of its own gas that Bo goes on rising.

    A simulator asks for a saturated oil even where there is none. Its own extrapolation can give a negative Bo.
    """
    gas, least_bo = last.products.gas, _SWELLING * _rs_and_bo(surface, last)[1]
    if not gas.sum():
        raise Refusal("the liquid holds no gas at any pressure in p. Add some nearer to the dew point", NUM)
    for more in _MORE_GAS:
        oil = Oil(top_pa, last.products._replace(gas=gas * (1 + more / gas.sum())))
        if _rs_and_bo(surface, oil)[1] > least_bo:
            break
    return oil
