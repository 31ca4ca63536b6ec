"""A thin layer over XlsxWriter: styles as dicts, text that stays text, and formulas that carry their results.

Rows and columns count from 0.
"""

import io
import re
import zipfile
from collections.abc import Callable, Sequence
from datetime import datetime
from typing import Any

import xlsxwriter
from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from . import styles
from .styles import Style

Results = Callable[[str, int, int], float | str]  # a formula's value, by sheet name, row and column
Block = tuple[int, int, int, int]  # first row, first column, last row, last column

ROW_POINTS = 14  # the height of a row, unless it is set

_CREATED = datetime(2026, 1, 1)  # fixed, so that a rebuild gives the same bytes
_SCRIPT = re.compile(r"([_^])\{([^}]*)\}")
_EMPTY_RESULT = re.compile(rb'(<c r="\w+"(?: (?:s|cm)="\d+")*)(><f[^<]*</f><v></v>)')
_ONLY_THE_NAME = "".join(
    f'<c:show{what} val="{int(what == "SerName")}"/>'
    for what in ("LegendKey", "Val", "CatName", "SerName", "Percent", "BubbleSize")
).encode()
_A4 = 9


class Book:
    def __init__(self, results: Results) -> None:
        self.results = results
        self._file = io.BytesIO()
        self.workbook = xlsxwriter.Workbook(self._file, {"in_memory": True})
        self._formats: dict[frozenset[tuple[str, Any]], Any] = {}

    def describe(self, title: str) -> None:
        self.workbook.set_properties({"title": title, "author": "xl-gasvisc", "created": _CREATED})

    def format(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(styles.BASE | style)
        return self._formats[key]

    def define(self, name: str, formula: str) -> None:
        if self.workbook.define_name(name, f"={formula}") == -1:
            raise ValueError(f"Excel does not allow the name {name}")

    def close(self) -> bytes:
        self.workbook.close()
        return _made_explicit(self._file)


def _made_explicit(file: io.BytesIO) -> bytes:
    """Say what XlsxWriter leaves unsaid.

    A result of "" is text: it would read as never calculated. A chart's lines are straight, and its labels show only
    a name: once another library has saved the file, they would be splines, and show everything.
    """
    marked = io.BytesIO()
    with zipfile.ZipFile(file) as old, zipfile.ZipFile(marked, "w") as new:
        for part in old.infolist():
            xml = old.read(part).replace(b"</c:yVal></c:ser>", b'</c:yVal><c:smooth val="0"/></c:ser>')
            xml = xml.replace(b'<c:showSerName val="1"/>', _ONLY_THE_NAME)
            new.writestr(part, _EMPTY_RESULT.sub(rb'\1 t="str"\2', xml))
    return marked.getvalue()


class Sheet:
    """A worksheet that prints one page wide. `widths` are those of the printed columns."""

    def __init__(self, book: Book, name: str, widths: Sequence[float]) -> None:
        self.book, self.name, self.last_column = book, name, len(widths) - 1
        self.worksheet = worksheet = book.workbook.add_worksheet(name)
        for column, width in enumerate(widths):
            worksheet.set_column(column, column, width)
        worksheet.set_default_row(ROW_POINTS)
        worksheet.hide_gridlines(2)
        worksheet.set_paper(_A4)
        worksheet.fit_to_pages(1, 0)
        worksheet.center_horizontally()
        worksheet.set_margins(left=0.6, right=0.6, top=0.6, bottom=0.75)
        worksheet.set_footer("&L&8xl-gasvisc: &F, &A&R&8Page &P of &N")

    def title(self, title: str, subtitle: str) -> None:
        self.worksheet.set_row(0, 26)
        self.text(0, 0, title, styles.TITLE)
        self.text(1, 0, subtitle, styles.NOTE)

    def section(self, row: int, title: str) -> None:
        self.worksheet.set_row(row, 18)
        self.band(row, styles.SECTION)
        self.text(row, 0, title, styles.SECTION)

    def band(self, row: int, style: Style) -> None:
        """Style a row across the page, before its cells are written."""
        for column in range(self.last_column + 1):
            self.worksheet.write_blank(row, column, None, self.book.format(style))

    def merge(self, row: int, column: int, style: Style, last_column: int | None = None) -> None:
        """Join cells, by default as far as the page's edge, before the first of them is written."""
        self.worksheet.merge_range(row, column, row, last_column or self.last_column, "", self.book.format(style))

    def paragraph(self, row: int, text: str, lines: int, style: Style = styles.NOTE, column: int = 0) -> None:
        """Wrapped text. Merged cells never grow by themselves, so `lines` sets the height."""
        self.worksheet.set_row(row, 13 * lines + 2)
        self.merge(row, column, style | styles.WRAPPED)
        self.text(row, column, text, style | styles.WRAPPED)

    def text(self, row: int, column: int, text: str, style: Style) -> None:
        """Text in which `T_{c}` is a subscript and `x^{2}` a superscript."""
        pieces = _SCRIPT.split(text)
        if len(pieces) == 1:
            self.value(row, column, text, style)
            return
        font = {key: value for key, value in style.items() if key.startswith("font") or key in ("bold", "italic")}
        runs = [self.book.format(font), pieces[0]]
        for mark, script, plain in zip(pieces[1::3], pieces[2::3], pieces[3::3], strict=True):
            runs += [self.book.format(font | {"font_script": 1 if mark == "^" else 2}), script]
            runs += [self.book.format(font), plain] if plain else []
        self.worksheet.write_rich_string(row, column, *runs, self.book.format(style))

    def value(self, row: int, column: int, value: float | str, style: Style) -> None:
        write = self.worksheet.write_string if value and isinstance(value, str) else self.worksheet.write
        write(row, column, value, self.book.format(style))

    def formula(self, row: int, column: int, formula: str, style: Style) -> None:
        """Without a number format in `style`, the formula is taken to give text."""
        # Calc 7.4 can crash when it prints a General cell with stored text under a conditional format.
        cell_format = self.book.format({"num_format": "0"} | style)
        self.worksheet.write_formula(row, column, f"={formula}", cell_format, self.book.results(self.name, row, column))

    def computed_text(self, row: int, column: int, formula: str, style: Style) -> None:
        """A formula for a label. One that is only quoted text is written as that text."""
        if re.fullmatch(r'"[^"]*"', formula):
            self.text(row, column, formula[1:-1], style)
        else:
            self.formula(row, column, formula, style)

    def array(self, block: Block, formula: str, style: Style, spills: bool = True) -> None:
        """A formula over `block`: one that spills, or else one of fixed size, as Ctrl+Shift+Enter makes it.

        XlsxWriter stores a result in its first cell only, and 0 in the rest.
        """
        top, left, bottom, right = block
        result = self.book.results(self.name, top, left)
        write = self.worksheet.write_dynamic_array_formula if spills else self.worksheet.write_array_formula
        write(*block, f"={formula}", self.book.format(style), result)
        for row in range(top, bottom + 1):
            for column in range(left, right + 1):
                if (row, column) != (top, left):
                    self.value(row, column, self.book.results(self.name, row, column), style)

    def define(self, name: str, row: int, column: int) -> None:
        self.book.define(name, f"{quote_sheetname(self.name)}!{xl_rowcol_to_cell(row, column, True, True)}")

    def style_when(self, block: Block, condition: str, style: Style, is_final: bool = False) -> None:
        """A conditional format. `condition` is written for the block's first cell."""
        rule = {"type": "formula", "criteria": f"={condition}", "format": self.book.workbook.add_format(style)}
        self.worksheet.conditional_format(*block, rule | {"stop_if_true": is_final})

    def colour_by_status(self, block: Block, status: str) -> None:
        """Green, amber or red, as the cell `status` begins with OK, Warning or Error."""
        for word, style in styles.STATUS.items():
            self.style_when(block, f'LEFT({status},{len(word)})="{word}"', style)

    def fade_errors(self, block: Block) -> None:
        self.style_when(block, f"ISERROR({xl_rowcol_to_cell(*block[:2])})", styles.FADED)
