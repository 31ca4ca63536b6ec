"""The extension's files, generated from the list of functions."""

import io
import json
import sys
import zipfile
from collections.abc import Collection
from importlib import resources
from pathlib import Path
from typing import TYPE_CHECKING

from ... import __version__
from ...cells.errors import MAX_CELLS
from ...xlsx.formulas import CALC_SERVICE
from ...xlsx.markup import escaped, written
from ..composition_argument import table_positions

if TYPE_CHECKING:
    from ...answers.functions import Function

# Profiles and saved workbooks hold these: never change them.
FILE_NAME = "xl_gasvisc.oxt"
IDENTIFIER = "xlgasvisc.extension"
INTERFACE = "xlgasvisc.XFunctions"
JOB = "xlgasvisc.Documents"

# These modules are copied in with their folders, under a package name that cannot clash with an installed xl_gasvisc.
_PACKAGE = "xlgasvisc_extension"
_EXTENSION_MODULES = (
    "audit",
    "blanks",
    "component",
    "documents",
    "references",
    "text_comparison",
    "whole_columns",
    "worker_link",
)
_MODULES = ("xlsx/formulas", *(f"hosts/calc/extension/{name}" for name in _EXTENSION_MODULES))
SETTINGS = f"pythonpath/{_PACKAGE}/hosts/calc/extension/settings.json"
_SERVICES = ((CALC_SERVICE, "com.sun.star.sheet.AddIn"), (JOB,))
_EVENTS = ("OnLoadFinished", "OnSaveDone", "OnSaveAsDone")
_ZERO_IF_BLANK = ("co2", "h2s", "n2", "h2", "units", "options", "ag")
_GRID = "sequence< sequence< any > >"
_MEDIA_TYPES = {
    "functions.idl": "uno-typelibrary;type=RDB",
    "extension.components": "uno-components",
    "CalcAddIns.xcu": "configuration-data",
    "Jobs.xcu": "configuration-data",
}


def extension_files(
    functions: Collection["Function"], report: Path | None = None, prints: bool = False
) -> dict[str, bytes]:
    """Each file by its name. With `report`, the extension recalculates every document and says there how it went.

    If it also `prints`, it hides the sheets that ask to be left out.
    """
    settings = {
        # -E and -P keep LibreOffice's Python settings and its current folder from supplying modules.
        "command": [sys.executable, "-E", "-P", "-m", f"{__package__}.worker"],
        "functions": {
            function.name: [n for n, argument in enumerate(function.arguments) if argument.name not in _ZERO_IF_BLANK]
            for function in functions
        },
        "tables": table_positions(functions),
        "max_cells": MAX_CELLS,
        "interface": INTERFACE,
        "services": _SERVICES,
        "report": str(report) if report else None,
        "prints": prints,
    }
    texts = {
        "META-INF/manifest.xml": _manifest(),
        "description.xml": _description(),
        "functions.idl": _interface(functions),
        "extension.components": _components(),
        "CalcAddIns.xcu": _wizard(functions),
        "Jobs.xcu": _jobs(),
        "extension.py": f"from {_PACKAGE}.hosts.calc.extension.component import g_ImplementationHelper\n",
        SETTINGS: json.dumps(settings, indent=1),
    }
    for module in _MODULES:
        texts[f"pythonpath/{_PACKAGE}/{module}.py"] = (resources.files("xl_gasvisc") / f"{module}.py").read_text(
            "utf-8"
        )
        texts |= {Path("pythonpath", _PACKAGE, folder, "__init__.py").as_posix(): "" for folder in Path(module).parents}
    return {name: text.encode() for name, text in texts.items()}


def packed(files: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def is_ours(path: Path) -> bool:
    try:
        with zipfile.ZipFile(path) as archive:
            return f'"{IDENTIFIER}"'.encode() in archive.read("description.xml")
    except (OSError, KeyError, zipfile.BadZipFile):
        return False


def _document(tag: str, attributes: dict[str, str], *content: str) -> str:
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + written(tag, attributes, "\n".join(content))


def _manifest() -> str:
    entries = (
        written("m:file-entry", {"m:full-path": name, "m:media-type": f"application/vnd.sun.star.{kind}"})
        for name, kind in _MEDIA_TYPES.items()
    )
    return _document("m:manifest", {"xmlns:m": "http://openoffice.org/2001/manifest"}, *entries)


def _description() -> str:
    return _document(
        "description",
        {"xmlns": "http://openoffice.org/extensions/description/2006"},
        written("identifier", {"value": IDENTIFIER}),
        written("version", {"value": __version__}),
        written("display-name", {}, written("name", {"lang": "en"}, "xl-gasvisc: gas viscosity and Z-factor")),
    )


def _interface(functions: Collection["Function"]) -> str:
    """Calc takes an `any` as optional, and fills in an XPropertySet itself, with the calling document."""
    module, name = INTERFACE.split(".")
    lines = [f"module {module} {{", f"interface {name} : com::sun::star::uno::XInterface {{"]
    for function in functions:
        parameters = ["com::sun::star::beans::XPropertySet document"]
        parameters += [f"{'any' if a.optional else _GRID} {_parameter(a.name)}" for a in function.arguments]
        lines.append(f"  {_GRID} {function.name}({', '.join(f'[in] {each}' for each in parameters)});")
    return "\n".join([*lines, "};", "};", ""])


def _parameter(name: str) -> str:
    return "the" + name.title().replace("_", "")  # never a keyword of IDL


def _components() -> str:
    implementations = "".join(
        written("implementation", {"name": names[0]}, "".join(written("service", {"name": name}) for name in names))
        for names in _SERVICES
    )
    component = written("component", {"loader": "com.sun.star.loader.Python", "uri": "extension.py"}, implementations)
    return _document("components", {"xmlns": "http://openoffice.org/2010/uno-components"}, component)


def _configuration(name: str, *nodes: str) -> str:
    namespace = {"xmlns:oor": "http://openoffice.org/2001/registry", "oor:package": "org.openoffice.Office"}
    return _document("oor:component-data", {**namespace, "oor:name": name}, *nodes)


def _node(name: str, *content: str, operation: str = "replace") -> str:
    return written("node", {"oor:name": name, "oor:op": operation}, "\n".join(content))


def _group(name: str, *content: str) -> str:
    return _node(name, *content, operation="modify")


def _property(name: str, text: str, translatable: bool = True) -> str:
    value = written("value", {"xml:lang": "en-US"} if translatable else {}, escaped(text))
    return written("prop", {"oor:name": name}, value)


def _wizard(functions: Collection["Function"]) -> str:
    def described(name: str, description: str) -> str:
        return _property("DisplayName", name) + _property("Description", description)

    nodes = (
        _node(
            function.name,
            described(function.name, function.summary),
            _property("Category", "Add-In", translatable=False),
            _property("CompatibilityName", function.name),
            _group("Parameters", *(_node(_parameter(a.name), described(a.name, a.help)) for a in function.arguments)),
        )
        for function in functions
    )
    return _configuration("CalcAddIns", _group("AddInInfo", _node(CALC_SERVICE, _group("AddInFunctions", *nodes))))


def _jobs() -> str:
    events = (_node(event, _group("JobList", _node(JOB)), operation="fuse") for event in _EVENTS)
    job = _node(JOB, _property("Service", JOB, translatable=False))
    return _configuration("Jobs", _group("Jobs", job), _group("Events", *events))
