import sys

import pytest
import xlsxwriter
from pyopenvba.apps.excel import Range, Workbook
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.formula._r1c1 import from_a1
from pyopenvba.interpreter._values import EMPTY, VBAArray

from xl_gasvisc.hosts.excel.runtime import Runtime
from xl_gasvisc.hosts.excel.sources import FILE_NAME, module_sources
from xl_gasvisc.hosts.excel.xlam import write_addin
from xl_gasvisc.udfs import FUNCTIONS

from .rigs.link import Link
from .rigs.workbook import Excel, add_method

RUNTIME = Runtime(r"C:\Users\Zoë\env\Scripts\python.exe", r"C:\Users\Zoë\env", "0.37.8")


@pytest.fixture(scope="session")
def addin(tmp_path_factory):
    path = tmp_path_factory.mktemp("addin") / FILE_NAME
    write_addin(path, module_sources(FUNCTIONS.values(), RUNTIME))
    return path


@pytest.fixture(scope="session")
def stub_link():
    with Link([sys.executable, "-m", "tests.hosts.excel.rigs.stub_client"]) as link:
        yield link


@pytest.fixture
def excel(addin, stub_link, monkeypatch):
    return Excel(addin, stub_link, monkeypatch)


@pytest.fixture
def links(excel, monkeypatch):
    """The links of the workbook under test. Excel refuses to change one while a sheet is protected."""
    sources = []

    def change_link(book, Name, NewName, Type):
        if any(sheet.vba_get("ProtectContents") for sheet in book.sheets_):
            raise VBARuntimeError(1004, "ChangeLink method of Workbook class failed")
        sources[sources.index(Name)] = NewName

    def link_sources(_, Type):
        return VBAArray([(1, len(sources))], items=list(sources)) if sources else EMPTY

    add_method(monkeypatch, Workbook, "LinkSources", link_sources)
    add_method(monkeypatch, Workbook, "ChangeLink", change_link)
    return sources


@pytest.fixture
def open_file(excel, links, tmp_path):
    """Opens what `write(book, sheet)` makes with XlsxWriter, and tells the add-in."""

    def open_(write):
        with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
            write(book, book.add_worksheet())
        excel.open(tmp_path / "book.xlsx")
        excel.event("WorkbookOpen")

    return open_


@pytest.fixture
def r1c1_limit(monkeypatch):
    """An Excel that counts FormulaArray's 255 characters in R1C1 style. Gives the list of the formulas refused."""
    refused, set_ = [], Range.vba_set

    def limited_set(cells, name, value, *arguments, **options):
        if name == "FormulaArray" and len(from_a1(value, cells.first.top, cells.first.left)) > 255:
            refused.append(value)
            raise VBARuntimeError(1004, "Unable to set the FormulaArray property of the Range class")
        set_(cells, name, value, *arguments, **options)

    monkeypatch.setattr(Range, "vba_set", limited_set)
    return refused


@pytest.fixture
def writes(monkeypatch):
    """Each property that is set on a cell, and each Replace: the sheet, the first row and column, and its name."""
    log, set_, get = [], Range.vba_set, Range.vba_get

    def note(cells, name):
        log.append((cells.sheet.name, cells.first.top, cells.first.left, name))

    def logged_set(cells, name, *arguments, **options):
        set_(cells, name, *arguments, **options)
        note(cells, name)

    def logged_get(cells, name, *arguments, **options):
        if name.lower() == "replace":
            note(cells, name)
        return get(cells, name, *arguments, **options)

    monkeypatch.setattr(Range, "vba_set", logged_set)
    monkeypatch.setattr(Range, "vba_get", logged_get)
    return log
