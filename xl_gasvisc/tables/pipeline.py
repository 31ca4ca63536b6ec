"""A composition in a range: the stages in order."""

import re
from typing import Any, NamedTuple

import numpy as np

from ..cells.errors import Refusal, pass_on_error, show
from ..cells.grids import Shape
from .assembly import make_gases
from .basis import find_bases
from .columns import Columns, find_columns
from .columns.profile import ColumnProfile
from .frame import NO_AMOUNTS, find_frame
from .frame.labels import NamesByColumn, names_by_column
from .gases import Choices, Gases, empty
from .grid import Grid, read_grid
from .plus_fraction import PlusFraction, find_plus_fraction
from .rows import find_rows
from .words.amounts import read_amount
from .words.headings import read_heading

_HAS_NUMBER = re.compile(r"\d[.,]\d|\s\d+\s")  # as an amount within a line of text has, and `Sample 1` has not


class Table(NamedTuple):
    """The gases of a range, and what is needed to show how it was read."""

    columns: Columns
    plus: PlusFraction
    gases: Gases


def _read_one_way(grid: Grid, named: NamesByColumn, width: int, choices: Choices) -> Table:
    """Stages 2 to 7, with the components running down the grid."""
    frame = find_frame(grid, named)
    rows = find_rows(frame)
    columns = find_columns(frame, rows, choices.column)
    if not columns.gases or not rows.components:
        raise _why_none(columns.profile)
    plus = find_plus_fraction(columns)
    bases = find_bases(columns)
    gases = make_gases(columns, plus, bases, choices, width)
    return Table(columns, plus, gases)


def read_table(rows: list[list[Any]], shape: Shape, choices: Choices) -> Table:
    """Components run along the line with the most names. If that gives no gas, the other way is tried.

    `shape` is that of the whole range, of which `rows` is the part in use.
    """
    down = read_grid(rows)
    ways = [(grid, names_by_column(grid)) for grid in (down, down.turned())]
    ways.sort(key=lambda way: _likelihood(*way), reverse=True)
    most, fewer = (_likelihood(*way)[0] for way in ways)
    if not most and _is_only_a_header(down):
        raise empty()
    refusals = []
    for grid, named in ways[: 2 if fewer == most or fewer > 2 else 1]:
        try:
            return _read_one_way(grid, named, (1, 1, *shape)[-1 if grid.runs_down else -2], choices)
        except Refusal as refusal:
            refusals.append(refusal)
    for cell in () if most else down.cells[down.errors]:
        pass_on_error(cell, "composition")
    raise next((refusal for refusal in refusals if str(refusal) != NO_AMOUNTS), refusals[0])


def _is_only_a_header(grid: Grid) -> bool:
    """Whether it is a template in which nothing is filled in yet."""
    headings = (read_heading(grid.text(r, c)) for r, c in np.argwhere(grid.words).tolist()[:50])
    labels = [grid.text(r, 0) for r in np.flatnonzero(grid.words[:, 0]).tolist()[1:50]]
    has_numbers = grid.values.any() or grid.errors.any() or any(map(_HAS_NUMBER.search, labels))
    return not has_numbers and any(heading.names_components or heading.states_basis for heading in headings)


def _likelihood(grid: Grid, named: NamesByColumn) -> tuple[int, int]:
    """The most names in one column, and how many names have a number right after them."""
    followed = sum(np.count_nonzero(grid.values[list(names), c + 1 : c + 2]) for c, names in named.items())
    return max((len({name.key for name in names.values()}) for names in named.values()), default=0), int(followed)


def _why_none(profile: ColumnProfile) -> Refusal:
    """A template whose amounts are still empty gives empty results. Anything else has a reason."""
    grid, rows = profile.grid, profile.rows
    for c in (c for c in profile.columns if profile.filled[c] and profile.headings[c].text):
        return Refusal(
            f"composition: no {grid.column_word} holds amounts by moles or mass; one is headed "
            f"{show(profile.headings[c].text)}. Select the mol % or wt % as well"
        )
    for r, c in ((r, c) for r in rows.components if profile.frame.names[r] for c in profile.columns):
        if grid.cells[r, c] is not None:
            read_amount(grid.cells[r, c], grid.row(r))
            return Refusal(NO_AMOUNTS)
    return empty() if any(profile.names) else Refusal(NO_AMOUNTS)
