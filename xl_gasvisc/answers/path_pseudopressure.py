"""Pseudopressure as the integral of 2 p / (viscosity Z) for the gas that exists at each pressure on the way.

Below the dew point that gas changes with pressure. The whole fluid's integral would be of a phase that does not exist,
and each equilibrium gas's own integral would give a column whose differences mean nothing.

The way up to the saturation pressure has fixed panels, so no other pressure in the array can affect a result. They are
of equal width in u, where p = psat sin^2(u pi / 2), which makes them narrow at both ends.
"""

from collections.abc import Iterator

import numpy as np

from ..cells.inputs import Inputs
from ..cells.units import read_units
from ..constants import ATM
from ..engine.gas_methods import GasMethod
from ..engine.results import Note
from ..engine.states import States
from ..model import Status
from ..numerics.elementwise import Array
from ..numerics.quadrature import gauss_legendre
from ..phases.peng_robinson import HIGHEST_PA
from ..tables.gases import Gases
from .equilibrium_gas import EquilibriumGas, Splitting
from .forms import Numbers

_PANELS, _NODES = 16, 4
_BROKEN = "the method has no answer for the gas at some lower pressure, so there is no pseudopressure. Try another"


def pseudopressure(gas: EquilibriumGas, method: GasMethod) -> Numbers:
    """In the call's unit. It is the method's own function wherever the gas has been one phase all the way."""
    own = gas.evaluate(method.pseudopressure)
    values, unit, on_path = own.values.copy(), gas.inputs.units.of["pseudopressure"], []
    for line in gas.splittings:
        p_pa, top = gas.p_pa[line.elements], min(line.isotherm.p_pa, HIGHEST_PA)
        splits = gas.has_two_phases[line.elements]
        above = (p_pa >= top * (1 - 1e-6)) & ~splits & ~gas.is_liquid[line.elements]
        if splits.any() or above.any():
            along = unit.from_si(_integral(gas, line, method, top, np.minimum(p_pa, top)))
            at_top = unit.from_si(_at(gas, line, np.array([top])).evaluate(method.pseudopressure).values)
            values[line.elements[splits]] = along[splits]
            values[line.elements[above]] += along[above] - at_top
            on_path.append(line.elements[splits | above])

    def review(thorough: bool) -> Iterator[Note]:
        yield from own.review(thorough)
        yield from (Note(elements, _BROKEN, Status.ERROR) for elements in on_path)

    return Numbers(own.inputs, values, review)


def _at(gas: EquilibriumGas, line: Splitting, p_pa: Array) -> EquilibriumGas:
    """The same fluid and temperature at other pressures, in SI."""
    inputs = Inputs(read_units("SI"))
    states = States(inputs, inputs.pressure(p_pa), inputs.temperature(line.isotherm.t_k), Gases.of([line.reading]))
    return EquilibriumGas(states, gas.match)


def _integral(gas: EquilibriumGas, line: Splitting, method: GasMethod, top: float, p_pa: Array) -> Array:
    """From zero to each of `p_pa`. In each panel, the integrand is the polynomial through its values at the nodes."""
    nodes = np.array([node for node, _ in gauss_legendre(_NODES)])
    angles = (np.arange(_PANELS) + nodes[:, None]) * (np.pi / 2 / _PANELS)
    at_nodes = top * np.sin(angles) ** 2
    rising_p = at_nodes.T.ravel()
    path = _at(gas, line, rising_p)
    resistance = path.evaluate(method.z).values * path.evaluate(method.viscosity).values
    # In a vacuum an oil's gas is too heavy for any method. That part is next to nothing, and takes the first value.
    if rising_p[first := np.argmax(np.isfinite(resistance))] < 2 * ATM:
        resistance[:first] = resistance[first]
    integrand = 2 * at_nodes / resistance.reshape(_PANELS, _NODES).T * top * np.sin(2 * angles) * (np.pi / 2 / _PANELS)
    polynomials = np.polynomial.polynomial
    rising = polynomials.polyint(np.linalg.inv(polynomials.polyvander(nodes, _NODES - 1)) @ integrand)
    before = np.concatenate([[0.0], np.cumsum(rising.sum(axis=0))])
    place = np.arcsin(np.sqrt(p_pa / top)) / (np.pi / 2 / _PANELS)
    panel = np.minimum(place.astype(int), _PANELS - 1)
    return before[panel] + polynomials.polyval(place - panel, rising[:, panel], tensor=False)
