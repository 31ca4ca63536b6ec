"""What a deck holds before it is written, in SI."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...cells.errors import Refusal
from ...cells.inputs import Inputs
from ...cells.units import Units
from ...model import Finding, Model
from ...numerics.elementwise import Array
from ..forms import Numbers

Placed = tuple[float | None, Finding]  # with the pressure that it is about, or None if it is about the whole deck


class Tables(NamedTuple):
    """`records` has a list for each keyword. A record is an array with the keyword's columns, and ends with a slash."""

    records: dict[str, list[Array]]
    oil_kg_m3: float | None  # at the surface
    gas_kg_m3: float
    remarks: list[str]  # how they were made
    findings: list[Placed]


def placed_warnings(numbers: Numbers, p_pa: Array) -> Iterator[Placed]:
    for n, found in sorted(numbers.warnings().items()):
        yield from ((float(p_pa[n]), finding) for finding in found)


def in_si(numbers: Numbers, model: Model, p_pa: Array) -> Array:
    """The model's values at these pressures. A deck can have no gap, so one that is missing raises its reason."""
    units = numbers.inputs.units
    for n, refusal in numbers.refusals().items():
        reason = str(refusal).partition(". Use ")[0]  # the model's own remedy is another function
        remedy = "Try" if np.isnan(numbers.values).all() else "Leave that pressure out of p, or try"
        raise Refusal(f"at {shown(p_pa[n], units)}, {reason}. {remedy} another method=", refusal.code)
    return units.of[model.quantity].to_si(np.ravel(numbers.values))


def shown(value: float, units: Units, quantity: str = "pressure") -> str:
    """A pressure or temperature in the call's unit, for a message."""
    unit = units.of[quantity]
    return f"{round(unit.from_si(value), 9):.6g} {unit.name}"


def quote_states(inputs: Inputs, p_pa: Array, t_k: float) -> None:
    """Have `inputs` read these as p and t, so that warnings can quote them."""
    inputs.pressure(inputs.units.of["pressure"].from_si(p_pa))
    inputs.temperature(inputs.units.of["temperature"].from_si(t_k))
