"""The Working sheet, which holds every call to our functions. Each method adds cells, and gives their address."""

import re
from dataclasses import dataclass

from xlsxwriter.utility import xl_range_abs, xl_rowcol_to_cell

from ...answers.report.parts import SAMPLE_ROWS, SHAPES, TEXT_PIECES, TEXT_ROWS
from ..book import Block, Book, Sheet
from ..styles import HEADING, NOTE

SHEET = "Working"
_TOP, _FAR = 2, 700  # the first row of values, and a column beyond all of them
_STYLE = NOTE | {"num_format": "General"}
_OURS = re.compile(r"\b(?:GAS|PVT)_\w+\(")


@dataclass(frozen=True)
class Cells:
    """A block of the Working sheet. As text it is its address; `cells[row, column]` is that of one cell."""

    top: int
    left: int
    height: int = 1
    width: int = 1

    @property
    def block(self) -> Block:
        return self.top, self.left, self.top + self.height - 1, self.left + self.width - 1

    def __str__(self) -> str:
        return f"{SHEET}!{xl_range_abs(*self.block)}"

    def __getitem__(self, place: tuple[int, int]) -> str:
        return f"{SHEET}!{xl_rowcol_to_cell(self.top + place[0], self.left + place[1] % self.width, True, True)}"

    def columns(self, first: int, count: int = 1) -> "Cells":
        return Cells(self.top, self.left + first, self.height, count)

    def row(self, row: int) -> "Cells":
        return Cells(self.top + row, self.left, 1, self.width)


def shown(cell: str) -> str:
    """A bare reference would give 0 for a blank cell, which is how Calc reads frozen empty text.

    An error here means that the call itself failed, which the line under each page's title says.
    """
    return f'IFERROR(IF(LEN({cell})=0,"",{cell}),"")'


def joined(pieces: Cells) -> str:
    """A long text, from the row that has its label and its pieces."""
    return f'IFERROR({"&".join(pieces[0, 1 + n] for n in range(TEXT_PIECES))},"")'


class Working:
    """It is the last sheet, and so is written last. Single cells go down its left side, and blocks to their right."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self._next_row, self._next_column = _TOP, 4
        self._titles: list[tuple[int, int, str]] = []
        self._formulas: list[tuple[Cells, str]] = []
        self._parts: dict[str, Cells] = {}
        self.banner, self.banner_seriousness = self.add_row("Under each title", 2).columns(0), Cells(_TOP, 2)

    def add_row(self, title: str, width: int = 1) -> Cells:
        """Cells beside a title, whose formulas `put` gives."""
        self._titles.append((self._next_row, 0, title))
        self._next_row += 1
        return Cells(self._next_row - 1, 1, 1, width)

    def add_block(self, title: str, height: int, width: int) -> Cells:
        cells = Cells(_TOP, self._next_column, height, width)
        self._next_column += width + 1
        assert self._next_column < _FAR
        self._titles.append((_TOP - 1, cells.left, title))
        return cells

    def put(self, cells: Cells, formula: str) -> Cells:
        """Over several cells it is one array formula."""
        self._formulas.append((cells, formula))
        return cells

    def cell(self, title: str, formula: str) -> Cells:
        return self.put(self.add_row(title), formula)

    def part(self, name: str) -> Cells:
        """Where that part of PVT_REPORT stands."""
        if name not in self._parts:
            self._parts[name] = self.add_block(name, *SHAPES[name])
        return self._parts[name]

    def sample(self, label: str) -> Cells:
        return self.part("sample").row(SAMPLE_ROWS.index(label)).columns(1)

    def text(self, label: str) -> str:
        return joined(self.part("texts").row(TEXT_ROWS.index(label)))

    def write(self, arguments: str) -> None:
        """`arguments` are those of PVT_REPORT after the part."""
        sheet = Sheet(self.book, SHEET, (34, 24))
        sheet.text(0, 0, "The working of every page. Leave it as it is.", HEADING)
        never_printed(sheet)
        for row, column, title in self._titles:
            sheet.value(row, column, title, HEADING)
        calls = [(cells, f'PVT_REPORT("{name}",{arguments})') for name, cells in self._parts.items()]
        for cells, formula in (*self._formulas, *calls):
            own = formula.replace(f"{SHEET}!", "")
            if _OURS.search(own):
                sheet.array(cells.block, own, _STYLE, spills=False)
            else:
                sheet.formula(cells.top, cells.left, own, _STYLE)


def never_printed(sheet: Sheet) -> None:
    """A sheet cannot be marked as not for printing, so its print area is one empty cell."""
    sheet.worksheet.print_area(0, _FAR, 0, _FAR)
    sheet.worksheet.set_footer("")


def mirror(sheet: Sheet, row: int, source: Cells | str, offset: int = 0) -> str:
    """A number of the Working sheet in a hidden column of `sheet`, where a conditional format can read it.

    Gives its address, with only the column fixed.
    """
    column = sheet.last_column + 2 + offset  # right beside the page, Calc can print it as ### in an empty last cell
    sheet.worksheet.set_column(column, column, None, None, {"hidden": True})
    sheet.formula(row, column, f"IFERROR(N({source}),0)", NOTE)
    return xl_rowcol_to_cell(row, column, col_abs=True)
