"""The `composition` argument in all its forms: text, a table, a range of texts, or from Python a dict."""

from collections.abc import Mapping
from itertools import chain
from typing import Any

from ..cells.errors import Refusal, error_in, pass_on_error, show
from ..cells.grids import Shape, is_blank, used_part
from ..cells.numbers import tidy
from .assembly.one_gas import assemble
from .gases import Choices, Gases, Reading, empty
from .memory import Memory
from .pipeline import Table, read_table
from .text.entries import has_entry, read_mapping, read_text
from .text.pasted_lines import as_cells
from .words.amounts import amount_or_none
from .words.labels import is_name

CellRows = list[list[Any]]
READ: Memory[Gases] = Memory(200_000, lambda gases: 50 * gases.count)  # each gas may come to hold its models' constants
RECOGNISED: Memory[bool] = Memory(100_000)


def _has_amount(cell: Any) -> bool:
    amount = amount_or_none(cell)
    return bool(amount and amount.value)


def looks_like_one(raw: Any) -> bool:
    """Whether cells that may also be gravities are meant as a composition."""
    if isinstance(raw, Mapping) or hasattr(raw, "columns"):
        return True
    if getattr(raw, "ndim", 0) > 2:
        return False
    rows, shape = used_part(raw, "gas")
    return bool(rows) and RECOGNISED.recall(rows, shape, lambda: _has_components(rows, shape))


def _has_components(rows: CellRows, shape: Shape) -> bool:
    cells = list(chain.from_iterable(rows))
    texts = {tidy(cell) for cell in cells if isinstance(cell, str)}
    if not texts:
        return False
    if len(shape) != 2 or min(shape) < 2:  # one line: texts, or one component and its amount
        if any(map(_has_amount, cells)):
            return len(cells) == 2 and isinstance(cells[0], str) and is_name(tidy(cells[0]))
        return any(map(has_entry, texts)) or any(map(is_name, texts))
    if any(map(is_name, texts)) or (any(map(has_entry, texts)) and not any(map(_has_amount, cells))):
        return True
    edges = (rows[0], [row[0] for row in rows])  # a table of pseudo-components has words along an edge
    return any(all(isinstance(x, str) and not error_in(x) and not amount_or_none(x) for x in edge) for edge in edges)


def read(raw: Any, choices: Choices) -> Gases:
    if choices.column is not None:
        return as_table(raw, choices).gases
    if isinstance(raw, Mapping):
        return Gases.of([assemble(read_mapping(raw), bool(choices.by_mass))])
    rows, shape = _cells_of(raw)
    return READ.recall(rows, (shape, choices), lambda: _read_cells(rows, shape, choices))


def _read_cells(rows: CellRows, shape: Shape, choices: Choices) -> Gases:
    if len(rows) == len(rows[0]) == 1 and shape in ((), (1,), (1, 1)):
        return Gases.of([_read_cell(rows[0][0], choices)])
    if texts := _texts(rows):
        if _are_whole(texts):
            return _each_cell(rows, shape, choices)
        if len(rows) > 1 or any("=" in text or ":" in text for text in texts):  # a row of other text is a header
            return _read_lines(rows, texts, choices)
    return read_table(rows, shape, choices).gases


def as_table(raw: Any, choices: Choices) -> Table:
    """For showing how a range was read."""
    rows, shape = ([], ()) if isinstance(raw, Mapping) else _cells_of(raw)
    if len(rows) * len(rows and rows[0]) < 2 or _texts(rows):
        raise Refusal("options: show=roles and column= are for a table of cells, and this composition is text")
    return read_table(rows, shape, choices)


def _cells_of(raw: Any) -> tuple[CellRows, Shape]:
    """The rows in use, and the shape of the whole range."""
    if hasattr(raw, "columns") and hasattr(raw, "to_numpy"):  # a data frame: its labels are the header
        labelled = raw.reset_index() if raw.index.dtype.kind == "O" else raw
        raw = [list(labelled.columns), *labelled.to_numpy(object, na_value=None).tolist()]
    rows, shape = used_part(raw, "composition")
    if not rows:
        raise empty()
    return rows, shape


