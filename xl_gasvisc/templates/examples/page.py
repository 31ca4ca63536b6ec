"""The parts that the example sheets are made of. Places are addresses such as "B6:D9", as in the formulas."""

from collections.abc import Mapping, Sequence

from xlsxwriter.utility import xl_cell_to_rowcol, xl_rowcol_to_cell

from .. import charts, styles
from ..book import ROW_POINTS, Block, Book, Sheet
from ..styles import CENTRE, HEADING, INDENT, INPUT, NOTE, RIGHT, RULED, WRAPPED, Style, digits

TEXT = "text"  # in place of a number format
FORMULA_TEXT: Style = {"font_name": "Consolas", "font_size": 9, "font_color": styles.NAVY, "quote_prefix": True}
_WRAPPED_HEADING = HEADING | {"text_wrap": True}
_CHART_GAP = 6  # pixels above a chart

# How a chart draws a series.
LINES: list[Style] = [
    {"line": {"color": colour, "width": 1.75}, "marker": {"type": "none"}} for colour in styles.SERIES
]
MARKS: list[Style] = [
    {
        "line": {"none": True},
        "marker": {"type": "circle", "size": 6, "fill": {"color": colour}, "border": {"color": colour}},
    }
    for colour in styles.SERIES
]


def block(place: str) -> Block:
    first, _, last = place.partition(":")
    return (*xl_cell_to_rowcol(first), *xl_cell_to_rowcol(last or first))


def _aligned(number_format: str) -> Style:
    return INDENT if number_format == TEXT else digits(number_format)


