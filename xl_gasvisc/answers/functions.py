"""What makes a calculation a spreadsheet function: its arguments' help, raw delivery, and errors as values."""

import functools
import gc
import inspect
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import xlwings as xw

from ..cells.errors import BLANK, Refusal, shorten, show
from ..cells.grids import setting
from ..cells.options import describe
from ..cells.ranges import RawCells
from ..engine.compositions import GravityGiven
from ..model import BadOptions, Model
from .forms import Answer, Rows
from .scopes import Scope, of_model
from .true_errors import TrueErrors

_FRACTION = "Mole fraction of {}, 0 to 1. Leave it out with a composition"
GLOSSARY = {
    "p": "Pressure: psia, unless units says otherwise. A cell or a range",
    "t": "Temperature: °F, unless units says otherwise. A cell or a range",
    "gas": "The gravity of the whole gas (air = 1), or a composition",
    "co2": _FRACTION.format("CO2"),
    "h2s": _FRACTION.format("H2S"),
    "n2": _FRACTION.format("N2"),
    "h2": _FRACTION.format("H2"),
    "units": 'Units of inputs and result, such as "bara degC", "psig F" or "MPa K uPa.s". Default: psia, °F, cP',
    "ag": "TRUE for associated gas. Default: FALSE for a gravity; for a composition, TRUE if C7+/C2 exceeds 0.65",
    "composition": 'Components and amounts, as the laboratory reports them, or text such as "C1=90; C2=6; CO2=4"',
    "other": "The gas or liquid to mix in: a composition, in any form that the first may have",
    "ratio": "The mole fraction of other, 0 to 1, or its mass fraction with by=mass. With by=gor, scf per barrel of "
    "separator liquid (Sm3/m3 with a metric pressure unit). A cell, a row or a column",
    "p_over_z": "Absolute pressure over Z: psia, unless units says otherwise. Never gauge. A cell or a range",
    "z": "A Z-factor to use in place of the calculated one",
    "density": "A measured density to use in place of the calculated one: lb/ft3, or kg/m3 with a metric pressure unit",
    "measured": "Measured viscosities, one a state: cP, unless units says otherwise. Blanks are skipped",
    "cce": "A measured expansion, with headings: pressure, and any of relative volume, liquid %, Z and density",
    "cvd": "A measured depletion, with headings: pressure, and any of produced %, liquid %, gas Z, and so on",
    "models": 'The models to compare, such as "GAS; PEDERSEN; FREEVOLUME", or "all". Default: the usual ten',
    "model": 'The model to tune: "FRICTION", "LBC" or "PEDERSEN"',
    "name": 'The function to check, such as "BNS_VISC"',
    **{f"arg{n}": f"Argument {n} of that function" for n in range(1, 11)},
}


class Argument(NamedTuple):
    name: str
    help: str
    optional: bool


class Function(NamedTuple):
    name: str
    summary: str
    arguments: tuple[Argument, ...]
    call: Callable[..., Rows]  # what the spreadsheet calls
    answer: Callable[..., Answer]  # the same, before it is turned into cells; raises `Refusal`
    model: Model | None
    scope: Scope


FUNCTIONS: dict[str, Function] = {}


def cell_function(
    model: Model | None = None, scope: Scope | None = None, **help_texts: str
) -> Callable[[Callable[..., Answer]], Any]:
    """Register a function, and have xlwings hand it every argument raw.

    It needs a `model`, or else a `scope` that gives its range and source. `help_texts` override the glossary.
    """
    stated_scope = of_model(model) if model else scope
    if stated_scope is None:
        raise TypeError("cell_function needs a model, or a scope from answers/scopes.py")

    def register(body: Callable[..., Answer]) -> Callable[..., Rows]:
        def answer(*args: Any, **kwargs: Any) -> Answer:
            try:
                with np.errstate(all="ignore"):  # NaN and infinity are caught where results become cells
                    return body(*args, **kwargs)
            except BadOptions as error:
                raise Refusal(f"options: {error}") from None
            except GravityGiven as error:
                raise Refusal(f"{error}. With only a gravity, use {_by_gravity(body.__name__)}") from None

        @functools.wraps(body)
        def call(*args: Any, **kwargs: Any) -> Rows:
            collecting = gc.isenabled()
            gc.disable()  # a result is one list a row, and the collector's passes over them would triple the time
            try:
                return answer(*args, **kwargs).rows()
            except Refusal as refusal:
                return [[refusal.code]]
            finally:
                if collecting:
                    gc.enable()

        call.__annotations__ = {}  # xlwings would choose its converters by them
        texts = GLOSSARY | {"options": _options_help(model)} | help_texts
        parameters = inspect.signature(body).parameters.values()
        arguments = tuple(Argument(p.name, texts[p.name], p.default is not p.empty) for p in parameters)
        for argument in arguments:
            xw.arg(argument.name, RawCells, doc=argument.help)(call)
        xw.ret(TrueErrors)(call)
        summary = " ".join((body.__doc__ or "").split("\n\n")[0].split())
        if described := getattr(call, "__xlfunc__", None):  # on Windows only
            described["ret"]["doc"] = summary  # xlwings would give the wizard the docstring, cut off at 255 characters
        FUNCTIONS[body.__name__] = Function(body.__name__, summary, arguments, call, answer, model, stated_scope)
        return call

    return register


def _by_gravity(name: str) -> str:
    """The BNS function that gives what the function `name` does."""
    twin = f"BNS_{name.rpartition('_')[2]}"
    return twin if twin in FUNCTIONS else "BNS_VISC or BNS_Z"


def _options_help(model: Model | None) -> str:
    if not model or not model.options:
        return "None yet: leave it out"
    listed = "; ".join(describe(key, option) for key, option in model.options.items())
    return shorten(f"Text with any of: {listed}. The first of several words is the default")


def find_function(raw: Any, argument: str) -> Function:
    """The function that a cell names, with or without _VISC."""
    name = setting(raw, argument, '"BNS_VISC"').upper()
    if not name:
        raise Refusal(f"{argument} is empty. Name a function", BLANK)
    if function := FUNCTIONS.get(name) or FUNCTIONS.get(f"{name}_VISC"):
        return function
    from difflib import get_close_matches

    nearest = get_close_matches(name[:40], FUNCTIONS, 1, 0.0)[0]
    raise Refusal(f"{argument} {show(name)} is not one of our functions. Did you mean {nearest}?")
