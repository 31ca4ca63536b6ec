"""A chart of one of PVT_REPORT's parts. `answers/report/charts.py` says why its axes are fixed."""

from typing import Any

from ...answers.report.parts import CAPTION_ROW, SERIES, X_INTERVALS, Y_INTERVALS
from .. import charts
from ..styles import GREY, NAVY, Style
from ..styles import SERIES as COLOURS
from .working import SHEET, Cells, Working

_MARGINS = {"left": 40, "right": 20, "top": 9, "bottom": 22}  # pixels around the plot, for the numbers
_NO_MARKER, _NO_LINE = {"marker": {"type": "none"}}, {"line": {"none": True}}


def _markers(shape: str, size: int, colour: str) -> Style:
    return {"marker": {"type": shape, "size": size, "fill": {"color": colour}, "border": {"color": colour}}}


_LOOKS: dict[str, Style] = {
    "line": _NO_MARKER | {"line": {"color": NAVY, "width": 1.75}},
    "green line": _NO_MARKER | {"line": {"color": COLOURS[2], "width": 1.75}},
    "dashed line": _NO_MARKER | {"line": {"color": GREY, "width": 1, "dash_type": "dash"}},
    "circles": _NO_LINE | _markers("circle", 6, COLOURS[1]),
    "diamond": _NO_LINE | _markers("diamond", 11, COLOURS[2]),
    "named points": _NO_LINE | _markers("square", 7, COLOURS[1]),
}
_ON_TOP = ("named points", "diamond", "green line")
_NAME_PLACES = ("left", "right", "above")  # of the critical point, the cricondentherm and the cricondenbar


def chart(work: Working, cells: Cells, width: int, height: int, is_dotted: bool) -> Any:
    """Its size is in pixels. With `is_dotted`, the line has a dot at each point."""
    made = work.book.workbook.add_chart({"type": "scatter", "subtype": "straight_with_markers"})

    def add(name: Any, x: Cells, y: Cells, look: Style) -> None:
        made.add_series({"name": name, "categories": [SHEET, *x.block], "values": [SHEET, *y.block]} | look)

    for name in (*_ON_TOP, *SERIES):  # Calc draws the first series on top, and Excel the last
        dots = _markers("circle", 3, NAVY) if is_dotted and name == "line" else {}
        x = 2 * SERIES.index(name)
        add(name, cells.columns(x), cells.columns(x + 1), _LOOKS[name] | dots)
    places = [*["below"] * (X_INTERVALS + 1), *["left"] * (Y_INTERVALS + 1), *_NAME_PLACES]
    assert len(places) == CAPTION_ROW
    for row, place in enumerate(places):
        text, *point = (cells.row(row).columns(2 * len(SERIES) + n) for n in range(3))
        label = {"data_labels": {"series_name": True, "position": place, "font": charts.FONT}}
        add([SHEET, text.top, text.left], point[0], point[1], _NO_LINE | _NO_MARKER | label)
    axis = {"min": 1, "major_unit": 1, "visible": False}
    charts.dress(made, axis | {"max": 1 + X_INTERVALS}, axis | {"max": 1 + Y_INTERVALS})
    left, right, top, bottom = _MARGINS.values()
    layout = {"x": left / width, "y": top / height, "width": 1 - (left + right) / width}
    layout["height"] = 1 - (top + bottom) / height
    made.set_plotarea({"layout": layout, "border": {"color": GREY, "width": 0.5}})
    made.set_chartarea({"border": {"none": True}})
    made.set_size({"width": width, "height": height})
    return made
