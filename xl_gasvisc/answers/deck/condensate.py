"""A condensate's tables by Whitson and Torp's method, JPT 35 (1983) 610.

The gas and the liquid of each stage of a constant volume depletion go through the separators, each by itself.
"""

import numpy as np

from ...cells.errors import NUM, Refusal
from ...engine.gas_methods import GasMethod
from ...engine.phase_viscosity import Method
from ...engine.reservoir_fluid import why_no_saturation
from ...model import Finding, Status
from ...numerics.elementwise import Array
from ..pvt import NO_SOLUTION, THIRD_PHASE
from . import pvtg, pvto
from .surface import Surface
from .tables import Placed, Tables, shown

SAME_PRESSURE = 1e-6  # relative. The first drop of liquid is found this far below the dew point
_NO_LIQUID = Finding("no liquid is left, so PVTO has no row, and PVTG's Rv is below saturation", Status.OK)


def tables(surface: Surface, p_pa: Array, method: GasMethod, liquid: Method | None, trims: bool) -> Tables | None:
    """`p_pa` rises. None if the fluid gives no stock-tank oil, as liquid CO2 does not."""
    isotherm, units = surface.isotherm, surface.units
    whole = surface.products(surface.cuts.feed[:, 0])
    if not whole.oil_m3:
        return None
    dew_pa = _dew_point(surface)
    stages = np.append(p_pa[p_pa < dew_pa * (1 - SAME_PRESSURE)], dew_pa)
    nodes = np.concatenate([stages, p_pa[p_pa > dew_pa * (1 + SAME_PRESSURE)]])
    falling = np.minimum(stages, dew_pa * (1 - SAME_PRESSURE))[::-1]
    cell, _ = isotherm.deplete(falling)
    for p in falling[cell.failed]:
        raise Refusal(f"at {shown(p, units)}, {NO_SOLUTION}", NUM)
    gas_x, liquid_x, has_liquid = cell.gas.x.T[::-1], cell.liquid.x.T[::-1], cell.liquid.moles[::-1] > 0
    if has_liquid.sum() < 2:
        raise Refusal(
            f"no pressure in p has liquid, which forms below {shown(dew_pa, units)}. Add some, or use keyword=pvdg"
        )

    gases = [*map(surface.products, gas_x[:-1]), *[whole] * (1 + nodes.size - stages.size)]
    oils = list(map(pvto.Oil, stages[has_liquid].tolist(), map(surface.products, liquid_x[has_liquid])))
    of_gas, gas_findings = pvtg.records(surface, nodes, gases, method)
    of_oil, oil_findings = pvto.records(surface, oils, float(nodes[-1]), liquid, trims)

    findings: list[Placed] = [(None, finding) for finding in surface.fluid.experiment_findings]
    findings += [(p, THIRD_PHASE) for p in falling[isotherm.has_third_phase(cell, falling)].tolist()]
    findings += [(p, _NO_LIQUID) for p in stages[~has_liquid].tolist()] + gas_findings + oil_findings
    remarks = [
        "Method: Whitson and Torp (1983), on a constant volume depletion by Peng-Robinson. "
        f"Gas Z by {method.z.title}, and gas viscosity by {method.viscosity.title}. "
        f"Oil viscosity {f'by {liquid.model.title}' if liquid else 'as in PVT_CVD'}.",
        f"Separation: {surface.in_words()}.",
        f"The dew point is {shown(dew_pa, units)}. At any higher pressure PVTG has the original gas, "
        "and PVTO's saturated oil is made up, to keep the simulator from extrapolating.",
        "RUNSPEC needs OIL, GAS, DISGAS and VAPOIL.",
    ]
    return Tables({"PVTG": of_gas, "PVTO": of_oil}, *surface.densities(whole), remarks, findings)


def _dew_point(surface: Surface) -> float:
    isotherm = surface.isotherm
    if not isotherm.is_saturable:
        raise Refusal(f"{why_no_saturation(isotherm.p_pa, surface.units)}. Check t and the plus fraction", NUM)
    if not isotherm.is_dew:
        raise Refusal(
            f"the fluid has a bubble point at t, of {shown(isotherm.p_pa, surface.units)}, and GAS_DECK is for gases. "
            "If a dew point was measured, tune the fluid with PVT_TUNE and kind=dew",
            NUM,
        )
    return isotherm.p_pa
