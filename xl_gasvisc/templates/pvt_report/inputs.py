"""The sheets that are typed in. They do not print."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from xlsxwriter.utility import xl_col_to_name, xl_range_abs

from ...answers.report import example
from ...answers.report.parts import MEASUREMENTS, PRESSURES, STAGES
from ...answers.report.typed import CHOICES, COLUMNS, DETAILS
from .. import styles
from ..book import Block, Sheet
from ..expressions import quoted
from ..styles import BASE, CENTRE, HEADING, INDENT, INPUT, NOTE, WRAPPED, Style, digits
from .working import Cells, Working, mirror, never_printed, shown

TABLE_ROWS = 120
SIGNERS = {"prepared": "Prepared by", "checked": "Checked by", "approved": "Approved by"}

_TYPED = INPUT | {"num_format": "General"}
_TEXT = INPUT | {"num_format": "@", "align": "left"}
_COLUMN_HEADING = HEADING | CENTRE | {"text_wrap": True}
_LAST_ROW, _LAST_COLUMN = 9999, 51  # of what is watched for stray entries
_LONGEST_TEXT = 95
_CHOICES = {  # those of the sheet Sample, with a title and advice
    "units": ("Units of the report", "What is typed keeps its own unit"),
    "method": ("Method", "GERG-2008 with GAS_VISC; BNS; or DAK with Lee-Gonzalez-Eakin"),
    "column": ("Column of the amounts", "If Composition holds several gases"),
    "basis": ("Basis of the amounts", "If its headings do not say"),
    "gauge": ("Pressures are printed as", "Gauge is psig or barg"),
    "kind": ("The measured point is a", "A liquid CO2 stream, say, has a bubble point"),
    "tune": ("Tune to the measurements", "Those of the expansion on Pressures, and of the depletion"),
    "viscosity_z": ("Z for the viscosity", "The measured Z can set the density at which the viscosity is calculated"),
}


class Guard(NamedTuple):
    condition: str
    message: str  # a formula


class Inputs(NamedTuple):
    """The addresses of the three lists, and the conditions under which something typed would not be read."""

    pressures: str
    depletion: str
    measured: str
    guards: list[Guard]


class _Form(Sheet):
    """`list_address` is that of its list of pressures and measurements, if it has one."""

    def __init__(self, work: Working, name: str, widths: Sequence[float]) -> None:
        super().__init__(work.book, name, widths)
        self.work, self.list_address = work, ""
        self.worksheet.set_tab_color("#F2C94C")
        self.guards: list[Guard] = []
        never_printed(self)

    def head(self, title: str, advice: str, lines: int = 2) -> None:
        self.worksheet.set_row(0, 26)
        self.text(0, 0, title, styles.TITLE)
        self.paragraph(1, advice, lines)
        seriousness = self.work.banner_seriousness
        self.message(2, 0, f'IF({seriousness}=2,report_subject,"")', seriousness)

    def message(self, row: int, column: int, formula: str, seriousness: Cells) -> None:
        style = WRAPPED | {"num_format": "0"}
        self.worksheet.set_row(row, 42)
        self.merge(row, column, style)
        self.formula(row, column, formula, style)
        self._colour(row, column, seriousness)

    def status(self, row: int, column: int, results: Cells, before: str = "") -> None:
        """The status in full, from a row of results that ends in it and its seriousness."""
        text = results[0, -2]
        self.formula(row, column, f'IFERROR(IF(LEN({text})=0,"",{quoted(before)}&{text}),"")', NOTE)
        self._colour(row, column, results[0, -1])

    def _colour(self, row: int, column: int, seriousness: Cells | str) -> None:
        number = mirror(self, row, seriousness)
        for level, word in enumerate(("Warning", "Error"), 1):
            self.style_when((row, column, row, column), f"{number}={level}", styles.STATUS[word])

    def address(self, block: Block) -> str:
        return f"{self.name}!{xl_range_abs(*block)}"

    def area(self, name: str, block: Block, rows: Iterable[Sequence[float | str]] = (), style: Style = _TYPED) -> None:
        """Cells to type in, with `rows` in the first of them. Their defined name is `name` after in_."""
        top, left, bottom, right = block
        given = {(r, c): value for r, row in enumerate(rows, top) for c, value in enumerate(row, left)}
        for row in range(top, bottom + 1):
            for column in range(left, right + 1):
                self.value(row, column, given.get((row, column), ""), style)
        self.book.define(f"in_{name}", self.address(block))

    def choice(self, row: int, column: int, name: str) -> None:
        """A named cell with a list, set to the first choice."""
        source = list(CHOICES[name])
        self.area(name, (row, column, row, column), [source[:1]], INPUT | CENTRE)
        self.worksheet.data_validation(row, column, row, column, {"validate": "list", "source": source})

    def free_text(self, row: int, title: str, name: str, text: str = "") -> None:
        self.text(row, 0, title, BASE)
        self.merge(row, 1, _TEXT)
        self.area(name, (row, 1, row, 1), [[text]], _TEXT)
        rule = {"validate": "length", "criteria": "<=", "value": _LONGEST_TEXT}
        message = f"The page has room for {_LONGEST_TEXT} characters."
        self.worksheet.data_validation(row, 1, row, 1, rule | {"error_message": message})

    def keep_empty(self, room: str, *blocks: Block) -> None:
        """Anything in `blocks` stops the report."""
        message = f"something is typed outside the yellow cells of the sheet {self.name}, which hold {room}. Clear it"
        self.guards.append(Guard(f"COUNTA({','.join(map(self.address, blocks))})>0", quoted(message)))
        for block in blocks:
            self.worksheet.conditional_format(
                *block, {"type": "no_blanks", "format": self.book.workbook.add_format(styles.STATUS["Error"])}
            )

    def keep_size(self, names: Iterable[str], size: int) -> None:
        """The results have a row for each cell, so an inserted one would push the last out of them."""
        changed = ",".join(f"IFERROR(ROWS(in_{name})*COLUMNS(in_{name}),0)<>{size}" for name in names)
        message = f"cells were inserted or deleted on the sheet {self.name}. Undo that, and clear cells instead"
        self.guards.append(Guard(f"OR({changed})", quoted(message)))

    def paste_area(self, name: str, width: int, rows: Iterable[Sequence[float | str]], advice: str) -> None:
        """It starts at A1, so that a row or column in a message is the sheet's own."""
        self.area(name, (0, 0, TABLE_ROWS - 1, width - 1), rows)
        room = f"A1:{xl_col_to_name(width - 1)}{TABLE_ROWS}"
        self.keep_empty(room, (TABLE_ROWS, 0, _LAST_ROW, _LAST_COLUMN), (0, width, TABLE_ROWS - 1, _LAST_COLUMN))
        box = {"width": 300, "height": 230, "x_offset": 10, "y_offset": 10, "fill": {"color": styles.PALE}}
        self.worksheet.insert_textbox(0, width, advice, box | {"font": {"size": 10}, "line": {"none": True}})

    def columns(self, top: int, count: int, headings: dict[str, str], pressures: Iterable[float], part: str) -> None:
        """A list whose first column is pressure, an empty column, and each row's status from that `part`."""
        bottom, width = top + count - 1, len(headings)
        self.worksheet.set_row(top - 2, 42)
        self.band(top - 1, HEADING)
        self.band(top - 2, HEADING)
        for column, (name, title) in enumerate(headings.items()):
            self.text(top - 2, column, title, _COLUMN_HEADING)
            self.area(name, (top, column, bottom, column), () if column else ([p] for p in pressures))
        self.choice(top - 1, 0, f"{next(iter(headings))}_unit")
        self.text(top - 2, width + 1, "Status in full", HEADING)
        for n in range(count):
            self.status(top + n, width + 1, self.work.part(part).row(n))
        self.keep_empty(f"{count} rows", (bottom + 1, 0, _LAST_ROW, _LAST_COLUMN), (top, width, bottom, width))
        self.keep_size(headings, count)
        self.list_address = self.address((top, 0, bottom, width - 1))


