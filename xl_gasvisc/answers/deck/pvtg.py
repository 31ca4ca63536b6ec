"""PVTG: Rv is the gas's oil over its surface gas, and Bg its reservoir volume over its surface gas.

The undersaturated rows are our own construction: the same surface gas, with less of its oil.
"""

import numpy as np

from ...cells.inputs import Inputs
from ...constants import R
from ...engine.gas_methods import GasMethod
from ...engine.gravities import as_taken_by
from ...engine.run import run
from ...engine.states import States
from ...numerics.elementwise import Array
from ...phases.separators import Products
from ...tables.gases import Gases
from ..equilibrium_gas import as_gas
from ..forms import Numbers
from ..pvt import as_reading
from .surface import Surface
from .tables import Placed, in_si, placed_warnings, quote_states

_OIL_KEPT = (1.0, 0.5, 0.0)  # the rows of a record, as fractions of the saturated Rv


def records(
    surface: Surface, p_pa: Array, gases: list[Products], method: GasMethod
) -> tuple[list[Array], list[Placed]]:
    """For each saturated gas, rows of p, Rv, Bg and viscosity. A gas that gives no oil has just one."""
    counts = [len(_OIL_KEPT) if gas.oil_m3 else 1 for gas in gases]
    rows = [(gas, kept) for gas, count in zip(gases, counts, strict=True) for kept in _OIL_KEPT[:count]]
    p_pa, t_k = np.repeat(p_pa, counts), surface.isotherm.t_k
    moles = np.array([gas.gas + kept * gas.oil for gas, kept in rows])
    gas_m3, oil_m3 = np.array([(surface.gas_m3(gas), kept * gas.oil_m3) for gas, kept in rows]).T

    inputs = Inputs(surface.units)
    quote_states(inputs, p_pa, t_k)
    readings = Gases.of([as_reading(surface.cuts, each / each.sum()) for each in moles], inputs.shape)
    states, values, findings = States(inputs, p_pa, t_k, readings, is_one_phase=True), [], list[Placed]()
    for model in (method.z, method.viscosity):
        numbers = Numbers(*run(as_taken_by(model, states), model, as_gas(model)))
        values.append(in_si(numbers, model, p_pa))
        findings += placed_warnings(numbers, p_pa)
    z, pa_s = values
    bg = moles.sum(axis=1) * z * R * t_k / p_pa / gas_m3
    return np.split(np.column_stack([p_pa, oil_m3 / gas_m3, bg, pa_s]), np.cumsum(counts)[:-1]), findings
