"""Runs a built add-in's VBA in pyOpenVBA's model of Excel.

pyOpenVBA has no `Declare` and no `WithEvents`: the module of the first is replaced, and the second word is dropped.
Its formulas cannot call VBA, so that step is imitated here. That takes its private modules, whose version is pinned.
Also imitated: some settings, a call with a file's name before it, and `Replace` in an array formula.
"""

import inspect
import re

from pyopenvba.apps.excel import ExcelApplication, Range, _table_edits
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.formula._calc import nodes, parser, registry
from pyopenvba.formula._calc import values as cells
from pyopenvba.interpreter import _values as vba
from pyopenvba.interpreter._objects import MemberSpec, VBAObject, member, method

from xl_gasvisc.hosts.excel.xlam import read_addin

from .link import FIRST_CELL_ERROR, OMITTED

# From Excel's XlCVError enumeration.
ERRORS = {"#NULL!": 2000, "#DIV/0!": 2007, "#VALUE!": 2015, "#REF!": 2023, "#NAME?": 2029, "#NUM!": 2036}
ERRORS |= {"#N/A": 2042, "#SPILL!": 2045, "#CALC!": 2050}
ERROR_TEXTS = {number: text for text, number in ERRORS.items()}
XL_INTERRUPT, XL_ERROR_HANDLER = 1, 2  # XlEnableCancelKey
_FILE_BEFORE_CALL = re.compile(r"('(?:[^']|'')*\.xlam'|\w+\.xlam)!(?=\w+\()", re.IGNORECASE)

NATIVE = """
Private native As Object
Public Sub UseNative(ByVal replacement As Object)
    Set native = replacement
End Sub
Public Function GvLoadDll(ByVal folder As String) As Boolean
    GvLoadDll = native.LoadDll(folder)
End Function
Public Function GvActivate(ByRef result As Variant, ByVal commandLine As String) As Boolean
    GvActivate = native.Start(commandLine)
    If GvActivate Then Set result = native Else result = native.Reason
End Function
"""


def error(text):
    """What a cell that shows this error holds. It never equals the text."""
    return vba.VBAErrorValue(ERRORS[text])


def add_method(monkeypatch, model_class, name, function):
    """Give pyOpenVBA's Application, Workbook or the like a method that it lacks."""
    parameters = tuple(inspect.signature(function).parameters)[1:]
    monkeypatch.setitem(
        model_class._vba_members, name.lower(), MemberSpec(name, "method", function, parameters=parameters)
    )


def add_property(monkeypatch, model_class, name, value):
    """Likewise a property that can be set."""
    held = [value]
    spec = MemberSpec(name, "property", lambda _: held[0], lambda _, new: held.__setitem__(0, new))
    monkeypatch.setitem(model_class._vba_members, name.lower(), spec)


class AutoCorrect(VBAObject):
    """Excel's options of that name."""


class Windows(VBAObject):
    def __init__(self, windows):
        self.windows = windows

    @member
    def Count(self):
        return len(self.windows)


class Native(VBAObject):
    """xlwings' DLL and COM server as the VBA sees them, passed on to a `Link`."""

    def __init__(self, link, dll_name):
        self.link, self.dll_name = link, dll_name
        self.target, self.reply = {}, {}

    def _ask(self, **request):
        self.reply = self.link.ask(**self.target, **request)
        return "failure" not in self.reply

    @method
    def LoadDll(self, folder):
        self.target = {"dll": rf"{folder}\{self.dll_name}"}
        return self._ask()

    @method
    def Start(self, command):
        self.target["command"] = command
        return self._ask()

    @member
    def Reason(self):
        return self.reply["failure"]

    @method
    def CallUDF(self, module, function, values):
        if not self._ask(arguments=[module, function, to_link(values)]):
            raise VBARuntimeError(440, self.reply["failure"])
        return from_link(self.reply["value"])