def add_inputs(work: Working) -> Inputs:
    forms = [add(work) for add in (_sample, _composition, _pressures, _depletion, _stages, _measured)]
    pressures, depletion, measured = (form.list_address for form in forms if form.list_address)
    return Inputs(pressures, depletion, measured, [guard for form in forms for guard in form.guards])


def _sample(work: Working) -> _Form:
    form = _Form(work, "Sample", (26, 12, 9, 11, 8, 52))
    form.head(
        "The sample",
        "Type on the sheets with yellow tabs: the sample here, then Composition and Pressures. Depletion, Stages and "
        "Measured are for your measurements: replace or clear the example's. The sheets with blue tabs are the report.",
    )
    form.text(3, 0, "Sheets to print", HEADING)
    form.merge(3, 1, HEADING)
    form.formula(3, 1, "report_pages", HEADING)
    form.section(5, "First page")
    for row, (name, title) in enumerate((DETAILS | SIGNERS).items(), 6):
        form.free_text(row, title, name, example.DETAILS.get(name, ""))
    form.section(17, "Conditions")
    standard = "Empty for {} in field units and {} in metric"
    for row, (title, name, number, advice) in enumerate(
        (
            ("Reservoir temperature", "t", example.TEMPERATURE_F, ""),
            ("Measured dew point", "dew", example.DEW_POINT_PSIA, "At that temperature. Empty if there is none"),
            ("Standard pressure", "psc", 0, standard.format("14.696 psia", "1.01325 bara")),
            ("Standard temperature", "tsc", 0, standard.format("60 °F", "15 °C")),
        ),
        18,
    ):
        form.text(row, 0, title, BASE)
        form.area(name, (row, 1, row, 1), [[number or ""]])
        form.choice(row, 2, f"{name}_unit")
        form.formula(row, 3, shown(f"report_{name}"), digits("0.000" if name == "psc" else "0.0"))
        unit = work.sample("temperature unit" if name.startswith("t") else "pressure unit")
        form.formula(row, 4, f'IF(ISNUMBER(report_{name}),{unit},"")', INDENT)
        form.text(row, 5, advice, NOTE)
    form.section(23, "Choices")
    for row, (name, (title, advice)) in enumerate(_CHOICES.items(), 24):
        form.text(row, 0, title, BASE)
        form.choice(row, 1, name)
        form.text(row, 2, advice, NOTE | INDENT)
    form.text(row + 2, 0, "How the composition was read", WRAPPED)
    form.message(row + 2, 1, shown("report_reading"), work.sample("reading's seriousness"))
    return form


