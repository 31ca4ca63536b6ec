"""The tutorial's sheet gives what the tutorial says. Its commands are run by test_docs.py."""

import re

import openpyxl
import pytest

from tests.hosts.calc import rig
from tests.support import printed
from tools.pages import DOCS

PAGE = (DOCS / "getting-started" / "tutorial.md").read_text("utf-8")
FORMULAS = re.findall(r"^\| ([A-Z]\d+(?::[A-Z]\d+)?) \| `(=.*)` \| (.*) \|$", PAGE, re.M)


def typed_cells():
    """From the tables whose heading is a row of column letters."""
    for letters, rows in re.findall(r"^\| \| (.*) \|\n.*\n((?:\|.*\n)+)", PAGE, re.M):
        for row, *cells in (line.strip("| ").split(" | ") for line in rows.splitlines()):
            for letter, cell in zip(letters.split(" | "), cells, strict=True):
                yield f"{letter}{row}", float(cell) if cell[0].isdigit() else cell


@pytest.mark.calc
def test_the_sheet_in_calc(tmp_path):
    assert len(FORMULAS) == PAGE.count("| `=") > 0
    cells = dict(typed_cells()) | {address: formula for address, formula, _ in FORMULAS}
    calculated = rig.recalculated(rig.workbook(tmp_path / "tutorial.xlsx", cells))
    sheet = openpyxl.load_workbook(calculated, data_only=True).active
    for address, formula, shown in FORMULAS:
        found = [cell.value for row in sheet[address if ":" in address else f"{address}:{address}"] for cell in row]
        if shown[0].isdigit():
            assert found == [printed(number) for number in shown.split(", ")], formula
        elif shown.endswith(" …"):
            assert ", ".join(map(str, found)).startswith(shown.removesuffix(" …")), formula
        else:
            assert ", ".join(found) == shown, formula
