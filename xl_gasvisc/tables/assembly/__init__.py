"""Stage 7: each gas from its rows, with the checks on its components and its total. Text ends here too."""

from ..basis import GasBasis
from ..columns import Columns
from ..gases import Choices, Gases
from ..plus_fraction import PlusFraction
from .table_gases import TableGases


def make_gases(columns: Columns, plus: PlusFraction, bases: dict[int, GasBasis], choices: Choices, width: int) -> Gases:
    """`width` counts the columns of the whole range, which may go on beyond the last one in use."""
    table, grid, count = TableGases(columns, plus, bases, choices), columns.profile.grid, len(columns.gases)
    shape = () if count == 1 else (count,) if grid.runs_down else (count, 1)
    spare = width - grid.cells.shape[1], width - max(gas.c for gas in columns.gases if gas) - 1
    gases = Gases(table.reading, shape, spare, table.alike_at_once())
    if len(gases.refusals) == count and len({refusal.code for refusal in gases.refusals.values()}) == 1:
        raise gases.refusals[0]
    return gases
