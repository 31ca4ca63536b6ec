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
    gases = Gases(table.reading, shape, spare, table.alike_at_once(), count == 1 and _lists_other_samples(columns))
    if len(gases.refusals) == count and len({refusal.code for refusal in gases.refusals.values()}) == 1:
        raise gases.refusals[0]
    return gases


def _lists_other_samples(columns: Columns) -> bool:
    """Whether, in a table with a row for each sample, labelled rows with no analysis follow the one that has one."""
    profile, [gas] = columns.profile, columns.gases
    if profile.grid.runs_down or not gas or not profile.headings[gas.c].text:
        return False
    return any(c > gas.c and profile.headings[c].text and not profile.filled[c] for c in profile.columns)