def _composition(work: Working) -> _Form:
    form = _Form(work, "Composition", (26, *[9] * (len(COLUMNS) - 1)))
    advice = (
        "Clear the yellow cells, then paste the laboratory's table as values, with its headings, total and footnotes."
        "\n\nA plus fraction needs its MW, unless there is little of it.\n\nSample says how the table was read. If it "
        "holds several gases, choose the column there."
    )
    form.paste_area("composition", len(COLUMNS), example.COMPOSITION, advice)
    return form


def _pressures(work: Working) -> _Form:
    form = _Form(work, "Pressures", (12, 12, 16, 12, 3, 100))
    form.head(
        "Pressures of the report",
        "Properties are calculated at these pressures, and so is a condensate's constant composition expansion (CCE). "
        "If you measured that, type the results beside them.",
    )
    headings = {
        "p": "Pressure",
        "cce_volume": "Measured relative volume",
        "cce_liquid": "Measured liquid, % of dew-point volume",
        "cce_z": "Measured gas Z",
    }
    form.columns(5, PRESSURES, headings, example.PRESSURES_PSIA, "results")
    return form


def _depletion(work: Working) -> _Form:
    form = _Form(work, "Depletion", (38, *[9] * STAGES))
    form.head(
        "Constant volume depletion (CVD)",
        "Type the stages' pressures from the highest down, and whatever was measured. Their gases go on Stages.",
    )
    form.free_text(3, "Source of the measurements", "stage_source", example.STAGE_SOURCE)
    form.text(4, 0, "Unit of the pressures", BASE)
    form.choice(4, 1, "stage_p_unit")
    for stage in range(STAGES + 1):
        form.text(6, stage, f"Stage {stage}" if stage else "", _COLUMN_HEADING)
    rows = {
        "stage_p": example.STAGE_PRESSURES_PSIA,
        **{f"stage_{key}": row for key, row in example.STAGE_RESULTS.items()},
    }
    titles = ("Pressure", "Measured produced, cumulative mole %", "Measured liquid, % of dew-point volume")
    for row, (title, name) in enumerate(zip((*titles, "Measured gas Z"), rows, strict=True), 7):
        form.text(row, 0, title, BASE)
        form.area(name, (row, 1, row, STAGES), [rows[name]])
    form.band(13, HEADING)
    form.text(13, 0, "Status in full", HEADING)
    for stage in range(1, STAGES + 1):
        form.status(13 + stage, 0, work.part("stage status").row(stage - 1), f"Stage {stage}: ")
    beyond = ((11, 0, 12, _LAST_COLUMN), (14 + STAGES, 0, _LAST_ROW, _LAST_COLUMN), (6, STAGES + 1, 10, _LAST_COLUMN))
    form.keep_empty(f"{STAGES} stages", *beyond)
    form.keep_size(rows, STAGES)
    form.list_address = form.address((7, 1, 6 + len(rows), STAGES))
    return form


def _stages(work: Working) -> _Form:
    form = _Form(work, "Stages", (32, *[15] * STAGES))
    rows: list[tuple[float | str, ...]] = [
        ("Component", *(f"Stage {n} mole %" for n in range(1, STAGES + 1))),
        *((name, *amounts) for name, amounts in example.STAGES.items()),
        ("Molecular weight of heptanes plus", *example.STAGE_MW),
    ]
    advice = (
        "The measured gas of each stage on Depletion: names in column A, stage 1 in column B, and so on, under one row "
        "of headings.\n\nPut the plus fraction's MW, and its SG if you have it, in rows under the components."
    )
    form.paste_area("stages", STAGES + 1, rows, advice)
    form.guards.append(
        Guard(
            f"IFERROR(COLUMNS(in_stages),0)<>{STAGES + 1}",
            quoted("columns were inserted or deleted on the sheet Stages. Undo that, and clear cells instead"),
        )
    )
    return form


def _measured(work: Working) -> _Form:
    form = _Form(work, "Measured", (16, 14, 3, 100))
    form.head("Measured viscosity", "Of the gas, at the reservoir temperature. The example has none.", 1)
    form.free_text(3, "Source", "measured_source")
    form.text(4, 0, "Model to tune", BASE)
    form.choice(4, 1, "model")
    form.formula(4, 3, shown("report_tuning"), NOTE)
    headings = {"measured_p": "Pressure", "measured": "Measured viscosity, cP"}
    form.columns(8, MEASUREMENTS, headings, (), "models")
    return form
