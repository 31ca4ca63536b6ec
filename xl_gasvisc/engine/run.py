"""A model run over the states of one call."""

import math
from functools import partial
from typing import Any

import numpy as np

from ..fluids.gravity import GravityGas
from ..model import Model, NoAnswer
from ..numerics.elementwise import Real
from ..numerics.threads import one_thread
from .results import Result
from .review import review
from .states import Batch, States

_SIGNED = ("enthalpy", "joule-thomson")  # every other quantity is above zero


def run(states: States, model: Model, options: dict[str, Any]) -> Result:
    """The model's result at every state, in the call's units. A value that is infinite or impossible becomes NaN."""
    inputs, batches = states.inputs, states.batches(model.takes_many)
    unit, floor = inputs.units.of[model.quantity], -math.inf if model.quantity in _SIGNED else 0.0
    notes = partial(review, states, model, options)
    if not inputs.shape and batches:
        value = unit.from_si(np.asarray(_calculate(model, batches[0], options)).item())
        return Result(inputs, value if floor < value < math.inf else math.nan, notes)
    values = np.full(math.prod(inputs.shape), np.nan)
    for batch in batches:
        for cut, block in batch.blocks():
            with one_thread(0 if states.gravity else np.size(block.p_pa)):
                result = unit.from_si(_calculate(model, block, options))
            is_valid = (result > floor) & (result < math.inf)
            place = cut if batch.elements is None else batch.elements[cut]
            values[place] = result if np.all(is_valid) else np.where(is_valid, result, np.nan)
    return Result(inputs, values, notes)


def _calculate(model: Model, batch: Batch, options: dict[str, Any]) -> Real:
    try:
        return batch.run(model.calculate, options)
    except NoAnswer:
        return math.nan
    except (ArithmeticError, ValueError) as error:
        # Plain floats raise where arrays give NaN. Anything else is a fault of ours, or of the options.
        if not isinstance(batch.gas, GravityGas) or type(error) not in (ValueError, OverflowError, ZeroDivisionError):
            raise
        return math.nan
