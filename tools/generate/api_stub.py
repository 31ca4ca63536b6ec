"""The text of xl_gasvisc/__init__.pyi, the typed Python API, from udfs.py."""

import ast
import inspect
import textwrap
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import xl_gasvisc
from xl_gasvisc import api, udfs
from xl_gasvisc.answers.check import Check
from xl_gasvisc.answers.forms import Answer, Numbers
from xl_gasvisc.answers.functions import Function

STUB = Path(xl_gasvisc.__file__).with_suffix(".pyi")
HEADER = """# Generated from udfs.py by `python -m tools generate`. Do not edit.
# fmt: off
# ruff: noqa: RUF022
\"\"\"{doc}\"\"\"

from typing import Literal, TypeAlias, overload

from .api import Composition, Floats, MeasuredTable, OneGas, Rows, Scalar, Values, Vector

__version__: str
"""
# What surely gives an array: a list as `gas` may be one gas.
VECTORS = {"p": "Vector", "p_over_z": "Vector", "t": "Vector", "gas": "Floats"}


def form(function: Function) -> type:
    """The class of a function's answer: that which its last line makes, or which the call there is declared to give."""
    definition: Any = ast.parse(inspect.getsource(function.call)).body[0]
    returned = definition.body[-1].value
    maker = eval(ast.unparse(returned.func), vars(udfs))
    made = maker if inspect.isclass(maker) else inspect.signature(maker, eval_str=True).return_annotation
    if made is Answer or not inspect.isclass(made):
        raise TypeError(f"{function.name}: declare which one form of answer {maker.__name__} returns")
    return made


def overloads(function: Function) -> list[tuple[dict[str, str], str]]:
    """Each signature, the narrowest first, as the types of the arguments and of the result."""
    if unknown := [a.name for a in function.arguments if a.name not in api.ARGUMENT_TYPES]:
        raise TypeError(f"{function.name}: add {unknown[0]} to api.ARGUMENT_TYPES")
    single, widest = ({a.name: api.argument_types(function)[a.name][n] for a in function.arguments} for n in (0, 1))
    if issubclass(form(function), Check):
        return [(single | {"name": "_GivesNumbers"}, "str"), (widest, "str | list[str] | list[list[str]]")]
    if not issubclass(form(function), Numbers):
        return [(widest, "Rows")]
    arrays = [(widest | {name: vector}, "Floats") for name, vector in VECTORS.items() if name in widest]
    return [(single, "float"), *arrays, (widest, "float | Floats")]


def filled(start: str, items: Iterable[str], end: str) -> str:
    """A list over as few lines as it needs, broken only between items."""
    text = ", ".join(item.replace(" ", "\0") for item in items) + end.replace(" ", "\0")
    lines = textwrap.fill(text, 120, initial_indent=start, subsequent_indent="    ", break_long_words=False)
    return lines.replace("\0", " ")


def docstring(function: Function) -> str:
    return textwrap.indent(f'"""{api.FUNCTIONS[function.name.lower()].__doc__}\n"""', "    ")


def definitions(function: Function) -> Iterator[str]:
    signatures = overloads(function)
    for n, (types, result) in enumerate(signatures):
        parameters = [f"{a.name}: {types[a.name]}{' | None = None' * a.optional}" for a in function.arguments]
        if len(signatures) > 1:
            yield "@overload"
        yield filled(f"def {function.name.lower()}(", parameters, f") -> {result}:{' ...' if n else ''}")
        if not n:  # editors show it for the others too
            yield docstring(function)


def text() -> str:
    functions = udfs.FUNCTIONS.values()
    numeric = [function.name for function in functions if issubclass(form(function), Numbers)]
    names = [*numeric, *(name.removesuffix("_VISC") for name in numeric if name.endswith("_VISC"))]
    parts = [
        HEADER.format(doc=xl_gasvisc.__doc__) + filled("__all__ = [", map(repr, api.FUNCTIONS), "]"),
        filled("_GivesNumbers: TypeAlias = Literal[", map(repr, [*names, *map(str.lower, names)]), "]"),
        *("\n".join(definitions(function)) for function in functions),
    ]
    return "\n\n".join(parts) + "\n"
