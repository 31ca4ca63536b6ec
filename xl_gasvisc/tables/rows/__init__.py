"""Stage 3: which rows are components. The sums decide where they begin and end, and labels only say where to look."""

from typing import NamedTuple

from ...cells.errors import pass_on_error
from ..frame import Frame
from ..words.labels import Label, without_total
from .end import find_end
from .header import find_header, header_cells
from .kinds import ClassifiedRows, RowKind
from .unknown_labels import choose_components


class Rows(NamedTuple):
    components: list[int]  # known or not
    labels: list[Label]  # of those
    header: list[int]
    header_cells: list[list[str]]  # for each column, its text in each row of the header
    totals: list[int]
    after_total: list[int]  # components that stand under the end of the composition
    notes: list[str]


def find_rows(frame: Frame) -> Rows:
    rows = ClassifiedRows(frame)
    before_first, header = find_header(rows)
    end = find_end(rows, before_first)
    components, notes = choose_components(rows, before_first, end)
    for r in components:
        for c in frame.name_columns:
            pass_on_error(frame.grid.cells[r, c], f"composition: the name in {frame.grid.row(r)}")
    labels = [
        without_total(frame.labels[r].text) if rows.kinds[r] is RowKind.SUBTOTAL else frame.labels[r]
        for r in components
    ]
    totals = [
        r for r, kind in enumerate(rows.kinds) if kind in (RowKind.TOTAL, RowKind.SUBTOTAL) and r not in components
    ]
    after_total = [r for r in range(end, len(rows.kinds)) if rows.names_a_substance(r)]
    return Rows(components, labels, header, header_cells(frame.grid, header), totals, after_total, notes)
