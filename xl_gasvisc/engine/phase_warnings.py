"""Warnings that a fluid is in two phases, or liquid, or not in the phase that was asked for."""

import math
from collections.abc import Iterator

import numpy as np

from ..eos.cubic import PR, is_liquid, takes_liquid_root
from ..fluids.gravity import GravityGas
from ..fluids.mixture import Fluid
from ..model import Status
from ..numerics.elementwise import Array
from ..phases.many_fluids import splits_each
from .results import Note
from .states import States

_TWO_PHASE = "probably two-phase at this state, and the model assumes one phase"
_ONLY_WATER = "two-phase only because water may condense at this state. Without it, {} one phase"


def phase_notes(states: States, phase: str) -> list[Note]:
    """They are kept in `states`, so that compared models share one test."""
    valid = states.inputs.valid()
    key = phase, None if valid is None else valid.tobytes()
    if key not in states.phase_notes:
        with np.errstate(all="ignore"):
            states.phase_notes[key] = [note for note in _notes(states, phase) if note.elements.size]
    return states.phase_notes[key]


def water_notes(states: States) -> list[Note]:
    """The warnings that water may condense, for a caller that has found the phases of the dry fluid itself."""
    if not any(batch.reading and batch.reading.fluid.fraction("H2O") for batch in states.by_composition):
        return []
    return [note for note in phase_notes(states, "auto") if note.status is Status.TWO_PHASE and note.text != _TWO_PHASE]


def _notes(states: States, phase: str) -> Iterator[Note]:
    liquid, is_other_phase = _one_phase_tests(states, phase)
    batches = [(batch.reading.fluid, batch, states.indices(batch)) for batch in states.by_composition if batch.reading]
    splits = np.zeros(liquid.shape, bool)
    wet = []
    for (fluid, batch, indices), found in zip(
        batches, splits_each([(fluid, batch.p_pa, batch.t_k) for fluid, batch, _ in batches]), strict=True
    ):
        splits[indices] = found
        if fluid.fraction("H2O") and found.any():
            dry = Fluid(share for share in fluid.shares if share[1].key != "H2O")
            wet.append(((dry, batch.p_pa[found], batch.t_k[found]), indices[found]))

    liquid_without_water = np.zeros(liquid.shape, bool)
    splits_without_water = splits.copy()
    for ((dry, p_pa, t_k), indices), found in zip(wet, splits_each([case for case, _ in wet]), strict=True):
        splits_without_water[indices] = found
        yield Note(indices[~found], _only_water(dry), Status.TWO_PHASE)
        if (liquid[indices] & ~found).any():
            liquid_without_water[indices] = ~found & is_liquid(*PR.reduced(dry.mixture("pr"), p_pa, t_k))
    yield Note(np.flatnonzero(splits_without_water), _TWO_PHASE, Status.TWO_PHASE)
    liquid &= ~splits | liquid_without_water
    yield Note(np.flatnonzero(liquid), "the fluid is liquid at this state", Status.LIQUID)
    yield Note(
        np.flatnonzero(is_other_phase), f"phase={phase} is not the stable phase at this state", Status.CHECK_INPUT
    )


def _only_water(dry: Fluid) -> str:
    has_hydrocarbons = any(part.family != "inorganic" for _, part in dry.shares)
    return _ONLY_WATER.format("the hydrocarbons are" if has_hydrocarbons else "the fluid is")


def _one_phase_tests(states: States, phase: str) -> Array:
    """Two masks over the result: where the fluid as one phase is liquid, and where `phase` is not the stable one."""
    masks = np.zeros((2, math.prod(states.inputs.shape)), bool)
    for batch in states.by_family:
        for cut, (_, gas, p_pa, t_k, *_) in batch.blocks():
            assert not isinstance(gas, GravityGas)
            indices = states.indices(batch)[cut]
            a, b = PR.reduced(gas.mixture("pr"), p_pa, t_k)
            masks[0, indices] = is_liquid(a, b)
            if phase != "auto":
                is_other = takes_liquid_root(gas, p_pa, t_k, "auto") != (phase == "liquid")
                masks[1, indices] = is_other & PR.has_loop(a, b)
    return masks