class Page(Sheet):
    """A sheet with a title, which prints on one page. It remembers its formulas, so that it can show them as text."""

    def __init__(self, book: Book, name: str, widths: Sequence[float], title: str, subtitle: str) -> None:
        super().__init__(book, name, widths)
        self._widths = widths
        self._heights: dict[int, float] = {}
        self._formulas: dict[str, str] = {}  # by the address of the first cell, or of an array's range
        self.worksheet.set_landscape()
        self.worksheet.fit_to_pages(1, 1)
        self.set_height(1, 28)
        self.text(0, 0, title, styles.TITLE)
        self.text(1, 0, subtitle, {"font_color": styles.GREY})

    def set_height(self, row_number: int, points: float) -> None:
        self._heights[row_number - 1] = points
        self.worksheet.set_row(row_number - 1, points)

    def _joined(self, place: str, style: Style) -> tuple[int, int]:
        """Merge the cells of a range. Gives the row and column to write in."""
        top, left, bottom, right = block(place)
        if (top, left) != (bottom, right):
            self.worksheet.merge_range(top, left, bottom, right, "", self.book.format(style))
        return top, left

    def put(self, place: str, value: float | str, style: Style = RULED) -> None:
        self.value(*self._joined(place, style), value, style)

    def bar(self, place: str, title: str) -> None:
        """The title of a part of the sheet."""
        self.set_height(block(place)[0] + 1, 18)
        self.put(place, title, styles.SECTION | INDENT)

    def note(self, place: str, text: str) -> None:
        self.put(place, text, NOTE | WRAPPED)

    def headings(self, place: str, headings: Sequence[str], formats: Sequence[str], lines: int = 1) -> None:
        """A row of headings, each aligned as the column under it."""
        row, left, _, _ = block(place)
        if lines > 1:
            self.set_height(row + 1, 13 * lines + 4)
        for column, (heading, number_format) in enumerate(zip(headings, formats, strict=True), left):
            self.value(row, column, heading, _WRAPPED_HEADING | (INDENT if number_format == TEXT else RIGHT))

    def inputs(self, place: str, rows: Sequence[Sequence[float | str]], formats: Sequence[str]) -> None:
        """Yellow cells. Those that `rows` does not reach are spare."""
        top, left, bottom, _ = block(place)
        for row in range(top, bottom + 1):
            values = rows[row - top] if row - top < len(rows) else ()
            for n, number_format in enumerate(formats):
                self.value(row, left + n, values[n] if n < len(values) else "", INPUT | _aligned(number_format))

    def analysis(self, place: str, rows: Sequence[Sequence[float | str]]) -> None:
        """A laboratory's table of name, amount, MW and SG. Its headings are yellow too, for they say what it holds."""
        top, left, _, _ = block(place)
        formats = (TEXT, "0.00", "General", "0.000")
        self.inputs(place, rows, formats)
        for column, (heading, number_format) in enumerate(zip(rows[0], formats, strict=True), left):
            self.value(top, column, heading, INPUT | _aligned(number_format) | {"bold": True})

    def entry(self, place: str, label: str, value: float, number_format: str = "General") -> None:
        """One yellow cell, with its label on the left."""
        row, column, _, _ = block(place)
        self.value(row, column - 1, label, RULED | INDENT)
        self.value(row, column, value, INPUT | digits(number_format))

    def result(self, place: str, formula: str, number_format: str, style: Style = RULED) -> None:
        """One formula. The cells of a range are merged."""
        style = _aligned(number_format) | style
        row, column = self._joined(place, style)
        self._formulas[xl_rowcol_to_cell(row, column)] = formula
        self.formula(row, column, formula, style)

    def fill_down(self, place: str, formula: str, number_format: str) -> None:
        """A formula in each cell of a column. `{row}` stands for the row's number."""
        top, column, bottom, _ = block(place)
        for row in range(top, bottom + 1):
            self.result(xl_rowcol_to_cell(row, column), formula.format(row=row + 1), number_format)

    def table(
        self,
        place: str,
        formula: str,
        formats: Sequence[str],
        has_header: bool = False,
        row_styles: Mapping[int, Style] | None = None,
    ) -> None:
        """An array formula of fixed size, which needs no spilling. `row_styles` adds to the rows of those numbers."""
        top, left, bottom, right = block(place)

        def style(row: int, column: int) -> Style:
            look = _WRAPPED_HEADING if has_header and row == top else RULED | (row_styles or {}).get(row + 1, {})
            # See Sheet.formula for why text needs a number format.
            return {"num_format": "0"} | _aligned(formats[column - left]) | look

        self._formulas[place] = formula
        self.array((top, left, bottom, right), formula, style(top, left), spills=False)
        for row in range(top, bottom + 1):
            for column in range(left, right + 1):
                if (row, column) != (top, left):
                    self.value(row, column, self.book.results(self.name, row, column), style(row, column))

    def colour_status(self, place: str) -> None:
        """Green for OK, red for an error, and amber for whatever else GAS_STATUS or GAS_CHECK says."""
        first = place.partition(":")[0]
        conditions = {"OK": f'LEFT({first},2)="OK"', "Error": f'LOWER(LEFT({first},5))="error"'}
        for kind, condition in (conditions | {"Warning": f"LEN({first})>0"}).items():
            self.style_when(block(place), condition, styles.STATUS[kind], is_final=True)

    def show_formula(self, place: str, source: str) -> None:
        """The formula of the cell or array `source`, as text."""
        self.put(place, f"={self._formulas[source]}", FORMULA_TEXT | RULED | INDENT)

    def explain(self, place: str, split: str, remarks: Mapping[str, str]) -> None:
        """A list under the bar `place`: address, formula as text, and from the column `split` on, a remark."""
        top, left, _, right = block(place)
        middle = block(f"{split}1")[1]
        self.bar(place, "The formulas")
        for row, (source, remark) in enumerate(remarks.items(), top + 1):
            cells = [xl_rowcol_to_cell(row, column) for column in (left, left + 1, middle - 1, middle, right)]
            self.put(cells[0], source, RULED | CENTRE | {"font_color": styles.GREY})
            self.show_formula(f"{cells[1]}:{cells[2]}", source)
            self.put(f"{cells[3]}:{cells[4]}", remark, NOTE | RULED)

    def chart(
        self,
        place: str,
        titles: tuple[str, str],
        y_format: str,
        series: Sequence[tuple[str, str, str, Style]],
        x_max: float | None = None,
        y_min: float | None = None,
    ) -> None:
        """A series is a name, the ranges of x and y, and one of LINES or MARKS.

        Give only limits that the user's own gas will not pass, or its points would be hidden.
        """
        chart = self.book.workbook.add_chart({"type": "scatter", "subtype": "straight_with_markers"})
        for name, x, y, look in series:
            ranges = {"categories": [self.name, *block(x)], "values": [self.name, *block(y)]}
            chart.add_series({"name": name} | ranges | look)
        x_axis = {"name": titles[0], "label_position": "low", "max": x_max}
        charts.dress(chart, x_axis, {"name": titles[1], "num_format": y_format, "min": y_min})
        if len(series) > 1:
            chart.set_legend({"position": "top", "font": charts.FONT})
        top, left, bottom, right = block(place)
        width = sum(round(7 * characters) + 5 for characters in self._widths[left : right + 1])  # pixels
        height = sum(self._heights.get(row, ROW_POINTS) * 4 // 3 for row in range(top, bottom + 1))
        chart.set_size({"width": width - 2, "height": height - _CHART_GAP})
        description = f"{titles[1]} against {titles[0]}"
        self.worksheet.insert_chart(
            top, left, chart, {"x_offset": 1, "y_offset": _CHART_GAP, "description": description}
        )
