"""The spreadsheet hosts that can be run here: one array formula against 10,000 single ones, and the report.

This is the one tool that imports from tests/, whose rigs start Calc and Wine.
"""

import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from tests.hosts.calc import rig
from tests.hosts.excel.rigs import wine
from tests.hosts.excel.rigs.link import block
from tests.templates.report_cases import REPORT, filled
from tools.benchmarks.timing import Row, best_times
from tools.pages import DOCS

PRESSURES = [100.0 + n for n in range(10_000)]


def calc() -> Row | None:
    if rig.missing():
        return None
    inputs = {f"A{row}": p for row, p in enumerate(PRESSURES, 1)}
    array = {"B1:B10000": "=BNS_VISC(A1:A10000,200,0.7)"}
    singles = {f"B{row}": f"=BNS_VISC(A{row},200,0.7)" for row in range(1, 10_001)}
    with tempfile.TemporaryDirectory() as folder:
        books = [rig.workbook(Path(folder, f"{n}.xlsx"), inputs | cells) for n, cells in enumerate((array, singles))]
        times = best_times(*(partial(rig.recalculated, book) for book in books), rounds=1)
    return Row("Calc: `BNS_VISC`, 10,000 rows as one array", "10,000 formulas", times)


def report() -> Row | None:
    """Both are filled in for NS-1. Calc's start is the time that a workbook of one call takes."""
    if rig.missing():
        return None
    with tempfile.TemporaryDirectory() as folder:
        new = filled(REPORT, Path(folder, "new.xlsx"), in_tune="no")
        old = filled(DOCS.parent / "tests/templates/released/2/pvt_report.xlsx", Path(folder, "old.xlsx"))
        empty = rig.workbook(Path(folder, "empty.xlsx"), {"A1": "=BNS_Z(3000,200,0.7)"})
        *times, start = best_times(*(partial(rig.recalculated, book) for book in (new, old, empty)), rounds=3)
    against = "that of version 0.2.0"
    return Row("Calc: the report, with tuning off, less Calc's start", against, [time - start for time in times], 2)


def under_wine() -> Row | None:
    if wine.missing():
        return None
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(
            [sys.executable, "-m", "build", "-w", "-o", folder, DOCS.parent], check=True, capture_output=True
        )
        with wine.WindowsPC(Path(folder, "pc"), next(Path(folder).glob("*.whl"))) as pc:
            runtime = pc.install_addin()
            with pc.link() as link:
                array, single = (
                    min(link.call(runtime, "BNS_VISC", p, 200.0, 0.7)["seconds"] for _ in range(10))
                    for p in (block([[p] for p in PRESSURES]), 3000.0)
                )
    return Row("Wine: `BNS_VISC`, 10,000 rows as one array", "one cell, times 10,000", (array, 10_000 * single))
