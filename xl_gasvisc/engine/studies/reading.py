"""A measured table as a laboratory prints it: titles, headings of one or more lines, rows of numbers, and footnotes."""

import re
from typing import Any

import numpy as np

from ...cells.errors import NUM, Refusal, error_in, pass_on_error, show
from ...cells.grids import is_blank, transposed, used_part
from ...cells.numbers import Ambiguous, as_number, decimal_mark, split_number, tidy
from ...cells.units import Units
from ...numerics.elementwise import Array
from . import quantities as q
from .headings import PRESSURE, UNUSED, Heading, kind_of_unit, names_pressure, read_heading

Grid = list[list[Any]]

MAX_ROWS = {"cce": 200, "cvd": 50}  # a fit calculates them all some fifty times
_MAX_CELLS = 20_000  # filled ones, which leaves room for titles and for columns that are not fitted
_MAX_HEADING = 200  # characters
_NOT_MEASURED = re.compile(r"[-—.*]*|n\.? ?/?[adm]\.?|trace", re.IGNORECASE)
# What marks a row beside its pressure, as in `4857 Psat` and `Pb = 2635`.
_ROW_MARK = re.compile(r"\(?\b(?:p ?(?:sat|res|[dbri])|(?:dew|bubble) ?-?point)\b\)? ?[=:]?|\*+", re.IGNORECASE)
_MAX_SHARE = 100.5  # percent, with room for rounding
_SAME_VALUES = 0.01  # two columns of one quantity may differ by this fraction of the largest value: they are rounded


def read_table(raw: Any, experiment: str, units: Units) -> q.Measured | None:
    """The table given as `experiment`, "cce" or "cvd". None if it has no measurement. Raises `Refusal`."""
    grid = _filled_part(raw, experiment)
    if not any(_is_number(cell) for row in grid for cell in row):
        for cell in (cell for row in grid for cell in row):
            pass_on_error(cell, experiment)
        return None
    texts, rows = _headings_and_rows(grid, experiment)
    if len(rows) > MAX_ROWS[experiment]:
        raise Refusal(f"{experiment} has {len(rows):,} rows, and the limit is {MAX_ROWS[experiment]}. Give fewer")
    found: dict[str, tuple[str, Array]] = {}
    unused: list[str] = []
    notes: list[str] = []
    for text, cells in zip(texts, zip(*rows, strict=True), strict=False):
        if not (heading := _heading_of(text, cells, experiment, units)):
            continue
        if heading.name == UNUSED:
            unused.append(text)
            continue
        values = _values(cells, f"{experiment}: {show(text)}", heading, units)
        first = found.setdefault(heading.name, (text, values))
        found[heading.name] = first[0], _merged(first, (text, values), experiment)
        notes += filter(None, [heading.note])
    _, p_pa = found.pop(PRESSURE, ("", np.full(len(rows), np.nan)))
    if not found:
        if unused:
            raise Refusal(f"{experiment} has nothing that can be fitted: {show(unused[0])} is not. Give other columns")
        return None
    columns = [q.Column(q.BY_NAME[experiment, name], *column) for name, column in found.items()]
    order = _rows_in_order(p_pa, columns, experiment)
    columns = [column._replace(values=column.values[order]) for column in columns]
    table = q.Measured(experiment, p_pa[order], tuple(columns), tuple(unused), tuple(notes))
    _check_possible(table)
    return table


def _filled_part(raw: Any, experiment: str) -> Grid:
    """The rows and columns that hold anything."""
    rows, _ = used_part(raw, experiment)
    if rows == [[0]]:  # Calc passes a blank cell as 0
        return []
    rows = [[None if _is_empty(cell) else cell for cell in row] for row in rows if not all(map(is_blank, row))]
    if (filled := sum(len(row) - row.count(None) for row in rows)) > _MAX_CELLS:
        raise Refusal(
            f"{experiment} has {filled:,} filled cells, and the limit is {MAX_ROWS[experiment]} rows. Give fewer"
        )
    return transposed([column for column in transposed(rows) if column.count(None) < len(column)])


def _is_empty(cell: Any) -> bool:
    """Blank, a dash, `n/a` or `trace`, or from Python NaN."""
    return cell is None or (bool(_NOT_MEASURED.fullmatch(tidy(cell))) if isinstance(cell, str) else cell != cell)


def _is_number(cell: Any) -> bool:
    """Whether a cell is meant as a number. `12.5 %` is, and neither `2-phase Z` nor `1) Smoothed values` is."""
    if not isinstance(cell, str):
        return as_number(cell) is not None and not error_in(cell)
    return bool(re.fullmatch(r"[<>+-]? ?[.,]?\d[\d.,' ]*(?:e[+-]?\d+)? ?(?!ph)[\w%/]{0,7}", _unmarked(cell).lower()))


def _unmarked(text: str) -> str:
    return tidy(_ROW_MARK.sub(" ", text))


