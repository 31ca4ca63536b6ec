"""GAS_TABLE: a gas's properties, with a row for each state. The order and number of its columns are permanent."""

import math
from typing import Any

import numpy as np

from ..cells.errors import BLANK, Refusal
from ..cells.grids import check_size, transposed
from ..cells.inputs import Inputs
from ..cells.options import read_options
from ..cells.units import read_units
from ..engine.gas_methods import METHOD_OPTIONS, GasMethod, method_and_states
from ..engine.reservoir_fluid import read_match
from ..engine.states import States
from ..model import Finding, Options, Status
from ..numerics.elementwise import Array
from ..numerics.threads import one_thread
from .equilibrium_gas import EquilibriumGas
from .forms import Numbers, Rows, Table, echo
from .path_pseudopressure import pseudopressure
from .pvt import SHARED_OPTIONS, each_fluid, liquid_method, shared_temperature
from .pvt_limits import without_endless_blanks

OPTIONS: Options = {**METHOD_OPTIONS, **SHARED_OPTIONS}
TITLES = ("Z", "Viscosity", "Density", "Bg", "cg", "Pseudopressure")
GAS, TWO_PHASE, LIQUID = "gas", "two-phase", "liquid"

_WIDTH = len(TITLES) + 4
_IS_LIQUID = Finding("the fluid is liquid at this state", Status.LIQUID)


class Properties:
    """For each state, in flat order: its six `cells`, its `phases` in a word, and its `findings`.

    A cell that has no number is the `Refusal` that says why, or empty text. `given_z` acts on the viscosity alone.
    """

    def __init__(self, gas: EquilibriumGas, method: GasMethod, given_z: Array | None = None) -> None:
        z, viscosity = gas.evaluate(method.z), gas.evaluate(method.viscosity, given_z=given_z)
        bg = gas.evaluate(method.bg, {"standard": gas.inputs.units.standard})
        density, cg = gas.evaluate(method.density), gas.evaluate(method.cg)
        columns = [cells_of(numbers) for numbers in (z, viscosity, density, bg, cg, pseudopressure(gas, method))]
        self.cells: Rows = transposed(columns)
        self.findings: list[list[Finding]] = [[] for _ in self.cells]
        for numbers in (viscosity, z):  # the other four have the warnings of these two
            for n, found in numbers.warnings().items():
                self.findings[n] += found
        self.phases = np.where(gas.has_two_phases, TWO_PHASE, np.where(gas.is_liquid, LIQUID, GAS)).tolist()
        for n, found in enumerate(self.findings):
            if gas.whole.gases is None and any(finding.status is Status.LIQUID for finding in found):
                self.phases[n] = LIQUID
            if self.phases[n] == LIQUID:  # the integral is of a gas
                self.cells[n][-1] = BLANK
                found.append(_IS_LIQUID)
        for n in Numbers.plain(gas.inputs, 0.0).refusals():
            self.phases[n], self.findings[n] = BLANK, []

    def status(self, n: int) -> str:
        if refusals := [cell for cell in self.cells[n] if isinstance(cell, Refusal)]:
            return Status.ERROR.word if any(refusal.code for refusal in refusals) else BLANK
        return max([finding.status for finding in self.findings[n]], default=Status.OK).word


def cells_of(numbers: Numbers) -> list[Any]:
    """The flat result, with a `Refusal` wherever there is no number."""
    cells = np.ravel(numbers.values).tolist()
    for n, refusal in numbers.refusals().items():
        cells[n] = refusal
    return cells


def table(p: Any, t: Any, composition: Any, units: Any, options: Any) -> Table:
    chosen, inputs = read_options(options, OPTIONS), Inputs(read_units(units))
    liquid_method(chosen)  # one options text serves every PVT_ function too, so all of it is checked
    p_pa, t_k = inputs.pressure(without_endless_blanks(p)), inputs.temperature(t)
    method, states = method_and_states(inputs, p_pa, t_k, composition, chosen)
    count, unit_of = math.prod(inputs.shape), inputs.units.of
    check_size((count + 1) * _WIDTH, "the result")
    with one_thread(count):
        found = Properties(equilibrium_gas(states, chosen), method)
    names = [f"p ({unit_of['pressure'].name})", f"t ({unit_of['temperature'].name})", TITLES[0]]
    names += [f"{title} ({unit_of[model.quantity].name})" for title, model in zip(TITLES[1:], method[1:], strict=True)]
    rows: Rows = [[*names, "Phase", "Status"]]
    typed = zip(cells_of(echo(inputs, "pressure", p_pa)), cells_of(echo(inputs, "temperature", t_k)), strict=True)
    for n, state in enumerate(typed):
        status = found.status(n)
        rows.append([*state, *found.cells[n], found.phases[n], status] if status else [BLANK] * _WIDTH)
    return Table(rows, tuple, lambda r, c: found.findings[r - 1] if c > 1 else ())


def equilibrium_gas(states: States, options: dict[str, Any]) -> EquilibriumGas:
    """The gas of `states`, with the fluid matched as the options say."""
    if states.gases is None:
        for key in (key for key in options if key in SHARED_OPTIONS):
            raise Refusal(f"options: {key}= needs a composition, since a gravity says nothing of the phases")
    temperatures = np.concatenate([[], *(batch.t_k for batch in each_fluid("GAS_TABLE", states, options))])
    if not temperatures.size:  # no row is in use yet, or the gas is a gravity
        return EquilibriumGas(states, None)
    return EquilibriumGas(states, read_match(options, states.inputs.units, shared_temperature(temperatures)))
