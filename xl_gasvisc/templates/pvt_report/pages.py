"""What stands on each printed page, and in which format."""

from ...answers.report.parts import PROPERTY_CHARTS
from ..expressions import quoted
from ..styles import BASE, GREY, INDENT, NOTE, WRAPPED, digits
from .inputs import SIGNERS
from .page import LEFT, Page
from .working import Working, joined, shown

_PRESSURE, _Z, _VISCOSITY = digits("[<100]0.00;0.0"), digits("0.000"), digits("0.0000")
_DENSITY, _PERCENT = digits("[<1]0.0000;[<100]0.00;0.0"), digits("0.00")
_LABEL = LEFT | {"font_color": GREY}
_FITTED = LEFT | {"shrink": True}  # for a user's text: one that is pasted may be longer than can be typed
_HEATING = "[<200]0.00;0"
_SUMMARY_DIGITS = ("0.00", "0.0000", _HEATING, _HEATING, _HEATING, "0.0", "0.0", "[<2]0.00000;0.000", "0.0")
_FRONT_PIXELS = (154, 54, 54, 48, 20, 154, 54, 54, 48)


def add_pages(work: Working) -> None:
    for add in (_front, _properties, _envelope, _expansion, _depletion, _stage_gases, _viscosity, _notes):
        add(work)


def _front(work: Working) -> None:
    page, details = Page(work, "Report", "Gas properties report", _FRONT_PIXELS), work.part("details")
    top = page.row + 1
    for n in range(details.height):
        page.next_row(14.25)
        page.put(0, 0, shown(details[n, 0]), _LABEL)
        page.put(1, page.last_column, shown(details[n, 1]), _FITTED | {"num_format": "yyyy-mm-dd"})  # if it is a date
    page.when_filled(top, 0, page.last_column)
    _add_summary(page)
    page.subtitle("composition title")
    half = (_FITTED, *[digits("[<0.001]0.00000;0.000")] * 2, _PERCENT)
    page.table("composition", [*half, BASE, *half], 1, 12, styled_from=5)
    _add_signatures(page)
    page = Page(work, "Components", "Composition", _FRONT_PIXELS)
    page.table("long composition", [*half, BASE, *half], 1, 11.25, styled_from=5)


def _add_summary(page: Page) -> None:
    page.subtitle("summary title")
    top, summary = page.row + 1, page.work.part("summary")
    for pair in ((0, 5), (1, 6), (2, 7), (3, 8), (4,)):
        page.next_row(14.25)
        for left, n in zip((0, 5), pair, strict=False):
            page.put(left, left + 1, shown(summary[n, 0]), _LABEL)
            page.put(left + 2, left + 2, shown(summary[n, 1]), digits(_SUMMARY_DIGITS[n]))
            page.put(left + 3, left + 3, shown(summary[n, 2]), LEFT)
    page.when_filled(top, 0, 3)
    page.when_filled(top, 5, 8)


def _add_signatures(page: Page) -> None:
    line = {"bottom": 1, "bottom_color": GREY, "valign": "bottom"}
    page.next_row(6)
    for name, title in SIGNERS.items():
        page.next_row(27)
        page.put(0, 0, quoted(title), _LABEL | line)
        page.put(1, 4, f'in_{name}&""', _FITTED | line)
        page.put(5, 6, '"Signature"', NOTE | INDENT | line)
        page.put(7, 8, '"Date"', NOTE | LEFT | line)


def _properties(work: Working) -> None:
    pixels, starts = (52, 48, 58, 56, 52, 64, 60, 37, 59, 154), (0, 1, 2, 3, 4, 5, 6, 7, 9)
    bg = digits("[<0.01]0.000000;[<0.1]0.00000;0.0000")
    columns = (_PRESSURE, _Z, _Z, _VISCOSITY, _DENSITY, bg, digits("0.00E+00"), digits("0.000E+00"), INDENT)
    page = Page(work, "Properties", "Gas properties", pixels)
    page.note("Properties", 5)
    for parts in (PROPERTY_CHARTS[:3], PROPERTY_CHARTS[3:]):
        page.charts(111, parts, starts=(0, 4, 8), is_dotted=True)
    page.table("properties", columns, 2, 12.75, starts)
    page = Page(work, "Table", "Table of gas properties", pixels)
    page.note("Properties", 5)
    page.table("long properties", columns, 2, 12.75, starts)


def _envelope(work: Working) -> None:
    page = Page(work, "Envelope", "Phase behaviour", (300, 180, 160))
    page.note("Envelope", 3)
    page.charts(285, ["envelope chart"])
    page.table("points", (LEFT, digits("0.0"), _PRESSURE), 1, 14.25)
    page.subtitle("match title")
    page.table("match", (LEFT, _PERCENT, _PERCENT), 1, 14.25)
    page.note("match", 6)


def _expansion(work: Working) -> None:
    pixels, ratio = (52, 52, 60, 42, 60, 42, 42, 60, 46, 46, 54, 84), digits("[<10]0.0000;0.00")
    columns = (_PRESSURE, ratio, ratio, _PERCENT, _PERCENT, _Z, _Z, _Z, _DENSITY, _DENSITY, _Z, INDENT)
    page = Page(work, "CCE", "Constant composition expansion", pixels)
    page.note("CCE", 4)
    page.charts(171, ("cce volume chart", "cce liquid chart"), starts=(0, 6))
    page.table("cce", columns, 4, 12.75)
    page = Page(work, "CCE_table", "Table of the expansion", pixels)
    page.note("CCE", 4)
    page.table("long cce", columns, 4, 12.75)


def _depletion(work: Working) -> None:
    page = Page(work, "CVD", "Constant volume depletion", (52, 58, 60, 42, 60, 40, 40, 60, 48, 44, 54, 82))
    page.note("CVD", 5)
    page.charts(255, ("cvd liquid chart", "cvd z chart"), starts=(0, 6))
    page.next_row(12)
    liquid = digits("0.0")
    columns = (_PRESSURE, _PERCENT, _PERCENT, liquid, liquid, _Z, _Z, _Z, _Z, _Z, _VISCOSITY, INDENT)
    page.table("cvd", columns, 3, 15)


def _stage_gases(work: Working) -> None:
    page = Page(work, "Gases", "The gas of each depletion stage", (58, 76, *[46] * 11))
    page.note("Gases", 2)
    page.table("gases", (_PRESSURE, INDENT, *[digits('0.00;0.00;"–"')] * 11), 2, 12.75)
    page.subtitle("measured gases title")
    page.table("measured gases", (_PRESSURE, _Z, _Z, _VISCOSITY, INDENT), 2, 12.75, starts=(0, 1, 2, 4, 6))


def _viscosity(work: Working) -> None:
    page = Page(work, "Viscosity", "Measured viscosity", (54, 62, 60, 50, 50, 58, 50, 52, 52, 152))
    page.note("Viscosity", 3)
    page.charts(150, ["measured chart"])
    page.next_row(6)
    page.table("viscosities", (_PRESSURE, *[digits("0.00000")] * 8, INDENT), 2, 12)


def _notes(work: Working) -> None:
    page, notes = Page(work, "Notes", "Notes and methods", (115, 525)), work.part("notes")
    top = page.row + 1
    for n in range(notes.height):
        page.next_row(63.75)
        page.put(0, 0, shown(notes[n, 0]), LEFT | WRAPPED | {"bold": True, "font_size": 9})
        page.put(1, 1, joined(notes.row(n)), LEFT | WRAPPED | {"font_size": 9})
    page.when_filled(top, 0, 1)
