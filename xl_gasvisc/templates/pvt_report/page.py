"""A printed page, written from the top down. It holds no input and calls none of our functions.

A sheet cannot hide rows, so a table has a row for all that it could hold, and rules and shades only those in use.
"""

from collections.abc import Sequence

from xlsxwriter.utility import xl_rowcol_to_cell

from ...answers.report.parts import CAPTION_ROW, PAGES, SERIES, Look
from .. import styles
from ..book import Sheet
from ..expressions import quoted
from ..styles import NAVY, NOTE, PALE, WRAPPED, Style
from . import plots
from .results import is_used
from .working import Cells, Working, mirror, shown

WIDTH = 640  # pixels: within the margins of A4, which is the narrower paper
SMALL: Style = {"font_size": 9}
LEFT: Style = {"align": "left"}

_HEIGHT = 700  # points: within the margins of Letter, which is the shorter paper
_CAPTION: Style = {"bold": True, "font_color": NAVY, "valign": "bottom"}
_UNUSED = quoted("There is no data for this page: leave it out when you print.")
_ROW_STYLES: dict[Look, Style] = {
    Look.PLAIN: {},
    Look.TWO_PHASES: {"bg_color": "#E2F2F7"},
    Look.SATURATED: {"bold": True},
    Look.TOTAL: {"bold": True, "bg_color": PALE},
}


