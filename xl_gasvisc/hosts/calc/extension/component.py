"""What LibreOffice sees: the functions, and a job that runs when a document has been loaded or saved."""

from __future__ import annotations

import contextlib
import functools
import json
import re
import struct
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import uno
import unohelper
from com.sun.star.awt import XCallback
from com.sun.star.task import XJob

from ....xlsx.formulas import CALC_SERVICE, Calls
from . import documents
from .audit import Audit
from .text_comparison import CHECKS
from .whole_columns import CompositionRanges
from .worker_link import Link, NoAnswer

_SETTINGS = json.loads(Path(__file__).with_name("settings.json").read_text("utf-8"))
# For each function, the positions of the arguments in which a blank is not the same as 0.
_BLANK_MATTERS = _SETTINGS["functions"]
_NAMES = list(_BLANK_MATTERS)
_REPORT = _SETTINGS["report"]  # a file in which `recalc` is told how it went; None when installed
_COMPOSITIONS = CompositionRanges(_SETTINGS["tables"], _SETTINGS["max_cells"])
_LINK = Link(_SETTINGS["command"])
_ZEROS: set[tuple[str, int]] = set()  # for `recalc`: each function and position that was given a 0

# To Calc, an error is a NaN that carries the error's number.
_ERROR_CODES = {"#NULL!": 521, "#DIV/0!": 532, "#VALUE!": 519, "#REF!": 524, "#NAME?": 525, "#NUM!": 503, "#N/A": 32767}
_ERRORS = {text: struct.unpack(">d", struct.pack(">HHI", 0x7FF8, 0, code))[0] for text, code in _ERROR_CODES.items()}


def _report(**facts: Any) -> None:
    if _REPORT:
        with open(_REPORT, "a", encoding="utf-8") as file:
            file.write(json.dumps(facts) + "\n")


@functools.lru_cache(maxsize=4 if _REPORT else 0)  # `recalc` has each formula make its calls more than once
def _calculate(name: str, arguments: tuple[Any, ...]) -> tuple[tuple[Any, ...], ...]:
    grids = [argument for argument in arguments if isinstance(argument, tuple) and argument]
    cells = max(map(len, grids), default=1) * max((len(grid[0]) for grid in grids), default=1)
    try:
        rows = _LINK.ask("calculate", name, arguments, time_limit=600 + cells / 10)
    except NoAnswer as reason:
        _report(failure=str(reason))
        words = {"GAS_CHECK": f"Error: {reason}. Run xl-gasvisc doctor", "GAS_STATUS": "error"}
        rows = [[words.get(name, "#N/A")]]
    return tuple(tuple(_ERRORS.get(c, c) if isinstance(c, str) else float(c) for c in row) for row in rows)


class _BoundCalls(Calls):
    """Only the calls that Calc already takes for ours."""

    def name_of(self, token: re.Match[str]) -> str | None:
        return super().name_of(token) if token[0].upper().startswith(CALC_SERVICE.upper()) else None


class _IdleRebinder(unohelper.Base, XCallback):
    """Runs `documents.bind` again when Calc is next idle, since a formula cannot be changed while it calculates.

    A newly typed formula may need it: one that passes a blank cell as 0, compares a check, or takes whole columns.
    """

    def __init__(self) -> None:
        self._waiting: list[Any] = []

    def schedule(self, document: Any) -> None:
        if not _REPORT and document not in self._waiting:
            self._waiting.append(document)
            services = uno.getComponentContext().ServiceManager
            services.createInstance("com.sun.star.awt.AsyncCallback").addCallback(self, None)

    def notify(self, _: Any) -> None:
        try:
            with contextlib.suppress(Exception):  # it has been closed, or is the function wizard's scratch sheet
                documents.bind(self._waiting[0], _BoundCalls(_NAMES), _COMPOSITIONS)
        finally:
            del self._waiting[0]


_REBINDER = _IdleRebinder()


