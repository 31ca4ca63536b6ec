"""PVDG: GAS_TABLE's Bg and viscosity."""

import numpy as np

from ...engine.gas_methods import GasMethod
from ...model import Finding, Status
from ..equilibrium_gas import EquilibriumGas
from .tables import Tables, in_si, placed_warnings

_TWO_PHASE = Finding("there are two phases, and PVDG has only the equilibrium gas", Status.TWO_PHASE)
_LIQUID = Finding("the fluid is liquid at this state", Status.LIQUID)
_UNUSED = Finding("the separators were not used: PVDG counts the whole fluid as surface gas", Status.CHECK_INPUT)


def tables(gas: EquilibriumGas, method: GasMethod, has_separators: bool) -> Tables:
    bg, viscosity = gas.evaluate(method.bg, {"standard": gas.inputs.units.standard}), gas.evaluate(method.viscosity)
    rows = np.column_stack([gas.p_pa, in_si(bg, method.bg, gas.p_pa), in_si(viscosity, method.viscosity, gas.p_pa)])
    density = in_si(gas.evaluate(method.density), method.density, gas.p_pa)
    findings = [*placed_warnings(viscosity, gas.p_pa), *placed_warnings(gas.evaluate(method.z), gas.p_pa)]
    findings += [(p_pa, _TWO_PHASE) for p_pa in gas.p_pa[gas.has_two_phases].tolist()]
    findings += [(p_pa, _LIQUID) for p_pa in gas.p_pa[gas.is_liquid].tolist()]
    findings += [(None, _UNUSED)] * has_separators
    remarks = [
        f"Method: Z by {method.z.title}, and viscosity by {method.viscosity.title}.",
        "The whole fluid counts as surface gas, with any liquid that it would give in a separator.",
    ]
    return Tables({"PVDG": [rows]}, None, float(density[-1] * rows[-1, 1]), remarks, findings)
