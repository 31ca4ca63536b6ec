"""The add-in's VBA: the templates in vba/, filled in from the list of functions."""

import json
import re
import struct
from collections.abc import Collection
from importlib import resources
from typing import TYPE_CHECKING

from ... import __version__
from ...cells.errors import ERROR_NUMBERS, MAX_CELLS
from ...xlsx.formulas import ADDIN_FILE, CALC_SERVICE
from ..composition_argument import table_positions
from .runtime import HOME, Runtime

if TYPE_CHECKING:
    from ...answers.functions import Function

FILE_NAME = ADDIN_FILE
SETTINGS = "GvSettings"
STALE_PREFIXES = ("_XLUDF.", f"{CALC_SERVICE.upper()}.")  # removed from our functions' names when a workbook opens
_STAMP = "' xl-gasvisc "
_LINE_LENGTH = 800  # VBA allows 1,023 characters a line, and 25 lines a statement
_MAX_HELP = 255

# MS-VBAL 3.3.5.2, less its compound words. An argument with one of these names gets an underscore.
_RESERVED = re.compile(
    "abs|addressof|and|any|array|as|attribute|boolean|byref|byte|byval|call|case|circle|close|const|currency|date|"
    "debug|decimal|declare|dim|do|double|each|else|empty|end|enum|eqv|erase|event|exit|false|fix|for|friend|function|"
    "get|global|gosub|goto|if|imp|implements|in|input|int|integer|is|len|let|like|local|lock|long|loop|me|mod|new|"
    "next|not|nothing|null|on|open|option|optional|or|preserve|print|private|public|put|redim|rem|resume|return|"
    "scale|seek|select|set|sgn|shared|single|spc|static|stop|string|sub|tab|then|to|true|type|unlock|until|variant|"
    "wend|while|with|write|xor",
    re.IGNORECASE,
)


def module_sources(functions: Collection["Function"], runtime: Runtime) -> dict[str, str]:
    """Each module's text by its name: ASCII, with Windows line ends."""
    for function in functions:
        _check(function)
    stamp = {"version": __version__, **runtime._asdict()}
    fields = {
        "stamp": "\n".join(f"{_STAMP}{key}: {json.dumps(value)}" for key, value in stamp.items()),
        "xlwings": runtime.xlwings,
        "file_name": literal(FILE_NAME),
        "max_cells": str(MAX_CELLS),
        "dll_folder": _with_home(runtime.dll_folder),
        "command": _with_home(runtime.command),
        "function_names": literal("".join(f"|{function.name}" for function in functions) + "|"),
        "stale_prefixes": ", ".join(map(literal, STALE_PREFIXES)),
        "error_cases": "\n".join(f"        Case {literal(t)}: GvErrorNumber = {n}" for t, n in ERROR_NUMBERS.items()),
        "table_cases": "\n".join(
            f"        Case {literal(name)}: GvTablePosition = {n}" for name, n in table_positions(functions).items()
        ),
        "wrappers": "\n\n".join(map(_wrapper, functions)),
        "describe_calls": "\n".join(f"    Describe_{function.name}" for function in functions),
        "descriptions": "\n\n".join(map(_description, functions)),
    }
    templates = sorted((resources.files(__package__) / "vba").iterdir(), key=lambda file: file.name)
    return {
        file.name.removesuffix(".bas"): re.sub(
            r"\{\{(\w+)\}\}", lambda field: fields[field[1]], file.read_text("ascii")
        ).replace("\n", "\r\n")
        for file in templates
        if file.name.endswith(".bas")
    }


def read_stamp(settings_source: str) -> dict[str, str]:
    """What a built add-in says of itself: our version, and the fields of its `Runtime`."""
    lines = re.findall(rf'^{_STAMP}(\w+): (".*")\s*$', settings_source, re.MULTILINE)
    return {key: json.loads(value) for key, value in lines}


def literal(text: str) -> str:
    """A VBA expression for any text. It is ASCII, because a module is read in the user's code page."""
    terms = []
    for plain, other in re.findall(r"([ -~]{1,300})|(.)", text, re.DOTALL):
        if plain:
            terms.append('"' + plain.replace('"', '""') + '"')
        else:
            terms += [f"ChrW({unit})" for (unit,) in struct.iter_unpack("<H", other.encode("utf-16-le"))]
    lines = [terms[0] if terms else '""']
    for term in terms[1:]:
        if len(lines[-1]) + len(term) > _LINE_LENGTH:
            lines.append(term)
        else:
            lines[-1] += f" & {term}"
    return " & _\n        ".join(lines)


def _with_home(text: str) -> str:
    return ' & Environ$("USERPROFILE") & '.join(map(literal, text.split(HOME)))


def _check(function: "Function") -> None:
    # The underscore keeps a name from reading as a cell address, and GvBinding skips formulas with none.
    if not re.fullmatch(r"[A-Z][A-Z0-9]*(_[A-Z0-9]+)+", function.name):
        raise ValueError(f"{function.name} must be words in capitals, joined by underscores")
    if max(len(text) for text in (function.summary, *(a.help for a in function.arguments))) > _MAX_HELP:
        raise ValueError(f"{function.name} has a help text over Excel's limit of {_MAX_HELP} characters")


def _wrapper(function: "Function") -> str:
    names = [f"{a.name}_" if _RESERVED.fullmatch(a.name) else a.name for a in function.arguments]
    parameters = ", ".join(
        f"{'Optional ' if argument.optional else ''}{name} As Variant"
        for name, argument in zip(names, function.arguments, strict=True)
    )
    return (
        f"Public Function {function.name}({parameters}) As Variant\n"
        f'    {function.name} = GvCall("{function.name}", Array({", ".join(names)}))\n'
        "End Function"
    )


def _description(function: "Function") -> str:
    """A procedure of its own for each function, since VBA limits the size of one."""
    lines = [
        f"Dim argumentHelp(1 To {len(function.arguments)}) As Variant",
        *(f"argumentHelp({n}) = {literal(argument.help)}" for n, argument in enumerate(function.arguments, 1)),
        f'Describe "{function.name}", {literal(function.summary)}, argumentHelp',
    ]
    return "\n    ".join([f"Private Sub Describe_{function.name}()", *lines]) + "\nEnd Sub"
