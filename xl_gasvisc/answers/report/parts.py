"""The parts that PVT_REPORT returns. Saved workbooks read them by position, so their shapes and orders are permanent.

A printed table has a row of headings, then its rows without gaps. Its last two columns are each row's `Look`, and how
serious its status is: 0, 1 for a doubt or 2 for an error. Numbers set the colours, so that any wording may change.
"""

from collections.abc import Iterable, Sequence
from enum import IntEnum
from typing import Any

from ...cells.errors import BLANK, MAX_MESSAGE, Refusal
from ...model import Finding, Status
from ..forms import Rows

PRESSURES, STAGES, MEASUREMENTS, COMPONENTS = 40, 12, 30, 103
TEXT_PIECES = 3  # a long text is cut into this many cells, since Excel takes only 255 characters in each

PAGES = (
    *("Report", "Components", "Properties", "Table", "Envelope", "CCE", "CCE_table", "CVD", "Gases", "Viscosity"),
    "Notes",
)
SAMPLE_ROWS = (
    *("subject", "subject's seriousness", "reading", "reading's seriousness", "reading options", "system", "units"),
    *("pressure unit", "temperature unit", "t", "dew", "psc", "tsc", "gravity", "options", "viscosity options"),
    *("viscosity tuning", *(f"print {page}" for page in PAGES)),
)
TEXT_ROWS = (
    *("summary title", "composition title", "Properties", "Envelope", "match title", "match", "CCE", "CVD", "Gases"),
    *("measured gases title", "Viscosity"),
)

# A chart has a pair of columns, x and y, for each of its series. Then come its labels: their text, x and y.
SERIES = ("line", "green line", "dashed line", "circles", "diamond", "named points")
X_INTERVALS, Y_INTERVALS, NAMED_POINTS = 4, 5, 3
CAPTION_ROW = X_INTERVALS + Y_INTERVALS + 2 + NAMED_POINTS  # after the ticks and the names; the x title follows it
PROPERTY_CHARTS = ("z chart", "viscosity chart", "density chart", "bg chart", "cg chart", "pseudopressure chart")
_CHART_POINTS = {
    **dict.fromkeys((*PROPERTY_CHARTS, "cce volume chart", "cce liquid chart"), PRESSURES + 1),
    **dict.fromkeys(("cvd liquid chart", "cvd z chart"), CAPTION_ROW + 2),
    "measured chart": MEASUREMENTS,
    "envelope chart": 100,
}

SHAPES = {
    # Label and value, or label and the pieces of a text.
    "sample": (len(SAMPLE_ROWS), 2),
    "texts": (len(TEXT_ROWS), 1 + TEXT_PIECES),
    "notes": (10, 1 + TEXT_PIECES),
    "details": (11, 2),
    "summary": (9, 3),
    # Row for row with what was typed, and with true errors. The first three end in a status and its seriousness.
    "results": (PRESSURES, 9),  # p, and GAS_TABLE's six properties
    "stage status": (STAGES, 2),
    "models": (MEASUREMENTS, 10),  # p, six models and the tuned one
    "stage results": (4, STAGES),  # p, and the measured gases' gravity, Z and viscosity
    "deviations": (1, 7),
    "as read": (130, 7),
    # Printed tables. One with too many rows to share its page is given as its long twin, for a page of its own.
    "composition": (1 + 19, 11),
    "long composition": (1 + (COMPONENTS + 1) // 2, 11),
    "properties": (1 + 20, 11),
    "long properties": (1 + PRESSURES, 11),
    "points": (4, 5),
    "match": (7, 5),
    "cce": (1 + 26, 14),
    "long cce": (1 + PRESSURES, 14),
    "cvd": (1 + STAGES, 14),
    "gases": (1 + 2 * STAGES, 15),
    "measured gases": (1 + STAGES, 7),
    "viscosities": (3 + MEASUREMENTS, 12),
    **{name: (points, 2 * len(SERIES) + 3) for name, points in _CHART_POINTS.items()},
}


class Look(IntEnum):
    PLAIN = 1
    TWO_PHASES = 2
    SATURATED = 3
    TOTAL = 4


def seriousness(findings: Iterable[Finding]) -> float:
    """Being liquid is a fact of the sample, and no doubt."""
    worst = max((found.status for found in findings if found.status is not Status.LIQUID), default=Status.OK)
    return 2.0 if worst is Status.ERROR else float(worst > Status.OK)


def printed(cells: Iterable[Any], look: Look = Look.PLAIN, findings: Sequence[Finding] = ()) -> list[Any]:
    """A row of a printed table. A value that could not be calculated is a dash, and the row's status says why."""
    shown = [("–" if cell.code else BLANK) if isinstance(cell, Refusal) else cell for cell in cells]
    return [*(BLANK if cell is None else cell for cell in shown), float(look), seriousness(findings)]


def status_words(findings: Iterable[Finding], phase: str = "") -> str:
    """A row's phase, unless it is a plain gas, and the gravest matter with it: `equil. gas, inaccurate`."""
    worst = max((found.status for found in findings if found.status.word != phase), default=Status.OK)
    if phase and worst is not Status.OK:
        return f"{phase.replace('equilibrium', 'equil.')}, {worst.word}"
    return phase or worst.word


def errors_in(cells: Iterable[Any]) -> list[Finding]:
    return [Finding(str(cell), Status.ERROR) for cell in cells if isinstance(cell, Refusal) and cell.code]


class Report:
    """The parts as they are made. Whatever is not filled in is empty text."""

    def __init__(self) -> None:
        self.parts: dict[str, Rows] = {}
        self.sample: dict[str, Any] = {f"print {page}": float(page in ("Report", "Notes")) for page in PAGES}
        self.texts: dict[str, str] = {}
        self.alerts: list[str] = []  # errors that leave the other numbers sound

    def use_page(self, page: str, note: str = "") -> None:
        self.sample[f"print {page}"] = 1.0
        self.texts[page] = note

    def add_table(self, name: str, headings: Sequence[str], rows: Rows, own_page: str = "") -> bool:
        """`rows` are made by `printed`. With none, there are no headings either. True if it needs its `own_page`."""
        is_long = len(rows) >= SHAPES[name][0]
        self.parts[f"long {name}" if is_long else name] = [list(headings), *rows] if rows else []
        if is_long:
            self.use_page(own_page)
        return is_long

    def alert_to_errors(self, sheet: str, noun: str, findings: Iterable[Iterable[Finding]]) -> None:
        for n, found in enumerate(findings, 1):
            self.alerts += [f"on {sheet}, {noun} {n}: {each.text}" for each in found if each.status is Status.ERROR]

    def part(self, name: str) -> Rows:
        if name == "sample":
            rows = [[label, self.sample.get(label)] for label in SAMPLE_ROWS]
        elif name == "texts":
            rows = [[label, *in_pieces(self.texts.get(label, ""))] for label in TEXT_ROWS]
        else:
            rows = self.parts.get(name, [])
        height, width = SHAPES[name]
        assert len(rows) <= height and all(len(row) <= width for row in rows), name
        filled = [[BLANK if cell is None else cell for cell in row] + [BLANK] * (width - len(row)) for row in rows]
        return filled + [[BLANK] * width for _ in range(height - len(rows))]


def in_pieces(text: str) -> list[str]:
    """The last piece holds all that is left, so it is marked as shortened if that is too much."""
    starts = range(0, TEXT_PIECES * MAX_MESSAGE, MAX_MESSAGE)
    return [*(text[start : start + MAX_MESSAGE] for start in starts[:-1]), text[starts[-1] :]]
