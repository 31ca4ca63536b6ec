"""The `gas, co2, h2s, n2, h2, ag` arguments of the gravity methods."""

import math
from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ..cells.errors import NUM, VALUE
from ..cells.inputs import Inputs
from ..fluids.gravity import NO_HYDROCARBON, GravityGas, by_gravity, foreign
from ..model import Model, Status
from ..numerics.elementwise import Real, is_zero, where
from ..tables.gases import Gases, Reading
from .compositions import HEAVIEST_SG, add_gases, is_composition
from .results import Note
from .states import States

FRACTIONS = ("co2", "h2s", "n2", "h2")
TOO_LIGHT = 0.98  # a gravity below this fraction of the lightest possible with those inerts is refused
ROUNDED = 0.995  # below this it gets a warning; rounding, or another molar mass of air, explains no more
_MOST_FOREIGN = 0.05  # our own limit on the O2, Ar, CO and water that may be counted as hydrocarbon
_FOREIGN_WARNED_ABOVE = 0.01  # more of them could move Z by 1 %


def add_gravity(
    inputs: Inputs, gas: Any, raw_fractions: tuple[Any, ...], raw_ag: Any
) -> tuple[Gases | None, GravityGas]:
    """Read those arguments: the compositions, if that is what was given, and the gas as a gravity method takes it."""
    gases = add_gases(inputs, gas) if is_composition(gas) else None
    sg = 0.0 if gases else inputs.number("gas", gas)
    fractions = [
        0.0 if raw is None else inputs.number(name, raw, default=0.0)
        for name, raw in zip(FRACTIONS, raw_fractions, strict=True)
    ]
    ag = math.nan if raw_ag is None else inputs.flag("ag", raw_ag)
    ag_is_blank = ag != ag  # true of NaN, in a float or an array
    for name, z in zip(FRACTIONS, fractions, strict=True):
        if gases:
            inputs.require(z == 0, partial(_beside_composition, inputs, name), VALUE)
        elif not is_zero(z):
            inputs.require((z >= 0) & (z <= 1), partial(_not_a_fraction, inputs, name, z))
    if gases:
        derived = from_compositions(inputs, gases)
        return gases, derived._replace(ag=where(ag_is_blank, derived.ag, ag))
    co2, h2s, n2, h2 = fractions
    gravity = GravityGas(sg, co2, h2s, n2, h2, 0.0, where(ag_is_blank, 0.0, ag))
    _check_gravity(inputs, gravity)
    return None, gravity


def as_taken_by(model: Model, states: States) -> States:
    """The states in the form that the model takes: for a gravity method, with their compositions as gravities."""
    if not model.z_used or states.gases is None:
        return states
    inputs = states.inputs.copy()
    gravity = from_compositions(inputs, states.gases)
    return States(
        inputs, states.p_pa, states.t_k, states.gases, gravity, states.given, states.phase_notes, states.is_one_phase
    )


def gas_notes(states: States) -> Iterator[Note]:
    """Warnings about the `gas` argument of a gravity method."""
    if states.gravity is not None:
        yield from _foreign_notes(states) if states.gases else _gravity_notes(states.inputs, states.gravity)


def _beside_composition(inputs: Inputs, name: str, i: int) -> str:
    return f"{inputs.quote(name, i)} stands beside a composition, which has its own. Leave {name} out"


def _not_a_fraction(inputs: Inputs, name: str, z: Real, i: int) -> str:
    value = inputs.at(z, i)
    advice = f"If it is in percent, enter {value / 100:.6g} or {value:.6g}%" if 1 < value <= 100 else "Check it"
    return f"{inputs.quote(name, i)} is no mole fraction, which runs from 0 to 1. {advice}"


def _check_gravity(inputs: Inputs, gas: GravityGas) -> None:
    total, lightest = gas.inerts()[0], gas.lightest_sg()
    inputs.require(
        total <= 1 + NO_HYDROCARBON,
        lambda i: f"co2, h2s, n2 and h2 total {inputs.at(total, i):.6g}, above 1. Enter mole fractions, not percent",
    )
    ignored = (total >= 1 - NO_HYDROCARBON) & (gas.sg >= 0)  # with no hydrocarbon, the fractions fix the gravity
    inputs.require(
        (gas.sg >= TOO_LIGHT * lightest) | ignored,
        lambda i: (
            f"{inputs.quote('gas', i)} is impossible: no gas with these fractions is that light; the lightest has "
            f"gravity {inputs.at(lightest, i):.4g}. Give the whole gas's gravity, and fractions, not percent"
        ),
    )
    inputs.require(
        gas.sg <= HEAVIEST_SG,
        lambda i: f"{inputs.quote('gas', i)} is no gas gravity (air = 1). If it is a molar mass, divide it by 28.97",
    )


def _gravity_notes(inputs: Inputs, gas: GravityGas) -> Iterator[Note]:
    lightest, pure = gas.lightest_sg(), gas.inerts()[0] >= 1 - NO_HYDROCARBON
    unused = where(pure, abs(gas.sg - lightest) > (1 - TOO_LIGHT) * lightest, gas.sg < ROUNDED * lightest)
    yield Note(
        np.flatnonzero(np.broadcast_to(unused, inputs.shape)),
        lambda i: f"{inputs.quote('gas', i)} does not fit the fractions, which imply {inputs.at(lightest, i):.4g}",
        Status.CHECK_INPUT,
    )


def from_compositions(inputs: Inputs, gases: Gases) -> GravityGas:
    """The compositions as a gravity method takes them. One with too much O2, Ar, CO or water gets a fault."""

    def too_much_foreign(i: int) -> str:
        gas = gases.reading(int(inputs.at(np.arange(gases.count).reshape(gases.shape), i)))
        assert isinstance(gas, Reading)
        return f"the gas has {_share(foreign(gas.fluid))}, which a gravity method does not know. Use GAS_VISC or GERG_Z"

    if not gases.shape and isinstance(gas := gases.reading(0), Reading):
        inputs.require(sum(foreign(gas.fluid).values()) <= _MOST_FOREIGN, too_much_foreign, NUM)
        return by_gravity(gas.fluid)
    fields, foreign_fraction = np.zeros((len(GravityGas._fields), gases.count)), np.zeros(gases.count)
    for members, fluids in gases.families:
        fields[:, members], foreign_fraction[members] = by_gravity(fluids), sum(foreign(fluids).values())
    inputs.require(foreign_fraction.reshape(gases.shape) <= _MOST_FOREIGN, too_much_foreign, NUM)
    return GravityGas(*fields.reshape(-1, *gases.shape))


def _share(found: dict[str, float]) -> str:
    """Such as `6 % of O2 and Ar`."""
    return f"{100 * sum(found.values()):.3g} % of {' and '.join(found)}"


def _foreign_notes(states: States) -> Iterator[Note]:
    for batch in states.by_composition:
        if batch.reading and (found := foreign(batch.reading.fluid)):
            status = Status.CHECK_INPUT if sum(found.values()) > _FOREIGN_WARNED_ABOVE else Status.OK
            yield Note(states.indices(batch), f"{_share(found)} was counted as hydrocarbon of the same mass", status)
