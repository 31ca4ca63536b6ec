"""The gases and states that the benchmarks share."""

from collections.abc import Callable

import numpy as np

from tools.reference.comparing import Column, column
from xl_gasvisc.numerics.elementwise import Array
from xl_gasvisc.tables import argument

GAS = {"C1": 84, "C2": 6, "C3": 2.5, "iC4": 0.5, "nC4": 0.7, "iC5": 0.25, "nC5": 0.2, "nC6": 0.15, "nC7": 0.1}
GAS |= {"N2": 2, "CO2": 3, "H2S": 0.6}
TABLE = tuple((key, float(x)) for key, x in GAS.items())


def unread(work: Callable[[], object]) -> Callable[[], object]:
    """`work`, as if its table had never been seen."""

    def afresh() -> object:
        argument.READ.clear()
        argument.RECOGNISED.clear()
        return work()

    return afresh


def states(count: int, highest: float = 10_000) -> tuple[Array, Array]:
    """psia and F, each state with its own."""
    rng = np.random.default_rng(0)
    return rng.uniform(100, highest, count), rng.uniform(100, 300, count)


def as_cells(*arrays: Array) -> list[Column]:
    return [column(*array.tolist()) for array in arrays]


def in_si(psia: Array, degf: Array) -> list[tuple[float, float]]:
    return list(zip((psia * 6894.757).tolist(), ((degf + 459.67) / 1.8).tolist(), strict=True))
