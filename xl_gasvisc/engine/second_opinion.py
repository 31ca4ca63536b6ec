"""Warns where a gravity method's Z is far from GERG-2008's. That needs the gas to be given as a composition."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..eos.gerg.mapping import QUIETLY_MAPPED, mapped_share
from ..eos.gerg.properties import z_factor
from ..fluids.components import defined
from ..fluids.gravity import GravityGas
from ..fluids.mixture import Fluid, Fluids
from ..model import Model, NoAnswer, Status
from ..numerics.elementwise import Array
from .results import Note
from .states import Batch, States

_Z_TOLERANCE = 0.03  # a larger relative difference gets a warning
# Our own allowance for GERG's error where it only maps the heavy end onto its alkanes: 1 % of Z for each 4 mol %.
_TOLERANCE_PER_MAPPED = 0.25
_C2_TO_C5 = ("C2", "C3", "iC4", "nC4", "neoC5", "iC5", "nC5")
_MIN_RICH_FRACTION = 0.15  # a gas with less C2 to C5 is never called too rich
_REMEDIES = {"z": "Use GERG_Z", "viscosity": "Use GAS_VISC"}


def z_notes(states: States, model: Model, options: dict[str, Any], skip: Array) -> Iterator[Note]:
    """Warnings for the states of a call with compositions, except those whose flat indices are in `skip`."""
    z, deviation = np.full((2, math.prod(states.inputs.shape)), np.nan)
    for batch in states.by_family:
        indices = states.indices(batch)
        z[indices] = _z_used(states, model, options, batch)
        asked = np.isfinite(z[indices]) & ~np.isin(indices, skip)
        assert not isinstance(batch.gas, GravityGas)
        gas = batch.gas.take(asked) if isinstance(batch.gas, Fluids) else batch.gas
        deviation[indices[asked]] = _deviation(z[indices[asked]], gas, batch.p_pa[asked], batch.t_k[asked])
    for batch in states.by_composition:
        assert isinstance(batch.gas, Fluid)
        indices = states.indices(batch)
        tolerance = _Z_TOLERANCE + _TOLERANCE_PER_MAPPED * max(mapped_share(batch.gas) - QUIETLY_MAPPED, 0)
        if (far := abs(deviation[indices]) > tolerance).any():
            indices = indices[far]
            yield _note(model, batch.gas, indices, z[indices], batch.p_pa[far], batch.t_k[far], deviation[indices])


def _z_used(states: States, model: Model, options: dict[str, Any], batch: Batch) -> Array:
    assert states.gravity is not None
    assert model.z_used is not None
    indices = states.indices(batch)

    def spread(values: Any) -> Array:
        return np.broadcast_to(states.inputs.select(values, indices), indices.shape)

    given = {name: spread(values) for name, values in states.given.items()}
    return model.z_used(GravityGas(*map(spread, states.gravity)), batch.p_pa, batch.t_k, **options, **given)


def _note(model: Model, fluid: Fluid, indices: Array, z: Array, p_pa: Array, t_k: Array, deviation: Array) -> Note:
    """The warning for the states of one fluid at which the method's `z` is too far off."""
    # C2 to C5 are the cause if the method would be far closer for a gas of the same gravity without them.
    rich = abs(_deviation(z, _without_rich_end(fluid), p_pa, t_k)) < 0.5 * abs(deviation)
    rich &= fluid.fraction(*_C2_TO_C5) >= _MIN_RICH_FRACTION
    remedy = _REMEDIES.get(model.quantity, "Take this result as rough, or work from GERG_Z")
    texts = {
        index: f"this method's Z is {100 * abs(off):.1f} % {'above' if off > 0 else 'below'} GERG-2008's"
        f"{', as the gas is too rich in C2 to C5 for it' if is_rich else ' for this composition'}. {remedy}"
        for index, off, is_rich in zip(indices.tolist(), deviation.tolist(), rich.tolist(), strict=True)
    }
    return Note(indices, texts.__getitem__, Status.INACCURATE)


def _deviation(z: Array, fluid: Fluid | Fluids, p_pa: Array, t_k: Array) -> Array:
    """Relative to GERG's Z, and NaN where GERG has no opinion."""
    try:
        return z / z_factor(fluid, p_pa, t_k) - 1 if z.size else z
    except NoAnswer:
        return np.full(z.shape, np.nan)


def _without_rich_end(fluid: Fluid) -> Fluid:
    """The fluid with the same moles and mass of methane and octane in place of its C2 to C5."""
    light, heavy = defined("C1"), defined("nC8")
    mass_above_methane = math.fsum(x * (part.mw - light.mw) for x, part in fluid.shares if part.key in _C2_TO_C5)
    octane = mass_above_methane / (heavy.mw - light.mw)
    kept = [(x, part) for x, part in fluid.shares if part.key not in _C2_TO_C5]
    return Fluid([*kept, (fluid.fraction(*_C2_TO_C5) - octane, light), (octane, heavy)])
