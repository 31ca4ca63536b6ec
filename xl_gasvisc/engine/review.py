"""Gathers the warnings and reasons for a result. This runs only when GAS_CHECK or an exception needs them."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from ..cells.inputs import Inputs
from ..fluids.gravity import GravityGas
from ..model import Model, NoAnswer, Remark, Status
from .estimates import reading_findings, split_findings
from .gravities import gas_notes
from .phase_warnings import phase_notes
from .results import Note
from .second_opinion import z_notes
from .states import Batch, States

ROUNDING = 1e-9  # a limit typed in other units must count as inside


def review(states: States, model: Model, options: dict[str, Any], thorough: bool) -> Iterator[Note]:
    """The model's own notes, and if `thorough` all the others."""
    for batch in states.batches():
        yield from _model_notes(states, batch, model, options)
    if not thorough:
        return
    yield from _range_notes(states, model)
    yield from gas_notes(states)
    needs_test = states.gases and not states.is_dilute and not states.is_one_phase
    phases = phase_notes(states, options.get("phase", "auto")) if needs_test else []
    yield from phases
    if model.z_used and states.gases:
        split = [note.elements for note in phases if note.status is Status.TWO_PHASE]
        yield from z_notes(states, model, options, np.concatenate([[], *split]))  # two phases have no one Z
    for batch in states.by_composition:
        assert batch.reading is not None
        findings = [*reading_findings(batch.reading), *(() if states.gravity else split_findings(batch.reading.fluid))]
        yield from (Note(states.indices(batch), *finding) for finding in findings)


def _model_notes(states: States, batch: Batch, model: Model, options: dict[str, Any]) -> Iterator[Note]:
    """The model's remarks on a batch, as notes on the elements of the result."""
    indices = states.indices(batch)
    for cut, block in batch.blocks():
        with np.errstate(all="ignore"):
            found = list(_model_remarks(model, options, block))
        for where, text, status in found:
            if where is True:
                yield Note(indices[cut], text, status)
            elif where is not False and np.count_nonzero(where):
                yield Note(indices[cut][np.broadcast_to(where, indices[cut].shape)], text, status)


def _range_notes(states: States, model: Model) -> Iterator[Note]:
    inputs, valid = states.inputs, model.validity
    limits = (("p", "pressure", states.p_pa, valid.p_pa), ("t", "temperature", states.t_k, valid.t_k))
    for name, quantity, values, (low, high) in limits:
        unit = inputs.units.of[quantity]
        sides = (("below", low, values < low * (1 - ROUNDING)), ("above", high, values > high * (1 + ROUNDING)))
        for side, limit, outside in sides:
            tail = f"is {side} {unit.from_si(limit):.6g} {unit.name}, outside the validated range of {model.title}"
            index = np.flatnonzero(np.broadcast_to(outside, inputs.shape))
            yield Note(index, partial(_quoted, inputs, name, tail), Status.OUT_OF_RANGE)


def _quoted(inputs: Inputs, name: str, tail: str, index: int) -> str:
    return f"{inputs.quote(name, index)} {tail}"


def _model_remarks(model: Model, options: dict[str, Any], batch: Batch) -> Iterator[Remark]:
    if isinstance(batch.gas, GravityGas):  # as arrays, which do not raise at absurd states
        p_pa, t_k, *fields = np.broadcast_arrays(*map(np.atleast_1d, (batch.p_pa, batch.t_k, *batch.gas)))
        batch = batch._replace(gas=GravityGas(*fields), p_pa=p_pa, t_k=t_k)
    try:
        yield from batch.run(model.remarks, options) if model.remarks else ()
    except NoAnswer as reason:
        yield Remark(True, str(reason), Status.ERROR)