class Excel:
    """Excel with the add-in loaded and one empty workbook open. `monkeypatch` takes the functions away again."""

    def __init__(self, addin, link, monkeypatch):
        self.app = ExcelApplication()
        self.addin = self.app.application._this_workbook = self.app.add_workbook()
        self.addin.code_name, self.addin.name, self.addin.path = "ThisWorkbook", addin.name, str(addin.parent)
        add_method(monkeypatch, type(self.addin), "IsAddin", lambda book: book is self.addin)
        add_method(monkeypatch, type(self.addin), "LinkSources", lambda book, Type: vba.EMPTY)
        self._add_settings(monkeypatch)
        self._add_paths(monkeypatch)
        add_method(monkeypatch, Range, "Replace", _replace_in_array)
        for name in self._load(addin, link):
            entry = registry.Function(name, self._caller(name), (registry.LAZY,), 0, registry.MAX_ARGUMENTS)
            monkeypatch.setitem(registry.FUNCTIONS, name, entry)
        self.new_workbook()

    def _load(self, addin, link):
        """Load the VBA, and give the names of its worksheet functions."""
        sources = read_addin(addin)
        dll_name = re.search(r'DLL_NAME As String = "(xlwings64.*)"', sources["GvNative"])[1]
        sources["ThisWorkbook"] = sources["ThisWorkbook"].replace("WithEvents ", "")
        for name, text in (sources | {"GvNative": NATIVE}).items():
            self.app.add_module(text, name=name, kind="document" if name == "ThisWorkbook" else "standard")
        self.run("UseNative", Native(link, dll_name))
        return re.findall(r"^Public Function (\w+)", sources["GvFunctions"], re.MULTILINE)

    def _add_settings(self, monkeypatch):
        application, options, fill = type(self.app.application), AutoCorrect(), _table_edits.calculated
        self.protected_views = []
        add_method(monkeypatch, application, "ProtectedViewWindows", lambda _: Windows(self.protected_views))
        add_method(
            monkeypatch, application, "MacroOptions", lambda _, Macro, Description, Category, ArgumentDescriptions: None
        )
        add_method(monkeypatch, application, "AutoCorrect", lambda _: options)
        add_property(monkeypatch, application, "EnableCancelKey", XL_INTERRUPT)
        add_property(monkeypatch, AutoCorrect, "AutoFillFormulasInLists", True)
        add_property(monkeypatch, type(self.addin), "HasVBProject", False)
        monkeypatch.setattr(
            _table_edits, "calculated", lambda *edit: options.vba_get("AutoFillFormulasInLists") and fill(*edit)
        )

    def _add_paths(self, monkeypatch):
        """A call by way of the loaded add-in's name or path is ours. By way of any other file it is unknown."""
        tokenize, here = parser.tokenize, (self.addin.name, self.addin.vba_get("FullName"))

        def resolved(match):
            return "" if match[1].strip("'") in here else "unknown."

        monkeypatch.setattr(parser, "tokenize", lambda text: tokenize(_FILE_BEFORE_CALL.sub(resolved, text)))

    def open(self, path):
        """Open a file, without telling the add-in."""
        self.book = self.app.open_workbook(path)
        self.sheet = self.book.vba_get("Worksheets", [1])

    def event(self, name, source=None):
        self.run(f"ThisWorkbook.excelEvents_{name}", source or self.book)

    def new_workbook(self):
        self.book = self.app.add_workbook()
        self.sheet = self.book.vba_get("Worksheets", [1])

    def run(self, procedure, *arguments):
        return self.app.interpreter.run(procedure, arguments)

    def range(self, address):
        return self.sheet.vba_get("Range", [address])

    def fill(self, corner, rows):
        """Type rows of values and formulas into the sheet. None leaves a cell blank."""
        for down, row in enumerate(rows):
            for across, value in enumerate(row):
                if value is not None:
                    self.range(corner).vba_get("Offset", [down, across]).vba_set("Formula2", value)

    def calculate(self, formula):
        """The rows that a formula shows, spill included."""
        cell = self.range("AA1")
        cell.vba_set("Formula2", formula)
        shown = cell.vba_get("SpillingToRange") if cell.vba_get("HasSpill") else cell
        rows = _rows(shown.vba_get("Value2"))
        cell.vba_get("ClearContents")
        return rows

    def _caller(self, name):
        def call(context, *arguments):
            result = self.run(name, *(self._argument(context, node) for node in arguments))
            rows = [[_to_cell(item) for item in row] for row in _rows(result)]
            return cells.Array(rows) if isinstance(result, vba.VBAArray) else rows[0][0]

        return call

    def _argument(self, context, node):
        """A reference reaches VBA as a Range, a calculated row as a flat array, and a skipped argument as Missing."""
        if isinstance(node, nodes.Missing):
            return vba.MISSING
        value = context.evaluate_array(node)
        if isinstance(value, cells.Reference):
            corners = (f"{_column(a.left)}{a.top}:{_column(a.right)}{a.bottom}" for a in value.areas)
            return self.book.vba_get("Worksheets", [value.areas[0].sheet]).vba_get("Range", [",".join(corners)])
        if not isinstance(value, cells.Array):
            return _from_cell(value)
        items = [_from_cell(value.at(row, column)) for column in range(value.width) for row in range(value.height)]
        bounds = [(1, value.height), (1, value.width)]
        return vba.VBAArray(bounds if value.height > 1 else bounds[1:], items=items)


