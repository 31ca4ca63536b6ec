"""The rows that head the columns."""

from ...cells.grids import transposed
from ..grid import Grid
from ..thresholds import MAX_HEADER_ROWS, MAX_HEADING_LENGTH
from .kinds import ClassifiedRows, RowKind


def find_header(rows: ClassifiedRows) -> tuple[list[int], list[int]]:
    """Going up from the first component: the rows with numbers that come before the header, and the header's rows."""
    between: list[int] = []
    header: list[int] = []
    words = rows.grid.words[:, rows.is_data]
    for r in reversed(range(rows.first)):
        heading = rows.headings[r]
        has_headings = words[r].any() and not rows.amounts[r].any()
        if header:
            has_own_label = heading.text and not heading.names_components
            if len(header) == MAX_HEADER_ROWS or (has_own_label and words[header].any()):
                break
            if rows.kinds[r] is not RowKind.EMPTY or has_headings:
                header.append(r)
        elif has_headings or (heading.names_components and not heading.is_description):
            header.append(r)
        elif rows.kinds[r] not in (RowKind.WORDS, RowKind.EMPTY):
            between.append(r)
    numbered = [r for r in between if rows.kinds[r] is RowKind.DESCRIPTION or not rows.headings[r].text]
    if not header and numbered and rows.amounts[numbered[0]].max() > 1:  # the stages' pressures head the gases
        header = numbered[:1]
    return between[::-1], header[::-1]


def header_cells(grid: Grid, header: list[int]) -> list[list[str]]:
    """For each column, its text in each row of the header. A long title above the last row is left out."""
    lines = [[x if type(x) is str else grid.text(r, c) for c, x in enumerate(grid.cells[r].tolist())] for r in header]
    lines[:-1] = [[text if len(text) <= MAX_HEADING_LENGTH else "" for text in line] for line in lines[:-1]]
    return transposed(lines) if header else [[] for _ in range(grid.cells.shape[1])]