class Functions(unohelper.Base, uno.getClass(_SETTINGS["interface"])):  # type: ignore[misc]
    def __init__(self, _context: Any) -> None:
        super().__init__()


def _holds_zero(argument: Any) -> bool:
    return any(0.0 in row for row in argument) if isinstance(argument, tuple) else bool(argument == 0.0)


def _method(name: str) -> Callable[..., Any]:
    def call(_self: Functions, document: Any, *arguments: Any) -> Any:
        cut = _COMPOSITIONS.cut(name, arguments)
        zeros = any(arguments[position] in (0.0, ((0.0,),)) for position in _BLANK_MATTERS[name])
        if name in CHECKS or zeros or cut is not arguments:
            _REBINDER.schedule(document)
        if _REPORT and name not in CHECKS:
            _ZEROS.update((name, position) for position in _BLANK_MATTERS[name] if _holds_zero(cut[position]))
        return _calculate(name, cut)

    return call


for _name in _NAMES:
    setattr(Functions, _name, _method(_name))


class Documents(unohelper.Base, XJob):
    def __init__(self, _context: Any) -> None:
        super().__init__()

    def execute(self, arguments: Any) -> None:
        environment = next(argument.Value for argument in arguments if argument.Name == "Environment")
        facts = {fact.Name: fact.Value for fact in environment}
        document = facts.get("Model")
        if document is None or not document.supportsService("com.sun.star.sheet.SpreadsheetDocument"):
            return
        try:
            (_loaded if facts["EventName"] == "OnLoadFinished" else _saved)(document)
        except Exception as error:  # LibreOffice would drop it without a word
            _report(failure=f"{type(error).__name__}: {error}")
            raise


def _loaded(document: Any) -> None:
    modified, locked = document.isModified(), []
    mentioned = any(map(Calls(_NAMES).mentioned, documents.formula_texts(document)))
    if mentioned:
        path = _workbook_file(document)
        links = _LINK.ask("other_links", path) if path and _holds_links(path) else ()
        calls = Calls(_NAMES, documents.own_names(document), links)
        mentioned = any(map(calls.found_in, documents.formula_texts(document)))
        if mentioned:
            locked = documents.bind(document, calls, _COMPOSITIONS)
    if mentioned or _REPORT:
        _ZEROS.clear()
        document.calculateAll()  # Calc would otherwise trust the stored results
        if not modified and document.isModified():
            document.setModified(False)
    if _REPORT:
        _report(**Audit(document, Calls(_NAMES), _ZEROS).findings())
        _report(errors=documents.error_cells(document), locked=locked, sheets=document.Sheets.ElementNames)
        _report(unprinted=documents.hide_unprinted(document) if _SETTINGS["prints"] else [])


def _saved(document: Any) -> None:
    if path := _workbook_file(document):
        with zipfile.ZipFile(path) as archive:
            parts = (archive.read(name) for name in archive.namelist() if name.endswith(".xml"))
            prefixed = any(CALC_SERVICE.upper().encode() in part for part in parts)
        if prefixed:
            with contextlib.suppress(NoAnswer):  # the file stays as Calc wrote it, which the Excel add-in also reads
                _LINK.ask("mend_saved", path, _NAMES)


def _workbook_file(document: Any) -> str | None:
    """The document's file, if that is an unencrypted Excel workbook on this computer."""
    if not document.URL.startswith("file:") or not document.URL.lower().endswith((".xlsx", ".xlsm", ".xltx")):
        return None
    path: str = uno.fileUrlToSystemPath(document.URL)
    return path if zipfile.is_zipfile(path) else None


def _holds_links(path: str) -> bool:
    with zipfile.ZipFile(path) as archive:
        return any("externallink" in name.lower() for name in archive.namelist())


g_ImplementationHelper = unohelper.ImplementationHelper()
for _implementation, (_service, *_others) in zip((Functions, Documents), _SETTINGS["services"]):  # noqa: B905
    g_ImplementationHelper.addImplementation(_implementation, _service, (_service, *_others))
