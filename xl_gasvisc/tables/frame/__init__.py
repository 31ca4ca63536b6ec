"""Stage 2: the columns that hold the components' names, each row's label, and the units beside the amounts."""

from typing import NamedTuple

from ...cells.errors import Refusal
from ...numerics.elementwise import Array
from ..grid import Grid
from ..names.single_name import Name
from ..words.labels import Label
from .blocks import as_one_block
from .labels import NamesByColumn, find_name_columns, label_of_row, names_by_column
from .units import Units, amounts_on_one_scale, find_units

NO_AMOUNTS = "composition: no amounts were found. Select the components together with their amounts"


class Frame(NamedTuple):
    grid: Grid
    name_columns: list[int]
    labels: list[Label]  # of each row
    units: Units
    unit_columns: list[int]
    amounts: Array  # every number as it counts in its column's sum; 0 in the name columns

    @property
    def names(self) -> list[Name | None]:
        return [label.name for label in self.labels]

    @property
    def named_rows(self) -> list[int]:
        return [r for r, label in enumerate(self.labels) if label.name]


def find_frame(grid: Grid, named: NamesByColumn) -> Frame:
    if one_block := as_one_block(grid, named):
        grid, named = one_block, names_by_column(one_block)
    name_columns = find_name_columns(grid, named)
    if len(name_columns) == grid.cells.shape[1]:
        raise Refusal(NO_AMOUNTS)
    labels = [label_of_row(grid, name_columns, r) for r in range(len(grid.cells))]
    units, unit_columns = find_units(grid, name_columns, labels)
    return Frame(
        grid, name_columns, labels, units, unit_columns, amounts_on_one_scale(grid, name_columns, labels, units)
    )