def _replace_in_array(block, What, Replacement, LookAt, MatchCase, SearchFormat, ReplaceFormat):
    """As the usual way round FormulaArray's limit relies on it: the text is edited, and the formula entered again."""
    assert block.vba_get("CountLarge") > 1, "Excel would replace in the whole sheet"
    area = block.first
    cell = block.sheet.cell(area.top, area.left)
    sought = re.escape(re.sub("~(.)", r"\1", What))
    cell.formula, count = re.subn(sought, lambda _: Replacement, cell.formula, flags=re.IGNORECASE)
    if count:
        cell.stale = True
        block.sheet.book.saved = False
        for row in range(area.top, area.bottom + 1):
            for column in range(area.left, area.right + 1):
                block.sheet.cell_changed(row, column)
    return True


def replace_nothing(block, What, Replacement, LookAt, MatchCase, SearchFormat, ReplaceFormat):
    """`Replace` in an Excel where that way round does not work."""
    return True


def _column(number):
    return (_column((number - 1) // 26) if number > 26 else "") + chr(ord("A") + (number - 1) % 26)


def _rows(value):
    if not isinstance(value, vba.VBAArray):
        return [[value]]
    height = value.bounds[0][1] - value.bounds[0][0] + 1 if value.dimensions == 2 else 1
    return [value.items[row::height] for row in range(height)]


def _from_cell(value):
    if isinstance(value, cells.CellError):
        return error(value.code)
    return vba.EMPTY if value is cells.EMPTY else value


def _to_cell(value):
    if isinstance(value, vba.VBAErrorValue):
        return cells.CellError(ERROR_TEXTS[value.number])
    return float(value) if type(value) is int else value


def to_link(value):
    if isinstance(value, vba.VBAArray):
        return {"bounds": value.bounds, "items": [to_link(item) for item in value.items]}
    if isinstance(value, vba.VBAErrorValue):
        return {"scode": FIRST_CELL_ERROR + value.number}
    if value is vba.MISSING:
        return OMITTED
    return None if value is vba.EMPTY else float(value) if isinstance(value, vba.VBAInt) else value


def from_link(value):
    if isinstance(value, dict) and "scode" in value:
        return vba.VBAErrorValue(value["scode"] - FIRST_CELL_ERROR)
    if isinstance(value, dict):
        return vba.VBAArray([tuple(pair) for pair in value["bounds"]], items=list(map(from_link, value["items"])))
    return vba.EMPTY if value is None else value
