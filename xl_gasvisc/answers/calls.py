"""The two argument lists that most functions share, from raw cells to an answer."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from ..cells.errors import Refusal
from ..cells.inputs import Inputs
from ..cells.options import read_options
from ..cells.units import Unit, read_units
from ..engine.compositions import add_gases
from ..engine.gravities import add_gravity
from ..engine.run import run
from ..engine.states import States
from ..model import Model, Step
from .forms import Numbers, Table


def evaluate(states: States, model: Model, options: dict[str, Any]) -> Numbers:
    return Numbers(*run(states, model, options))


def gas_states(p: Any, t: Any, gas: Any, fractions: tuple[Any, ...], units: Any, ag: Any = None) -> States:
    """The states of a function that takes a gravity or a composition as `gas`."""
    inputs = Inputs(read_units(units))
    return States(inputs, inputs.pressure(p), inputs.temperature(t), *add_gravity(inputs, gas, fractions, ag))


def mix_states(p: Any, t: Any, composition: Any, units: Any) -> States:
    """The states of a function that needs a `composition`."""
    inputs = Inputs(read_units(units))
    return States(inputs, inputs.pressure(p), inputs.temperature(t), add_gases(inputs, composition))


def by_gravity(
    model: Model, p: Any, t: Any, gas: Any, fractions: tuple[Any, ...], units: Any, ag: Any = None, options: Any = None
) -> Numbers:
    chosen = {} if options is None else read_options(options, model.options)
    return evaluate(gas_states(p, t, gas, fractions, units, ag), model, chosen)


def by_composition(model: Model, p: Any, t: Any, composition: Any, units: Any, options: Any) -> Numbers:
    chosen = read_options(options, model.options)
    return evaluate(mix_states(p, t, composition, units), model, chosen)


def with_given_z(model: Model, states: States, options: Any, z: Any) -> Numbers:
    """A viscosity model that can use the user's own Z."""
    if z is not None:
        states = states.with_given(
            "given_z", states.inputs.positive("z", z, "", "Enter a Z above zero, or leave it out", math.nan)
        )
    return evaluate(states, model, read_options(options, model.options))


def with_given_density(model: Model, states: States, options: Any, density: Any) -> Numbers:
    """A composition model that can use a measured density."""
    if density is not None:
        remedy = "Enter a density above zero, or leave it out"
        states = states.with_given(
            "given_density", states.inputs.positive("density", density, "density", remedy, math.nan)
        )
    return evaluate(states, model, read_options(options, model.options))


def at_standard_conditions(model: Model, states: States, options: Any = None) -> Numbers:
    """A result that depends on the standard conditions which go with the units."""
    return evaluate(states, model, read_options(options, model.options) | {"standard": states.inputs.units.standard})


def at_low_pressure(model: Model, t: Any, composition: Any, units: Any, options: Any) -> Numbers:
    inputs = Inputs(read_units(units))
    states = States(inputs, None, inputs.temperature(t), add_gases(inputs, composition))
    return evaluate(states, model, read_options(options, model.options))


def show_steps(model: Model, steps: Callable[..., list[Step]], states: States, options: Any = None) -> Table:
    """One state's intermediate values as rows of label, value and unit."""
    chosen = read_options(options, model.options)
    if (count := math.prod(states.inputs.shape)) != 1:
        raise Refusal(f"steps are shown for one state, and the arguments give {count}. Use single cells")
    result = evaluate(states, model, chosen)
    result.require()
    rows = []
    for label, value, quantity in states.batches()[0].run(steps, chosen):
        unit = states.inputs.units.of.get(quantity) or Unit(quantity)
        rows.append([label, unit.from_si(float(np.ravel(value)[0])), unit.name])
    return Table(rows, lambda: result.warnings().get(0, []))
