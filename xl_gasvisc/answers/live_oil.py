"""An oil's composition at each of its measurements: below the bubble point, that of the equilibrium liquid."""

import math

import numpy as np

from ..cells.errors import NUM, Refusal
from ..engine.reservoir_fluid import ReservoirFluid, isotherm
from ..engine.states import States
from ..numerics.elementwise import Array
from ..tables.gases import Gases, Reading, empty
from .pvt import NO_SOLUTION, as_reading


def with_equilibrium_liquids(states: States, fluid: ReservoirFluid, measured: Array) -> States:
    """`states` with the liquid of `fluid` as each one's composition. Only those that `measured` marks get one."""
    inputs = states.inputs
    p_pa, t_k = (np.broadcast_to(values, inputs.shape).ravel() for values in (states.p_pa, states.t_k))
    readings: list[Reading | Refusal] = [empty()] * math.prod(inputs.shape)
    for temperature in np.unique(t_k[measured]).tolist():
        rows, line = np.flatnonzero(measured & (t_k == temperature)), isotherm(fluid.cuts, temperature)
        cell = line.expand(p_pa[rows])
        for n, row in enumerate(rows.tolist()):
            if cell.failed[n]:
                raise Refusal(f"at {inputs.quote('p', row)}, {NO_SOLUTION}", NUM)
            if line.is_dew and cell.gas.moles[n] and cell.liquid.moles[n]:
                raise Refusal(
                    f"{inputs.quote('p', row)} is below a dew point, where a viscosity could be the gas's or the "
                    "liquid's. Leave those measurements out",
                    NUM,
                )
            readings[row] = as_reading(fluid.cuts, cell.liquid.x[:, n])
    return States(inputs, states.p_pa, states.t_k, Gases.of(readings, inputs.shape))
