"""The condensate NS-1 tuned to its measured depletion."""

from ...answers.report import example as ns_1
from ..book import Book
from ..styles import INDENT, INPUT, RULED
from .page import LINES, MARKS, TEXT, Page

NAME = "Tune to a study"
PURPOSE = "Match a fluid to the laboratory's expansion and depletion, and use the result in any PVT_ function."

_STUDY = "B5,A8:D24,F18:I28,F5:I15,,B6"  # t, the composition, cce, cvd, the default units and the options
_LIQUID = "INDEX(PVT_CVD(F6:F15,B5,A8:D24,,{options}),0,3)"
_FORMATS = ("0.0", "0.000", "0.0", "0.000")


def add(book: Book) -> None:
    subtitle = "PVT_TUNE fits five parameters to what was measured, and keeps the dew point exact."
    widths = (17, 9, 7, 7, 2, 10, 12, 12, 8, 12, 12, 2, 50, 48)
    page = Page(book, NAME, widths, "A fluid tuned to its study", subtitle)
    _add_fluid(page)
    _add_measurements(page)
    _add_tuning(page)
    remarks = {
        "M5:N44": "An array formula. Its first value is the options text. What was not measured stays empty.",
        "K5:K15": "The third column of the depletion, with that text as its options.",
    }
    page.explain("A46:N46", "M", remarks)


def _add_fluid(page: Page) -> None:
    page.bar("A4:D4", "The fluid")
    page.entry("B5", "Temperature (°F)", ns_1.TEMPERATURE_F)
    page.put("A6", "Measured point", RULED | INDENT)
    page.put("B6:D6", f"psat={ns_1.DEW_POINT_PSIA}; kind=dew", INPUT | INDENT)
    page.analysis("A8:D24", ns_1.COMPOSITION)
    page.note(
        "A26:D32",
        "The example is NS-1, as measured, from Whitson and Torp, JPT 35 (1983) 610, Table 1, which has no "
        "expansion.\n\nFor your own fluid, replace every yellow cell. Either table may be left blank, and the "
        "headings may be the laboratory's.",
    )


def _add_measurements(page: Page) -> None:
    depletion = ("Pressure (psia)", "Produced (mol %)", "Liquid (%)", "Gas Z")
    expansion = ("Pressure (psia)", "Relative volume", "Liquid (% of Vsat)", "Z")
    page.bar("F4:I4", "The measured depletion")
    page.headings("F5", depletion, _FORMATS, lines=3)
    page.inputs("F6:I15", list(zip(ns_1.STAGE_PRESSURES_PSIA, *ns_1.STAGE_RESULTS.values(), strict=True)), _FORMATS)
    page.bar("F17:I17", "The measured expansion")
    page.headings("F18", expansion, _FORMATS, lines=2)
    page.inputs("F19:I28", [], _FORMATS)


def _add_tuning(page: Page) -> None:
    for column, title, options in (("J", "Matched", "B6"), ("K", "Tuned", "N5")):
        page.bar(f"{column}4", title)
        page.table(f"{column}5:{column}15", _LIQUID.format(options=options), ["0.0"], has_header=True)
    page.bar("M4:N4", "The tuning")
    wrapped = {"text_wrap": True, "align": "left", "indent": 1}
    styles = dict.fromkeys((5, *range(38, 45)), wrapped) | {40: wrapped | {"num_format": "0"}}
    page.table("M5:N44", f"PVT_TUNE({_STUDY})", (TEXT, "0.00"), row_styles=styles)
    for row, points in ((38, 28), (39, 28), (44, 68)):
        page.set_height(row, points)
    series = [
        ("Measured", "F6:F12", "H6:H12", MARKS[1]),
        ("Matched", "F6:F12", "J6:J12", LINES[2]),
        ("Tuned", "F6:F12", "K6:K12", LINES[0]),
    ]
    page.chart("F30:K43", ("Pressure (psia)", "Liquid dropout (%)"), "0", series)
