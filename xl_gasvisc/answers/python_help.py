"""The docstring of a function's Python twin, which help() shows and the type stub repeats for editors."""

import inspect
import textwrap

from ..cells.units import read_units
from .functions import Function

_WIDTH = 112  # the stub indents it, within lines of 120


def python_help(function: Function) -> str:
    _, *paragraphs = (inspect.getdoc(function.call) or "").split("\n\n")
    returns = [text.removeprefix("Returns:").strip() for text in paragraphs if text.startswith("Returns:")]
    examples = "\n".join(text for text in paragraphs if text.startswith(">>>"))
    return "\n\n".join(
        [
            textwrap.fill(function.summary, _WIDTH),
            _section("Args", *(f"{argument.name}: {argument.help}." for argument in function.arguments), hang=4),
            _section("Returns", *(returns or _model_result(function))),
            _section("Range", f"{function.scope.range[:1].upper()}{function.scope.range[1:]}."),
            _section("Source", f"{function.scope.source}."),
            "Example:\n" + textwrap.indent(f">>> from xl_gasvisc import {function.name.lower()}\n{examples}", "    "),
        ]
    )


def _model_result(function: Function) -> list[str]:
    if not function.model:
        return []
    unit = read_units(None).of[function.model.quantity].name
    in_unit = "It has no unit." if unit == "-" else f"It is in {unit}, unless units says otherwise."
    return [f"A float, or an array for several states or gases. {in_unit}"]


def _section(title: str, *entries: str, hang: int = 0) -> str:
    """A heading with its entries indented under it. `hang` indents an entry's later lines further."""
    wrapper = textwrap.TextWrapper(_WIDTH, " " * 4, " " * (4 + hang), break_on_hyphens=False)
    return "\n".join([f"{title}:", *map(wrapper.fill, entries)])
