"""The gas at each state: the whole fluid where that is one phase, and below the dew point the equilibrium gas."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..cells.errors import Refusal
from ..engine.gravities import as_taken_by
from ..engine.phase_warnings import water_notes
from ..engine.reservoir_fluid import Match, ReservoirFluid, isotherm, reservoir_fluid
from ..engine.results import Note
from ..engine.run import run
from ..engine.states import States
from ..model import Model, Status
from ..numerics.elementwise import Array
from ..phases.experiments import Cell, Isotherm
from ..phases.saturation import saturation
from ..tables.gases import Gases, Reading, empty
from .forms import Numbers
from .pvt import NO_SOLUTION, THIRD_PHASE, as_reading

# A spreadsheet hangs while it waits, so the largest call takes seconds.
_MAX_ISOTHERMS = 10_000  # pairs of a fluid and a temperature
_MAX_SPLITTING_ISOTHERMS = 200  # those with a saturation pressure
_MAX_FLASHES = 5_000


class Splitting(NamedTuple):
    """One fluid at a temperature at which it has a saturation pressure."""

    reading: Reading
    fluid: ReservoirFluid
    isotherm: Isotherm
    elements: Array  # the flat indices of its states in the result
    cell: Cell  # at each of them


class EquilibriumGas:
    """The phases of `states`, as masks over the flat result, and any model's value for their gas.

    A gravity has no phases of its own. It counts as one, and its model says whether that is liquid.
    """

    def __init__(self, states: States, match: Match | None) -> None:
        self.inputs, self.match = states.inputs, match
        self.p_pa, self.t_k = (np.broadcast_to(x, self.inputs.shape).ravel() for x in (states.p_pa, states.t_k))
        self.has_two_phases, self.is_liquid, self._failed = np.zeros((3, self.p_pa.size), bool)
        self.splittings = list(self._find_phases(states))
        self.whole = States(self.inputs, states.p_pa, states.t_k, states.gases, states.gravity, is_one_phase=True)

    def _find_phases(self, states: States) -> Iterator[Splitting]:
        batches, flashes = states.by_composition, 0
        _check_count(sum(np.unique(batch.t_k).size for batch in batches), _MAX_ISOTHERMS, "gases times temperatures")
        found = []
        for batch in batches:
            assert batch.reading is not None
            fluid = reservoir_fluid(batch.reading, self.match, self.inputs.units)
            elements, description = states.indices(batch), fluid.cuts.lumped
            conditions = description.at(batch.p_pa, batch.t_k)
            self.is_liquid[elements] = description.is_liquid(description.mix.x[:, None], conditions)
            found += [(batch.reading, fluid, t_k, elements[batch.t_k == t_k]) for t_k in _splitting(fluid, batch.t_k)]
        _check_count(len(found), _MAX_SPLITTING_ISOTHERMS, "gases times temperatures with a dew or bubble point")
        for reading, fluid, t_k, elements in found:
            line = isotherm(fluid.cuts, t_k)
            flashes += int((self.p_pa[elements] < line.p_pa).sum())
            _check_count(flashes, _MAX_FLASHES, "states below a dew or bubble point")
            cell = line.expand(self.p_pa[elements])
            self.has_two_phases[elements] = (cell.gas.moles > 0) & (cell.liquid.moles > 0) | cell.failed
            self.is_liquid[elements], self._failed[elements] = cell.gas.moles == 0, cell.failed
            yield Splitting(reading, fluid, line, elements, cell)

    @cached_property
    def _of_gas(self) -> States:
        """The states of two phases, each with its gas. The others have a fault."""
        readings: list[Reading | Refusal] = [empty()] * self.p_pa.size
        for _, fluid, _, elements, cell in self.splittings:
            for n in np.flatnonzero(self.has_two_phases[elements] & ~cell.failed).tolist():
                readings[elements[n]] = as_reading(fluid.cuts, cell.gas.x[:, n])
        inputs = self.inputs.copy()
        inputs.require((self.has_two_phases & ~self._failed).reshape(inputs.shape), lambda _: NO_SOLUTION)
        return States(inputs, self.whole.p_pa, self.whole.t_k, Gases.of(readings, inputs.shape), is_one_phase=True)

    def evaluate(self, model: Model, options: dict[str, Any] | None = None, given_z: Array | None = None) -> Numbers:
        """The model's value for the gas of each state, or for the liquid if that is all there is."""
        options, splits = options or {}, self.has_two_phases

        def of(states: States, options: dict[str, Any]) -> Numbers:
            states = as_taken_by(model, states)
            if given_z is not None:
                states = states.with_given("given_z", given_z.reshape(self.inputs.shape))
            return Numbers(*run(states, model, options))

        whole = of(self.whole, options)
        gas = of(self._of_gas, options | as_gas(model)) if splits.any() else None

        def review(thorough: bool) -> Iterator[Note]:
            for note in (*whole.review(thorough), *(water_notes(self.whole) if thorough else ())):
                yield note._replace(elements=note.elements[~splits[note.elements]])
            if gas is None:
                return
            yield from (note._replace(elements=note.elements[splits[note.elements]]) for note in gas.review(thorough))
            if thorough:
                yield from self._notes_on_splits
            else:  # the faults of the equilibrium gas are not those of the call's inputs
                reasons = gas.refusals().items()
                yield from (Note(np.array([n]), str(reason), Status.ERROR) for n, reason in reasons if splits[n])

        values = np.where(splits, gas.values, whole.values) if gas else np.ravel(whole.values)
        return Numbers(whole.inputs, values, review)

    @cached_property
    def _notes_on_splits(self) -> list[Note]:
        notes = []
        for _, fluid, line, elements, cell in self.splittings:
            if (split := elements[self.has_two_phases[elements]]).size:
                notes.append(Note(elements[line.has_third_phase(cell, self.p_pa[elements])], *THIRD_PHASE))
                notes += [Note(split, *finding) for finding in fluid.experiment_findings]
        return notes


def as_gas(model: Model) -> dict[str, Any]:
    """The options that give an equilibrium gas its own root: one that is nearly pure has a liquid's too."""
    return {"phase": "gas"} if "phase" in model.options else {}


def _splitting(fluid: ReservoirFluid, t_k: Array) -> list[float]:
    """Those of the temperatures at which the fluid has two phases at some pressure."""
    distinct = np.unique(t_k)
    if distinct.size == 1:  # its isotherm is kept for further calls
        return [] if math.isnan(isotherm(fluid.cuts, float(distinct[0])).p_pa) else distinct.tolist()
    return distinct[~np.isnan(saturation(fluid.cuts.lumped, distinct).p_pa)].tolist()


def _check_count(count: int, most: int, what: str) -> None:
    if count > most:
        raise Refusal(f"the arguments give {count:,} {what}, and the limit is {most:,}. Give fewer")
