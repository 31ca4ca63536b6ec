"""The states of one call, in the batches and blocks that a model can take."""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property, partial
from typing import Any, NamedTuple

import numpy as np

from ..cells.inputs import Inputs
from ..fluids.gravity import GravityGas
from ..fluids.mixture import Fluid, Fluids, split_together
from ..numerics.elementwise import Array, Real, pick
from ..tables.gases import Gases, Reading
from .results import Note

_BLOCK = 16_000  # states at a time: the temporaries of a block stay in the processor's cache
_STATES_TO_RUN_ALONE = 200  # with this many states for each gas, it is quicker to run each gas by itself


class Batch(NamedTuple):
    """States that one call of a model can take: their flat indices in the result (None for all), and its arguments."""

    elements: Array | None
    gas: Fluid | Fluids | GravityGas
    p_pa: Real
    t_k: Real
    given: Mapping[str, Real] = {}  # further arguments that vary by state
    reading: Reading | None = None

    def blocks(self) -> Iterator[tuple[slice, "Batch"]]:
        """The batch in pieces that fit the processor's cache, each with its slice of the states."""
        gas = self.gas
        if isinstance(gas, GravityGas):
            size, step = max(map(np.size, (self.p_pa, self.t_k, *self.given.values(), *gas))), _BLOCK
        else:
            size = np.size(self.p_pa)
            parts = 1 if size <= 512 else (gas if isinstance(gas, Fluid) else gas.like).component_count
            step = min(max(8 * _BLOCK // parts, 256), _BLOCK)
        if size <= step:
            yield slice(None), self
            return
        for start in range(0, size, step):
            cut = slice(start, start + step)
            given = {name: pick(x, cut) for name, x in self.given.items()}
            yield cut, Batch(None, _part_of(gas, cut), pick(self.p_pa, cut), pick(self.t_k, cut), given)

    def run(self, function: Callable[..., Any], options: dict[str, Any]) -> Any:
        return function(self.gas, self.p_pa, self.t_k, **options, **self.given)


def _part_of(gas: Fluid | Fluids | GravityGas, cut: slice) -> Fluid | Fluids | GravityGas:
    if isinstance(gas, GravityGas):
        return GravityGas(*(pick(x, cut) for x in gas))
    return gas.take(cut) if isinstance(gas, Fluids) else gas


class States:
    """Pressures, temperatures and gases, read and checked, ready for any model. `inputs` has read every argument.

    A gravity method has `gravity`, and `gases` too if that came from a composition. Dilute gas has no `p_pa`.
    `phase_notes` keeps the outcome of the phase tests, and may be shared by states that differ only in their model.
    `is_one_phase` says that the caller has found the phases itself, so that they need no test.
    """

    def __init__(
        self,
        inputs: Inputs,
        p_pa: Real | None,
        t_k: Real,
        gases: Gases | None,
        gravity: GravityGas | None = None,
        given: Mapping[str, Real] | None = None,
        phase_notes: dict[tuple[str, bytes | None], list[Note]] | None = None,
        is_one_phase: bool = False,
    ) -> None:
        self.inputs, self.t_k, self.gases, self.gravity = inputs, t_k, gases, gravity
        self.is_dilute, self.p_pa = p_pa is None, 1.0 if p_pa is None else p_pa
        self.given, self.is_one_phase = given or {}, is_one_phase
        self.phase_notes = {} if phase_notes is None else phase_notes

    def with_given(self, name: str, values: Real) -> "States":
        """These states with one more argument for the model, such as a given Z. `inputs` must have read it."""
        given = {**self.given, name: values}
        return States(self.inputs, self.p_pa, self.t_k, self.gases, self.gravity, given, None, self.is_one_phase)

    def batches(self, takes_many: bool = False) -> list[Batch]:
        """The states without a fault, in batches. `takes_many` says that the model accepts `Fluids`."""
        if self.gravity is None:
            return self.by_family if takes_many else self.by_composition
        inputs, valid = self.inputs, self.inputs.valid()
        if not inputs.shape and valid is None:
            return [Batch(None, self.gravity, self.p_pa, self.t_k, self.given)]
        if not (math.prod(inputs.shape) if valid is None else valid.size):
            return []
        select = partial(inputs.select, index=valid)
        given = {name: select(values) for name, values in self.given.items()}
        return [Batch(valid, GravityGas(*map(select, self.gravity)), select(self.p_pa), select(self.t_k), given)]

    @cached_property
    def by_composition(self) -> list[Batch]:
        """The valid states of each composition."""
        if self.gases is None:
            return []
        if self.gases.count > 1:
            return self._each_alone(*self._valid_gases())
        valid, gas = self.inputs.valid(), self.gases.reading(0)
        has_states = math.prod(self.inputs.shape) if valid is None else valid.size
        return [self._batch(valid, gas.fluid, gas)] if has_states and isinstance(gas, Reading) else []

    @cached_property
    def by_family(self) -> list[Batch]:
        """The valid states of each family: gases with the same components, which a model can take together."""
        gases = self.gases
        if gases is None or gases.count == 1 or math.prod(self.inputs.shape) >= _STATES_TO_RUN_ALONE * gases.count:
            return self.by_composition
        valid, which = self._valid_gases()
        family, place = np.zeros((2, gases.count), int)
        for n, (members, _) in enumerate(gases.families):
            family[members], place[members] = n, np.arange(members.size)
        batches = []
        for n, chosen in _groups(family[which]):
            members, fluids = gases.families[n]
            if members.size == 1:
                batches += self._each_alone(valid[chosen], which[chosen])
                continue
            for some in np.array_split(chosen, -(-chosen.size // _BLOCK)):
                batches.append(self._batch(valid[some], fluids.take(place[which[some]])))
        return batches

    def _valid_gases(self) -> tuple[Array, Array]:
        """The flat indices of the valid states, and the position of each one's gas."""
        assert self.gases is not None
        valid = self.inputs.valid()
        valid = np.arange(math.prod(self.inputs.shape)) if valid is None else valid
        return valid, self.inputs.select(np.arange(self.gases.count).reshape(self.gases.shape), valid)

    def _each_alone(self, valid: Array, which: Array) -> list[Batch]:
        """A batch for each gas. `valid` and `which` are as `_valid_gases` gives them."""
        assert self.gases is not None
        first: dict[int, int] = {}  # cells with the same text share one reading, and so one batch
        positions, which = np.unique(which, return_inverse=True)
        same = np.array([first.setdefault(id(self.gases.reading(n)), n) for n in positions.tolist()], int)
        groups = [(self.gases.reading(n), chosen) for n, chosen in _groups(same[which])]
        split_together(gas.fluid for gas, _ in groups if isinstance(gas, Reading))
        return [self._batch(valid[chosen], gas.fluid, gas) for gas, chosen in groups if isinstance(gas, Reading)]

    def _batch(self, index: Array | None, gas: Fluid | Fluids, reading: Reading | None = None) -> Batch:
        p_pa, t_k, *given = self._flat if index is None else (values[index] for values in self._flat)
        return Batch(index, gas, p_pa, t_k, dict(zip(self.given, given, strict=True)), reading)

    @cached_property
    def _flat(self) -> list[Array]:
        """p, T and the given arguments, each with one value for every element of the result."""
        arguments = (self.p_pa, self.t_k, *self.given.values())
        if not self.inputs.shape:
            return [np.array([x]) for x in arguments]
        return [np.ascontiguousarray(np.broadcast_to(x, self.inputs.shape)).ravel() for x in arguments]

    def indices(self, batch: Batch) -> Array:
        """The flat indices of a batch's states in the result."""
        return np.arange(math.prod(self.inputs.shape)) if batch.elements is None else batch.elements


def _groups(labels: Array) -> Iterator[tuple[int, Array]]:
    """Each distinct label, and the indices at which it occurs."""
    order = np.argsort(labels, kind="stable")
    present, starts = np.unique(labels[order], return_index=True)
    return zip(present.tolist(), np.split(order, starts[1:]), strict=False)
