"""What is left of the example beside another gas or temperature, also where a shorter table was pasted over it."""

from collections.abc import Sequence
from functools import cache
from typing import Any

from ...cells.grids import used_part
from ...cells.units import read_units
from ...constants import kelvin
from ...fluids.mixture import Fluid
from ..pvt import one_reading
from . import example
from .typed import Typed

_NO_CHANCE = 3  # so many values of a row do not agree with the example's by chance
_TITLES = {"produced": "moles produced", "liquid": "liquid", "z": "Z"}


class Leftovers:
    """Which inputs must not be used: the `dew` point, the `source`, the stages' `results` and their `gases`.

    `named` lists all that is left, for the user.
    """

    def __init__(self, typed: Typed, fluid: Fluid, t_k: float) -> None:
        self.named: list[str] = []
        is_its_gas = _is_the_examples(fluid)
        self._is_example = is_its_gas and abs(t_k - kelvin(example.TEMPERATURE_F)) < 0.3
        for name, text in example.DETAILS.items():
            self._find(f"{name} name (Sample)", typed.texts[name] == text)
        self.dew = self._find("dew point (Sample)", typed.raw_dew == example.DEW_POINT_PSIA)
        row, table = len(example.COMPOSITION), used_part(typed.composition, "composition")[0]
        is_kept = [cells[2:4] for cells in table[row - 1 : row]] == [list(example.COMPOSITION[-1][2:])]
        self._find(f"MW and SG in row {row} (Composition)", is_kept and not is_its_gas)
        self.source = self._find("source (Depletion)", typed.texts["stage_source"] == example.STAGE_SOURCE)
        self.results = self._find_results(typed.raw_depletion)
        self.gases = self._find("gases or their MW (Stages)", _has_its_gases(used_part(typed.stages, "stages")[0]))

    def _find(self, what: str, is_there: bool) -> bool:
        if is_there and not self._is_example:
            self.named.append(what)
        return is_there and not self._is_example

    def _find_results(self, rows: Sequence[Sequence[Any]]) -> list[str]:
        """A row is left if several of its values agree, or one does in a stage where another row's does too."""
        examples = (example.STAGE_PRESSURES_PSIA, *example.STAGE_RESULTS.values())
        agreeing = [_agreeing(row, values) for row, values in zip(rows, examples, strict=True)]
        left = []
        for (name, title), stages in zip(_TITLES.items(), agreeing[1:], strict=True):
            is_shared = any(stages & others for others in agreeing if others is not stages)
            if self._find(f"{title} (Depletion)", len(stages) >= _NO_CHANCE or is_shared):
                left.append(name)
        return left


def _agreeing(cells: Sequence[Any], values: Sequence[float]) -> set[int]:
    """The stages in which the cells hold the example's values. A zero is nobody's own."""
    return {n for n, (cell, value) in enumerate(zip(cells, values, strict=False)) if value and cell == value}


def _has_its_gases(rows: Sequence[Sequence[Any]]) -> bool:
    columns = list(zip(*rows, strict=True))[1:]
    both = zip(example.STAGES["Methane"], example.STAGES["Ethane"], columns, strict=False)
    footers = [cells[1:] for cells in rows[len(example.STAGES) + 1 : len(example.STAGES) + 2]]
    return any(methane in cells and ethane in cells for methane, ethane, cells in both) or any(
        len(_agreeing(cells, example.STAGE_MW)) >= _NO_CHANCE for cells in footers
    )


def _is_the_examples(fluid: Fluid) -> bool:
    """Loosely, so that the example is known however it was typed."""
    its = _example_fluid()
    return abs(fluid.mw / its.mw - 1) < 0.005 and abs(fluid.fraction("C1") - its.fraction("C1")) < 2e-4


@cache
def _example_fluid() -> Fluid:
    table = [[*row, *[None] * (4 - len(row))] for row in example.COMPOSITION]
    return one_reading("PVT_REPORT", table, read_units(None)).fluid
