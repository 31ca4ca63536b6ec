"""The `measured` argument, and the deviations of a model from it."""

import math
from typing import Any, NamedTuple

import numpy as np

from ..cells.errors import NUM, Refusal
from ..cells.grids import Shape
from ..cells.inputs import Inputs
from ..cells.units import Units
from ..numerics.elementwise import Array
from .forms import Numbers


class Measurements(NamedTuple):
    """Measured viscosities, one for each state, in the call's unit."""

    present: Array  # False where the cell is blank
    numbers: Numbers

    def values(self) -> Array:
        """Those that are present. Raises the first one's fault, if any is bad."""
        self.numbers.require(self.present)
        return self.numbers.values[self.present]


def read_measured(raw: Any, units: Units, states: Shape) -> Measurements:
    inputs = Inputs(units)
    pa_s = inputs.positive(
        "measured", raw, "viscosity", "A viscosity is above zero: leave a missing one blank", math.nan
    )
    given, needed = ([size for size in shape if size != 1] for shape in (inputs.shape, states))
    if given != needed:  # a row may stand for a column
        raise Refusal(
            f"measured has {math.prod(inputs.shape)} cells for {math.prod(states)} states. "
            "Give one for each state, and leave the missing ones blank"
        )
    numbers = Numbers.plain(inputs, units.of["viscosity"].from_si(pa_s))
    return Measurements(~inputs.blanks("measured").ravel(), numbers)


def aad_and_bias(calculated: Array, measured: Array) -> tuple[float, float]:
    """The mean absolute and the mean deviation, in percent."""
    with np.errstate(all="ignore"):
        deviation = 100 * (calculated / measured - 1)
        result = float(np.abs(deviation).mean()), float(deviation.mean())
    if not math.isfinite(result[0]):
        raise Refusal("measured is out of all proportion to the model. Check it and its unit", NUM)
    return result
