"""Recalculates a workbook in a private LibreOffice, which loads the extension without its being installed."""

import json
import re
import tempfile
import textwrap
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from ...xlsx.delimited import without_formulas
from ...xlsx.package import Package, Unusable
from ...xlsx.workbook import Workbook
from ..host import Fault
from . import oxt, saved_formulas
from .office import PrivateOffice

if TYPE_CHECKING:
    from ...answers.functions import Function

FORMS = {
    ".xlsx": "xlsx:Calc MS Excel 2007 XML",
    # Commas, double quotes, UTF-8, English, every text quoted, and numbers in full rather than as shown.
    ".csv": "csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,true,true,false",
    ".pdf": "pdf:calc_pdf_Export",
}
GET_PYTHON_SUPPORT = "Install LibreOffice's Python support: the package python3-uno on Debian and Ubuntu."
_SETTINGS = {
    "Calc/Formula/Load/OOXMLRecalcMode": "1",  # not while loading: the extension does it, once blanks are guarded
    "Calc/Formula/Load/ODFRecalcMode": "1",
}
_STORED_PREFIX = re.compile(r"^(?:_XL[A-Z]+\.|COM\.MICROSOFT\.)+")
_OPERATORS = {"SINGLE": "the @ operator", "ANCHORARRAY": "the # operator"}
_DECIMAL_POINT = {"/org.openoffice.Setup/L10N/ooSetupSystemLocale": "en-US"}


class Recalculated(NamedTuple):
    content: bytes
    sheets: list[str]
    error_cells: list[str]
    warnings: list[str]
    unprinted: list[str]  # the sheets that asked to be left out of a PDF


def recalculate(source: Path, ending: str, step: Callable[[str], object] = str) -> Recalculated:
    """The workbook in one of FORMS. Raises `Unusable` for the workbook's faults, and `Fault` for LibreOffice's.

    `step` is told what is being done.
    """
    package = Package(source)
    book = None if package.is_opendocument else Workbook(package)
    from ...udfs import FUNCTIONS  # after the checks, so that a refusal is quick

    if book:
        saved_formulas.for_calc(book, FUNCTIONS)
    settings = _SETTINGS | (_DECIMAL_POINT if ending == ".csv" else {})
    with tempfile.TemporaryDirectory(prefix="xl-gasvisc-", ignore_cleanup_errors=True) as name:
        office, report = PrivateOffice(Path(name), settings), Path(name, "report")
        report.touch()
        for file, content in oxt.extension_files(FUNCTIONS.values(), report, ending == ".pdf").items():
            path = office.extensions / oxt.IDENTIFIER / file
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
        copy = Path(name, "in", source.stem + (".xlsx" if book else ".ods"))  # page footers may print the name
        copy.parent.mkdir()
        copy.write_bytes(package.packed())
        step("Calculating in LibreOffice")
        result = office.convert(copy, FORMS[ending])
        facts = _read_report(report)
        macros = book.macros if book else _basic_functions(package)
        warnings = _unknown_functions(facts, macros, ending) + _doubtful_zeros(facts, FUNCTIONS)
        step("Writing the result")
        if ending == ".csv":
            result.write_bytes(without_formulas(result.read_bytes()))
        elif ending == ".xlsx":
            saved = Workbook(Package(result))
            saved_formulas.for_excel(saved, FUNCTIONS)
            result.write_bytes(saved.package.packed())
        return Recalculated(result.read_bytes(), facts["sheets"], facts["errors"], warnings, facts["unprinted"])


def _read_report(path: Path) -> dict[str, Any]:
    facts = {key: value for line in path.read_text("utf-8").splitlines() for key, value in json.loads(line).items()}
    if "failure" in facts:
        raise Fault(f"The functions failed in Calc: {facts['failure']}", "Run: xl-gasvisc doctor")
    if "sheets" not in facts:
        raise Fault("LibreOffice did not load the functions.", GET_PYTHON_SUPPORT)
    if facts["locked"]:
        raise Unusable(
            f"passes a blank cell to our functions on the sheet {facts['locked'][0]}, where Calc would take it for 0.",
            "Fill in that cell, or remove the sheet's password.",
        )
    return facts


def _basic_functions(package: Package) -> set[str]:
    """The macro functions of an .ods file, in capitals."""
    modules = (xml.decode(errors="replace") for name, xml in package.parts.items() if name.startswith("Basic/"))
    return {name for module in modules for name in re.findall(r"\bFUNCTION\s+(\w+)", module.upper())}


def _unknown_functions(facts: dict[str, Any], macros: set[str], ending: str) -> list[str]:
    """Refuses a function that Calc lacks, if the output may depend on it. Gives a warning for each macro."""
    places: dict[str, str] = {}
    for word, sheet, place in facts["unknown"]:
        if ending != ".csv" or sheet in facts["behind_first"]:
            name = _STORED_PREFIX.sub("", word.upper())
            places.setdefault(_OPERATORS.get(name, name), place)
    if lacking := [f"{name} in {place}" for name, place in places.items() if name not in macros]:
        raise Unusable(
            f"uses what this LibreOffice Calc lacks: {_listed(lacking)}.",
            "Rewrite those formulas, or the names that they use, with older functions (INDEX and MATCH for XLOOKUP). "
            "Or calculate it in Excel, which other add-ins need, or in a newer LibreOffice.",
        )
    return [f"{place} calls the macro {name}, which was not run" for name, place in places.items()]


def _doubtful_zeros(facts: dict[str, Any], functions: Mapping[str, "Function"]) -> list[str]:
    return [
        f"{name} was given exactly 0 for {functions[name].arguments[position].name}. Calc passes a blank cell as 0 "
        f"if it is reached through a lookup, a formula or a defined name, so check {_listed(places)}"
        for name, position, places in facts["zeros"]
    ]


def _listed(places: list[str]) -> str:
    return textwrap.shorten(", ".join(places), 200, placeholder=" and more")