def _read_cell(cell: Any, choices: Choices) -> Reading:
    pass_on_error(cell, "composition")
    if not isinstance(cell, str):
        raise Refusal(f"composition = {show(cell)} is not one. Select a table of components, or write C1=90; C2=10")
    try:
        return assemble(read_text(cell), bool(choices.by_mass))
    except Refusal as refusal:
        if len(lines := cell.strip().splitlines()) < 2 or len(cell) > 32_767:
            raise
        return _pasted(lines, choices, refusal)


def _pasted(lines: list[str], choices: Choices, refusal: Refusal) -> Reading:
    """One cell with a whole table in it, header and all. If that is no gas either, the first reason stands."""
    try:
        (gas,) = read_table(as_cells(lines), (), choices).gases.readings
    except ValueError:
        raise refusal from None
    assert isinstance(gas, Reading)
    return gas


def _texts(rows: CellRows) -> list[str]:
    """The cells, if they are all text and no table: whole compositions, or the lines of one."""
    filled = []
    for cell in chain.from_iterable(rows):
        if not is_blank(cell) and not error_in(cell):
            if not isinstance(cell, str):
                return []
            filled.append(cell)
    distinct = set(map(tidy, filled))
    in_one_line = 1 in (
        len(rows),
        sum(any(not is_blank(cell) for cell in column) for column in zip(*rows, strict=True)),
    )
    if any(map(_has_amount, distinct)) or not (in_one_line or any("=" in text for text in distinct)):
        return []
    if any(map(is_name, distinct)) and not (in_one_line and any(has_entry(x) and not is_name(x) for x in distinct)):
        return []
    return filled if any(has_entry(text) or text.count(",") > 1 for text in distinct) else []


def _are_whole(texts: list[str]) -> bool:
    """Whether some cell is a whole composition, and so all are meant to be."""
    whole = []
    for text in list(dict.fromkeys(texts))[:60]:
        try:
            entries = read_text(text)
        except Refusal:
            if text.count("=") > 1 and is_name(tidy(text.partition("=")[0])):
                return True
            continue
        if sum(bool(entry.label.name) for entry in entries) > 1 or (len(entries) > 1 and entries[0].label.properties):
            return True
        whole.append(len(entries) == 1 and (entries[0].amount.value in (1, 100)) * entries[0].amount.value)
    return bool(whole) and all(whole) and (len(set(whole)) == 1 or sum(whole) > 102)


def _each_cell(rows: CellRows, shape: Shape, choices: Choices) -> Gases:
    width = shape[-1]
    height = shape[0] if len(shape) > 1 else 1
    if height >= 2**20:  # a whole column: its empty rest is spare
        height = len(rows)
    readings: dict[Any, Reading | Refusal] = {}
    for cell in chain.from_iterable(rows):
        if cell not in readings:
            try:
                readings[cell] = empty() if is_blank(cell) else _read_cell(cell, choices)
            except Refusal as refusal:
                readings[cell] = refusal
    blank = empty()
    gases = [gas for row in rows for gas in (*map(readings.__getitem__, row), *[blank] * (width - len(row)))]
    gases += [blank] * (height * width - len(gases))
    return Gases.of(
        gases, (height, width)[-len(shape) :], (shape[0] - height,) if len(shape) > 1 and width == 1 else ()
    )


def _read_lines(rows: CellRows, texts: list[str], choices: Choices) -> Gases:
    for cell in chain.from_iterable(rows):
        pass_on_error(cell, "composition")
    in_column = all(sum(not is_blank(cell) for cell in row) <= 1 for row in rows)
    lines = [next((cell for cell in row if not is_blank(cell)), "") for row in rows] if in_column else texts
    return read_table(as_cells(lines), (), choices).gases