def _headings_and_rows(grid: Grid, experiment: str) -> tuple[list[str], Grid]:
    """Each column's heading, with its lines joined, and the rows under them less any remarks."""
    places = ((r, c) for r, row in enumerate(grid) for c, cell in enumerate(row) if _is_pressure_heading(cell))
    for r, c in places:
        if not any(map(_is_number, grid[r])):
            break
        if sum(map(_is_number, grid[r])) > 1 and not any(_is_number(row[c]) for row in grid):  # pressures run across
            grid, r, c = transposed(grid[r:]), c, 0
            break
    else:
        raise Refusal(f"{experiment} has no column headed Pressure. Select the table with a heading over each column")
    top = r
    while top and grid[top - 1][c] is None and any(grid[top - 1][1:]) and not any(map(_is_number, grid[top - 1])):
        top -= 1
    with_numbers = [n for n in range(r + 1, len(grid)) if any(_is_number(x) or error_in(x) for x in grid[n])]
    first, last = (with_numbers[0], with_numbers[-1]) if with_numbers else (len(grid), 0)
    lines = [grid[n] for n in range(top, first) if n <= r or not _is_remark(grid[n])]
    texts = [tidy(" ".join(str(cell) for cell in column if cell is not None)) for column in transposed(lines)]
    return texts, [row for row in grid[first : last + 1] if not _is_remark(row)] or [[None] * len(texts)]


def _is_pressure_heading(cell: Any) -> bool:
    return isinstance(cell, str) and len(cell) <= _MAX_HEADING and names_pressure(cell)


def _is_remark(row: list[Any]) -> bool:
    """Whether a row has nothing but words in its first cell, such as `Two-phase region`."""
    is_alone = isinstance(row[0], str) and row.count(None) == len(row) - 1
    return is_alone and not (re.search(r"\d", row[0]) or error_in(row[0]) or _is_pressure_heading(row[0]))


def _heading_of(text: str, cells: tuple[Any, ...], experiment: str, units: Units) -> Heading | None:
    """None for a column that is blank, or that has only words under no heading of ours, such as `Dew point`."""
    if cells.count(None) == len(cells):
        return None
    has_numbers = any(map(_is_number, cells))
    if not text and has_numbers:
        raise Refusal(f"{experiment} has a column of numbers with no heading. Give it one, or leave it out")
    try:
        return read_heading(text, experiment, units) if text else None
    except Refusal:
        if has_numbers:
            raise
        return None


def _values(cells: tuple[Any, ...], where: str, heading: Heading, units: Units) -> Array:
    cells = tuple(_unmarked(cell) if isinstance(cell, str) and _is_number(cell) else cell for cell in cells)
    mark = decimal_mark(cells)
    return np.array([np.nan if cell is None else _value(cell, where, heading, units, mark) for cell in cells])


def _value(cell: Any, where: str, heading: Heading, units: Units, mark: str | None) -> float:
    pass_on_error(cell, where)
    if (number := as_number(cell)) is not None:
        return float(heading.unit.to_si(number))
    kind = kind_of_unit(heading.name)
    try:
        number, rest = split_number(str(cell), comma_is_decimal=not kind, mark=mark)
    except Ambiguous as reason:
        raise Refusal(f"{where} has {show(cell)}, which is ambiguous: {reason}. Enter it as a number") from None
    except ValueError:
        number, rest = np.nan, "?"
    if rest == "%" and heading.name in q.SHARES:
        return number
    if unit := units.named(kind, rest) if rest else heading.unit:
        return float(unit.to_si(number))
    raise Refusal(f"{where} has {show(cell)}, which cannot be read. Enter a number, or leave the cell blank")


def _merged(first: tuple[str, Array], second: tuple[str, Array], experiment: str) -> Array:
    """One quantity from two columns, such as a pressure in psia and in MPa."""
    (text, values), (other_text, others) = first, second
    if (np.abs(values - others) > _SAME_VALUES * np.fmax.reduce(np.abs(values))).any():
        raise Refusal(f"{experiment}: {show(text)} and {show(other_text)} are the same quantity, and differ. Keep one")
    return np.where(np.isnan(values), others, values)


def _rows_in_order(p_pa: Array, columns: list[q.Column], experiment: str) -> Array:
    """The indices of the rows that have a pressure. A depletion's run from the highest down."""
    for column in columns:
        if (np.isnan(p_pa) & ~np.isnan(column.values)).any():
            raise Refusal(f"{experiment}: a value under {show(column.heading)} has no pressure. Give it one")
    rows = np.flatnonzero(~np.isnan(p_pa))
    if not ((p_pa[rows] > 0) & (p_pa[rows] < np.inf)).all():
        raise Refusal(f"{experiment} has an absolute pressure of zero or less. Check it and its unit", NUM)
    rises = np.diff(p_pa[rows]) > 0
    if experiment == "cce" or not rises.any():
        return rows
    if not rises.all():
        raise Refusal(f"cvd: the pressure rises at stage {rises.argmax() + 2}. Give the stages from the highest down")
    return rows[::-1]


def _check_possible(table: q.Measured) -> None:
    for quantity, heading, values in table.columns:
        values, where = values[~np.isnan(values)], f"{table.experiment}: {show(heading)}"
        if quantity.is_share and (wrong := values[(values < 0) | (values > _MAX_SHARE)]).size:
            raise Refusal(f"{where} has {wrong[0]:.6g} %, which is impossible. Check it and its unit", NUM)
        if not quantity.is_share and not ((values > 0) & (values < np.inf)).all():
            raise Refusal(f"{where} must be above zero. Leave a missing value blank", NUM)
        if quantity.name == q.PRODUCED and (np.diff(values) < 0).any():
            raise Refusal(f"{where} falls from one stage to the next. Give the cumulative amount produced", NUM)
