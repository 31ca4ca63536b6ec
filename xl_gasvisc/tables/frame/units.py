"""Units that stand apart from their amounts, and the amounts as they count in a sum."""

import numpy as np

from ...numerics.elementwise import Array
from ..grid import Grid
from ..words.amounts import AmountUnit, amount_unit, is_balance
from ..words.headings import read_heading
from ..words.labels import Label

Units = dict[tuple[int, int], AmountUnit | str]  # by row and column; a unit that is not understood stays text


def find_units(grid: Grid, name_columns: list[int], labels: list[Label]) -> tuple[Units, list[int]]:
    """A unit may stand in a label, in a heading among the rows, in a column of units, or right after one number."""
    units: Units = {}
    width = grid.cells.shape[1]
    named = [r for r, label in enumerate(labels) if label.name]
    section = None
    for r in range(named[0] if named else len(labels), len(labels)):
        if not labels[r].name and not grid.values[r].any():
            section = _trace_unit(grid, r)
        elif unit := labels[r].unit or section:
            units |= {(r, c): unit for c in range(width)}
    found: dict[int, dict[int, AmountUnit]] = {}
    for r, c in ((named[i], c) for i, c in np.argwhere(grid.words[named]).tolist()):
        if c not in name_columns and len(text := grid.text(r, c)) > (text != "%") and (unit := amount_unit(text)):
            found.setdefault(c, {})[r] = unit
    has_numbers = np.count_nonzero(grid.values[named], axis=0)
    columns = sorted(c for c in found if not has_numbers[c])
    units_come_first = bool(columns) and not has_numbers[name_columns[0] : columns[0]].any()
    edges = [*columns, width] if units_come_first else [-1, *columns]
    for n, c in enumerate(columns):
        for r in np.flatnonzero(grid.words[:, c]).tolist():
            if r >= named[0] and (r in found[c] or 2 * len(found[c]) >= len(named) or c - 1 not in name_columns):
                units |= {(r, at): found[c].get(r, grid.text(r, c)) for at in range(edges[n] + 1, edges[n + 1])}
    units |= {(r, c - 1): unit for c in found if c not in columns for r, unit in found[c].items()}
    return units, columns


def _trace_unit(grid: Grid, r: int) -> AmountUnit | None:
    """The unit in a heading such as `Sulphur compounds (ppm)`, which holds for the rows under it."""
    text = " ".join(grid.text(r, c) for c in np.flatnonzero(grid.words[r]).tolist()[:8])
    tails = (amount_unit(text[n:]) for n in range(len(text)) if n == 0 or text[n - 1] in " ([,")
    return None if "%" in text else next((unit for unit in tails if unit and unit.size), None)


def amounts_on_one_scale(grid: Grid, name_columns: list[int], labels: list[Label], units: Units) -> Array:
    """An amount in ppm, or with its own % sign, is put on the scale of the bare numbers in its column: 1 or 100."""
    amounts, fixed = grid.values.copy(), grid.fixed.copy()
    amounts[:, name_columns] = 0
    for at, unit in units.items():
        if not isinstance(unit, str) and unit.size and not fixed[at]:
            amounts[at], fixed[at] = amounts[at] * unit.size * unit.converts, True
    if fixed.any():
        named = [r for r, label in enumerate(labels) if label.name]
        bare, marked = ((amounts * mask)[named].sum(axis=0) for mask in (~fixed, fixed))
        amounts *= np.where(fixed & ~((bare > 0.5) & (bare < 1.5) & (marked < 0.5)), 100, 1)
    _fill_balances(grid, name_columns, labels, amounts)
    return amounts


def _fill_balances(grid: Grid, name_columns: list[int], labels: list[Label], amounts: Array) -> None:
    """A column with `Balance` in it is made to add up to 100, to be taken for a gas. Stage 7 settles its scale."""
    named = [r for r, label in enumerate(labels) if label.name]
    words = ((named[i], c) for i, c in np.argwhere(grid.words[named]).tolist())
    balances = [(r, c) for r, c in words if c not in name_columns and is_balance(grid.cells[r, c])]
    if not balances:
        return
    headings = ((r, read_heading(labels[r].text)) for r in range(named[0], len(labels)))
    counted = [r for r, x in headings if labels[r].name or not ("total" in x.meanings or x.is_description)]
    for r, c in balances:
        amounts[r, c] = max(100 - amounts[counted, c].sum(), 0)
