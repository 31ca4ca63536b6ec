"""Compositions that have been read."""

import math
from collections.abc import Callable, Sequence
from functools import cache, cached_property
from typing import NamedTuple, TypeVar

import numpy as np

from ..cells.errors import BLANK, Refusal
from ..cells.grids import Shape
from ..fluids.components import PLUS, Component, defined
from ..fluids.mixture import Fluid, Fluids
from ..fluids.plus_fraction import kind_of
from ..numerics.elementwise import Array

Read = TypeVar("Read")


class Choices(NamedTuple):
    """What the user settles, where a table leaves it open."""

    by_mass: bool | None = None
    column: int | None = None  # of the amounts, from 0


class Line(NamedTuple):
    typed: str
    part: Component
    x: float


class Reading(NamedTuple):
    """One gas, and how it was read."""

    fluid: Fluid
    lines: list[Line]
    total: float
    basis: str
    notes: list[str]  # routine estimates
    doubts: tuple[str, ...] = ()  # what could move a result by 1 %


class Family(NamedTuple):
    """Gases with the same components: their positions among the `Gases`, and the gases in that order."""

    members: Array
    fluids: Fluids


class Gases:
    """One gas, or a row, column or block of them. A gas that gives no numbers is the `Refusal` that says why.

    Those in the family `plain` were made all at once, and get a `Reading` of their own only when somebody asks for it.
    A range may end in empty lines, kept for further samples. `spare` holds the numbers of them that would make sense.
    One gas goes with every state, unless it `is_first_of_list`: then the spare lines are other samples.
    """

    def __init__(
        self,
        read: Callable[[int], Reading | Refusal],
        shape: Shape = (),
        spare: tuple[int, ...] = (),
        plain: Family | None = None,
        is_first_of_list: bool = False,
    ) -> None:
        self.reading, self.shape, self.spare, self.plain = cache(read), shape, spare, plain
        self.is_first_of_list = is_first_of_list
        self.count = math.prod(shape)
        others = range(self.count) if plain is None else np.delete(np.arange(self.count), plain.members).tolist()
        self.others = {n: self.reading(n) for n in others}
        self.refusals = {n: gas for n, gas in self.others.items() if isinstance(gas, Refusal)}

    @classmethod
    def of(cls, readings: Sequence[Reading | Refusal], shape: Shape = (), spare: tuple[int, ...] = ()) -> "Gases":
        return cls(lambda n: readings[n], shape, spare)

    @property
    def readings(self) -> list[Reading | Refusal]:
        return [self.reading(n) for n in range(self.count)]

    def require_one(self) -> None:
        """Raise the weightiest reason, if no gas at all has numbers."""
        if len(self.refusals) == self.count:
            worst = max(self.refusals.values(), key=lambda refusal: bool(refusal.code))
            raise Refusal(str(worst), worst.code)

    def fitted(self, shape: Shape) -> "Gases":
        """With the spare lines as empty gases, if that makes the gases as many as the states of this `shape`."""
        axis = 2 if self.shape[1:] == (1,) or self.is_first_of_list else 1
        missing = shape[-axis] - self.count if len(shape) >= axis else 0
        if not (self.shape or self.is_first_of_list) or not missing or missing not in self.spare:
            return self
        blank, wider = empty(), (shape[-axis], 1)[:axis]
        return Gases(lambda n: self.reading(n) if n < self.count else blank, wider, (), self.plain)

    @cached_property
    def families(self) -> list[Family]:
        """Every gas that has numbers, in one family or another.

        Built-in components may be absent from some members, and each may have its own MW and SG of the plus fraction.
        """
        groups: dict[frozenset[Component], dict[int, Fluid]] = {}
        for n, gas in self.others.items():
            if isinstance(gas, Reading):
                own = [part for _, part in gas.fluid.shares if not part.is_defined or part is not defined(part.key)]
                is_one_plus = sum(part.family == PLUS for part in own) == 1
                groups.setdefault(frozenset(map(kind_of, own) if is_one_plus else own), {})[n] = gas.fluid
        found = [Family(np.array(list(group)), Fluids.of(list(group.values()))) for group in groups.values()]
        return [self.plain, *found] if self.plain else found


def empty() -> Refusal:
    return Refusal("composition is empty. Give components and amounts", BLANK)


def or_refusal(read: Callable[..., Read], *arguments: object) -> Read | Refusal:
    """What `read` returns, or the `Refusal` that it raises, so that one bad gas spoils no other."""
    try:
        return read(*arguments)
    except Refusal as refusal:
        return Refusal(str(refusal), refusal.code)  # without its traceback, which would keep the frames alive