class Page(Sheet):
    """`pixels` are the widths of its columns."""

    def __init__(self, work: Working, name: str, title: str, pixels: Sequence[int]) -> None:
        assert sum(pixels) == WIDTH, (name, sum(pixels))
        super().__init__(work.book, name, [(width - 5) / 7 for width in pixels])
        self.work, self.row, self._height, self.pixels = work, -1, 0.0, pixels
        self.is_used = work.cell(f"Print {name}", is_used(work, name))
        self.book.define(f"{name}!xl_gasvisc_print", str(self.is_used))  # if it is FALSE, `recalc` leaves the page out
        self.worksheet.set_tab_color(NAVY)
        self.worksheet.fit_to_pages(1, 1)
        self.worksheet.set_margins(left=0.6, right=0.6, top=0.5, bottom=0.7)
        self.worksheet.set_footer('&L&"Calibri,Regular"&9xl-gasvisc&R&"Calibri,Regular"&9Page &P of &N')
        is_first = name == PAGES[0]
        large = {"font_size": 20, "valign": "bottom"} if is_first else {}
        self.line(quoted(title), styles.TITLE | large, 54 if is_first else 24)
        whose = 'IF(LEN(in_report)=0,"",". Report "&in_report)&IF(LEN(in_laboratory)=0,"",". "&in_laboratory)'
        subject = f"IF({self.is_used},report_subject&{whose},{_UNUSED})"
        self.line(f"IF({work.banner_seriousness}=2,report_subject,{subject})", NOTE | WRAPPED, 36)
        self.style_when((1, 0, 1, 0), f"{mirror(self, 1, work.banner_seriousness)}=2", styles.STATUS["Error"])

    def next_row(self, height: float) -> int:
        self.row += 1
        self._height += height
        assert self._height <= _HEIGHT, (self.name, self._height)
        self.worksheet.set_row(self.row, height)
        self.worksheet.print_area(0, 0, self.row, self.last_column)
        return self.row

    def put(self, first: int, last: int, formula: str, style: Style) -> None:
        """In the latest row, across the columns from `first` to `last`."""
        if last > first:
            self.merge(self.row, first, {"num_format": "0"} | style, last)
        self.formula(self.row, first, formula, style)

    def line(self, formula: str, style: Style, height: float) -> None:
        self.next_row(height)
        self.put(0, self.last_column, formula, LEFT | style)

    def note(self, label: str, lines: int) -> None:
        self.line(self.work.text(label), NOTE | WRAPPED, 12 * lines + 3)

    def subtitle(self, label: str) -> None:
        self.line(self.work.text(label), _CAPTION | {"font_size": 11}, 24)

    def when_filled(self, top: int, first: int, last: int, style: Style = styles.RULED) -> None:
        """Style the rows from `top` to the latest, where the column `first` is not empty."""
        cell = xl_rowcol_to_cell(top, first, col_abs=True)
        self.style_when((top, first, self.row, last), f"LEN({cell})>0", style)

    def _spans(self, starts: Sequence[int]) -> list[tuple[int, int]]:
        """The first and last of the sheet's columns for each of a table's. By default they are the same."""
        starts = starts or range(self.last_column + 1)
        return list(zip(starts, [*(start - 1 for start in starts[1:]), self.last_column], strict=True))

    def table(
        self,
        part: str,
        columns: Sequence[Style],
        heading_lines: int,
        height: float,
        starts: Sequence[int] = (),
        styled_from: int = 0,
    ) -> None:
        """A printed table of PVT_REPORT. Its looks apply from the column `styled_from` on."""
        cells, spans = self.work.part(part), self._spans(starts)
        heading = self.next_row(12 * heading_lines + 4.5)
        for c, (span, style) in enumerate(zip(spans, columns, strict=True)):
            place = {key: style[key] for key in ("align", "indent") if key in style}
            look = SMALL | place | {"bold": True, "font_color": NAVY, "text_wrap": True, "valign": "top"}
            self.put(*span, f'IF({self.is_used},{shown(cells[0, c])},"")', look)
        self.when_filled(heading, 0, self.last_column, {"bg_color": PALE})
        marks = []
        for r in range(1, cells.height):
            self.next_row(height)
            for c, (span, style) in enumerate(zip(spans, columns, strict=True)):
                self.put(*span, shown(cells[r, c]), SMALL | style)
            marks.append([mirror(self, self.row, cells[r, n - 2], n) for n in (0, 1)])
        self._colour(heading + 1, styled_from, spans[-1][0], *marks[0])

    def _colour(self, top: int, first: int, status: int, look: str, seriousness: str) -> None:
        """By the two hidden numbers of the row `top`. `status` is the first column of the status."""
        of_row = [(f"{look}={int(each)}", style) for each, style in _ROW_STYLES.items()]
        of_status = [(f"{seriousness}=2", styles.STATUS["Error"]), (f"{seriousness}=1", styles.STATUS["Warning"])]
        blocks = [(first, status - 1, of_row), (status, self.last_column, of_status + of_row)]
        if first:
            blocks.append((0, first - 1, [(f"{look}>0", {})]))
        for left, right, rules in blocks:
            for condition, style in rules:  # Calc applies only the first that holds, and so must Excel
                self.style_when((top, left, self.row, right), condition, style | styles.RULED, is_final=True)

    def charts(
        self, height: float, parts: Sequence[str], starts: Sequence[int] = (0,), is_dotted: bool = False
    ) -> None:
        """Side by side. Cells name the axes, since Calc does not update a title that is linked to a cell."""
        placed = [(part, self.work.part(part), *span) for part, span in zip(parts, self._spans(starts), strict=True)]

        def words(cells: Cells, row: int) -> str:
            return shown(cells[row, 2 * len(SERIES)])

        self.next_row(16.5)
        for _, cells, first, last in placed:
            self.put(first, last, words(cells, CAPTION_ROW), LEFT | _CAPTION)
        row = self.next_row(height)
        for part, cells, first, last in placed:
            size = sum(self.pixels[first : last + 1]) - 4, int(height / 0.75) - 3
            chart = plots.chart(self.work, cells, *size, is_dotted)
            self.worksheet.insert_chart(row, first, chart, {"x_offset": 1, "y_offset": 1, "description": part})
        self.next_row(13.5)
        for _, cells, first, last in placed:
            self.put(first, last, words(cells, CAPTION_ROW + 1), NOTE | styles.CENTRE | {"valign": "top"})
