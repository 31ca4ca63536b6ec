"""The Python twin of each spreadsheet function, and the types of its arguments and results."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from . import udfs
from .answers.functions import Function
from .answers.python_help import python_help


class SupportsArray(Protocol):
    """Whatever NumPy can take, such as a pandas column."""

    def __array__(self) -> NDArray[Any]: ...


Scalar = float | np.integer[Any] | np.floating[Any] | str  # text may bring its own unit: "200 bara"
Vector = NDArray[Any] | list[Any] | tuple[Any, ...] | range
Values = Scalar | Sequence[Any] | SupportsArray
OneGas = str | Mapping[str, float]
Composition = str | Mapping[str, Any] | Sequence[Any] | SupportsArray
MeasuredTable = Sequence[Sequence[Any]] | SupportsArray | None  # rows, with the headings first
Floats = NDArray[np.float64]
Rows = list[list[Any]]

# For each argument: its type where it gives one number, and the widest that it takes.
ARGUMENT_TYPES = {
    **dict.fromkeys(("p", "t", "co2", "h2s", "n2", "h2", "ag", "z", "density", "measured"), ("Scalar", "Values")),
    **dict.fromkeys(("p_over_z", "ratio"), ("Scalar", "Values")),
    **dict.fromkeys(("units", "options", "model", "name"), ("str", "str")),
    **{f"arg{n}": ("Scalar | OneGas", "Values | Composition") for n in range(1, 11)},
    "gas": ("Scalar | OneGas", "Values | Composition"),
    **dict.fromkeys(("composition", "other"), ("OneGas", "Composition")),
    **dict.fromkeys(("cce", "cvd"), ("MeasuredTable", "MeasuredTable")),
    **dict.fromkeys(("settings", "pressures", "depletion", "stages", "viscosities"), ("Scalar", "Values")),
    "part": ("str", "str"),
    "models": ("str", "str"),
    "watched": ("Scalar", "Values"),
}


def argument_types(function: Function) -> dict[str, tuple[str, str]]:
    """ARGUMENT_TYPES, with a gravity allowed as the composition where the function takes one."""
    takes_gravity = function.name in ("GAS_TABLE", "GAS_PRESSURE", "GAS_DECK")
    return ARGUMENT_TYPES | ({"composition": ARGUMENT_TYPES["gas"]} if takes_gravity else {})


def _typed(function: Function, parameter: inspect.Parameter) -> inspect.Parameter:
    _, widest = argument_types(function).get(parameter.name, ("Any", "Any"))
    return parameter.replace(annotation=f"{widest} | None" if parameter.default is None else widest)


def _twin(function: Function) -> Callable[..., Any]:
    def twin(*args: Any, **kwargs: Any) -> Any:
        return function.answer(*args, **kwargs).value()

    parameters = [_typed(function, parameter) for parameter in inspect.signature(function.call).parameters.values()]
    twin.__name__ = twin.__qualname__ = function.name.lower()
    twin.__module__, twin.__doc__ = __package__, python_help(function)
    twin.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    twin.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    return twin


FUNCTIONS = {name.lower(): _twin(function) for name, function in udfs.FUNCTIONS.items()}
