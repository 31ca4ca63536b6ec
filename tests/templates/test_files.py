"""The committed workbooks: up to date, with their permanent names, fit to print, and handed out safely."""

import functools
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from xl_gasvisc import templates
from xl_gasvisc.templates import CHECKOUT, NAMES, write_copy
from xl_gasvisc.templates.building import build

from ..conftest import copy_sources
from .engines import about, calc, committed, load, need, planted, rewritten

PAGES = {"bns_explicit": 5, "bns_lambda": 2, "examples": 12, "pvt_report": 11, "self_test": 3}
BUILT_IN_CALC = ("examples", "pvt_report")
TOLERANCES = {"examples": 1e-9}  # its critical point differs by 2e-11 between processors
built_once = functools.cache(build)
every_workbook = pytest.mark.parametrize("name", NAMES)
every_build = pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.calc] if name in BUILT_IN_CALC else []) for name in NAMES]
)


def contents(path):
    """What a user meets in a workbook, in a form that does not change with XlsxWriter's version."""
    workbook, results = load(path), load(path, data_only=True)
    found = {name: defined.attr_text for name, defined in workbook.defined_names.items()}
    for sheet in workbook:
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.value is not None):
            place = f"{sheet.title}!{cell.coordinate}"
            found[place] = getattr(cell.value, "text", cell.value)
            found[place, "result"] = results[sheet.title][cell.coordinate].value
            found[place, "style"] = cell.number_format, cell.font.sz, cell.fill.fgColor.rgb, cell.protection.locked
        found[sheet.title, "rules"] = (
            [(str(rule.sqref), rule.formula1, rule.formula2) for rule in sheet.data_validations.dataValidation],
            [(str(block.sqref), [rule.formula for rule in block.rules]) for block in sheet.conditional_formatting],
            {letter: column.width for letter, column in sheet.column_dimensions.items()},
            [series.yVal.numRef.f for chart in sheet._charts for series in chart.series],
        )
    return found


def differences(name, path, fresh):
    def near(value):
        has_own = name in TOLERANCES and isinstance(value, float)
        return pytest.approx(value, rel=TOLERANCES[name]) if has_own else about(value)

    old = contents(path)
    return sorted(str(key) for key in old.keys() | fresh.keys() if old.get(key) != near(fresh.get(key)))


@every_build
@pytest.mark.filterwarnings("error::UserWarning:xlsxwriter")  # it only warns when it leaves something out
def test_the_committed_workbook_is_not_stale(name, tmp_path):
    path = CHECKOUT / f"{name}.xlsx"
    (tmp_path / "fresh.xlsx").write_bytes(built_once(name))
    fresh = contents(tmp_path / "fresh.xlsx")
    assert differences(name, path, fresh) == [], "run: python -m xl_gasvisc.templates"
    # The comparison sees a wrong stored result, and a changed formula.
    assert differences(name, planted(path, tmp_path / "results.xlsx"), fresh)
    assert differences(
        name, rewritten(path, tmp_path / "formula.xlsx", lambda xml: xml.replace("</f>", "+0</f>", 1)), fresh
    )


@every_build
def test_a_rebuild_gives_the_same_bytes_and_no_path(name):
    assert build(name) == built_once(name)
    with zipfile.ZipFile(CHECKOUT / f"{name}.xlsx") as archive:
        assert not [part for part in archive.namelist() if re.search("vba|external", part, re.IGNORECASE)]
        assert not [part for part in archive.namelist() if re.search(rb"file:|absPath", archive.read(part))]


@every_workbook
def test_every_formula_has_a_stored_result_that_is_no_error(name):
    results = committed(name, data_only=True)
    cells = [cell for sheet in committed(name) for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    stored = [results[cell.parent.title][cell.coordinate] for cell in cells]
    assert stored
    assert not [cell for cell in stored if cell.value is None and cell.data_type != "str"]  # "str" is empty text
    assert not [cell for cell in stored if str(cell.value).startswith("#")]


@every_workbook
def test_defined_names_are_permanent(name):
    """Users' formulas refer to them. Add new ones to the list; never take one away."""
    assert sorted(committed(name).defined_names) == Path(__file__).with_name(f"{name}.names").read_text().split()


@every_workbook
@pytest.mark.parametrize("paper", ["9", "1"], ids=["A4", "Letter"])
@pytest.mark.calc
def test_prints_without_stray_pages_or_hashes(name, paper, tmp_path):
    def on_paper(xml):
        if name != "bns_explicit":  # this Calc has neither LAMBDA nor our functions, so it prints the stored results
            xml = re.sub(r"<f[ >].*?</f>", "", xml)
        return xml.replace('paperSize="9"', f'paperSize="{paper}"')

    pdf = calc(rewritten(CHECKOUT / f"{name}.xlsx", tmp_path / "print.xlsx", on_paper), "pdf", recalculate=False)
    text = subprocess.run([need("pdftotext"), pdf, "-"], check=True, capture_output=True).stdout
    assert text.count(b"\f") == PAGES[name]
    assert b"##" not in text


@every_workbook
def test_write_copy(name, tmp_path):
    write_copy(name, str(tmp_path / "my cópy.xlsx"))
    assert (tmp_path / "my cópy.xlsx").read_bytes() == (CHECKOUT / f"{name}.xlsx").read_bytes()


def test_write_copy_never_overwrites(tmp_path):
    mine = tmp_path / "mine.xlsx"
    mine.write_text("a week's work")
    with pytest.raises(FileExistsError, match="already exists"):
        write_copy("bns_explicit", mine)
    assert mine.read_text() == "a week's work"


@pytest.mark.parametrize(
    ("name", "file", "message"),
    [("bns", "a.xlsx", "Choose one of: bns_explicit, bns_lambda"), ("bns_lambda", "a.xls", "must end in .xlsx")],
)
def test_write_copy_refuses_and_leaves_nothing(name, file, message, tmp_path):
    with pytest.raises(ValueError, match=message):
        write_copy(name, tmp_path / file)
    assert not list(tmp_path.iterdir())


def test_an_installed_package_hands_out_its_own_copy_with_the_standard_library_alone(tmp_path):
    package = tmp_path / "site/xl_gasvisc"
    copy_sources(Path(templates.__file__).parent, package / "templates")
    copy_sources(CHECKOUT, package / "templates/workbooks")
    for module in ("__init__.py", "version.py"):
        shutil.copy(Path(templates.__file__).parents[1] / module, package)
    code = "from xl_gasvisc.templates import write_copy; write_copy('bns_lambda', 'copy.xlsx')"
    subprocess.run([sys.executable, "-S", "-E", "-c", code], check=True, cwd=package.parent)
    assert (package.parent / "copy.xlsx").read_bytes() == (CHECKOUT / "bns_lambda.xlsx").read_bytes()
