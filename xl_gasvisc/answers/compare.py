"""VISC_COMPARE: viscosity functions on the same states."""

import math
import re
from typing import Any

import numpy as np

from ..cells.errors import BLANK, NUM, Refusal
from ..cells.grids import check_size, flatten, setting
from ..engine.gravities import as_taken_by
from ..engine.states import States
from .calls import evaluate, mix_states
from .forms import Numbers, Rows, echo
from .functions import FUNCTIONS, Function, find_function
from .measurements import aad_and_bias, read_measured
from .verdicts import Say, failure

_FOOTER_LABELS = ("AAD %", "Bias %")
# The columns without `models`. They never change: a wider spill could break a workbook.
_DEFAULT_MODELS = ("GAS", "BNS", "LGE", "PEDERSEN", "LBC", "LABO", "CS2", "PRVIS", "FRICTION", "DILUTE")


class Comparison:
    """A table with a row for each state and a column for each model, and with `measured` their deviations."""

    def __init__(self, p: Any, t: Any, composition: Any, units: Any, measured: Any, models: Any) -> None:
        functions = _chosen(models)
        states = mix_states(p, t, composition, units)
        self.shape, of = states.inputs.shape, states.inputs.units.of
        check_size((math.prod(self.shape) + 3) * (len(functions) + 2), "the result")
        self.measured = None if measured is None else read_measured(measured, states.inputs.units, self.shape)
        self.header = [f"p ({of['pressure'].name})", f"t ({of['temperature'].name})", *(f.name for f in functions)]
        self.states = Numbers.plain(states.inputs, 0.0)
        self.state_columns = [
            echo(states.inputs, "pressure", states.p_pa),
            echo(states.inputs, "temperature", states.t_k),
        ]
        self.results = [evaluate(_as_taken_by(f, states), f.model, {}) for f in functions if f.model]

    def rows(self) -> Rows:
        return self._table(None)

    value = rows

    def verdicts(self, say: Say) -> Rows:
        return self._table(say)

    def _table(self, say: Say | None) -> Rows:
        columns = [
            numbers.flat_verdicts(say) if say else numbers.cells() for numbers in self.state_columns + self.results
        ]
        body = np.column_stack([column.astype(object) for column in columns])
        states = self.states.cells().astype(object)
        body[states == BLANK] = BLANK
        rows = [self.header, *body.tolist()]
        if self.measured is not None:
            wanted = self.measured.present & (states != BLANK)
            footers = [self._footer(numbers, wanted, say) for numbers in self.results]
            rows += [[label, BLANK, *cells] for label, *cells in zip(_FOOTER_LABELS, *footers, strict=True)]
        return rows

    def _footer(self, numbers: Numbers, wanted: np.ndarray, say: Say | None) -> tuple[Any, Any]:
        """One model's AAD and bias. Both are refused if it lacks a value at any measured state: they would mislead."""
        assert self.measured is not None
        if not wanted.any():
            return BLANK, BLANK
        try:
            self.measured.numbers.require(wanted)
            self.states.require(wanted)
            values = np.ravel(numbers.values)[wanted]
            if np.isnan(values).any():
                raise Refusal("the model has no answer at some of the measured states", NUM)
            figures = aad_and_bias(values, self.measured.numbers.values[wanted])
        except Refusal as refusal:
            return (say(failure(refusal)) if say else refusal.code,) * 2
        return (say(()),) * 2 if say else figures


def _chosen(models: Any) -> list[Function]:
    """The functions that `models` names, in one cell or in a range. `all` is every viscosity function."""
    cells = (setting(cell, "models", '"GAS; PEDERSEN"') for cell in flatten(models, "models")[0])
    names = [name for cell in cells for name in re.findall(r"[^\s,;]+", cell.upper())] or _DEFAULT_MODELS
    every = {name: function for name, function in FUNCTIONS.items() if name.endswith("_VISC")}
    functions = [f for name in names for f in (every.values() if name == "ALL" else [find_function(name, "models")])]
    for function in functions:
        if function.name not in every:
            listed = ", ".join(name.removesuffix("_VISC") for name in every)
            raise Refusal(f"models: {function.name} is no viscosity. Use all, or any of {listed}")
    return functions


def _as_taken_by(function: Function, states: States) -> States:
    """The states in the form that `function` takes: without p, as compositions, or as gravities."""
    assert function.model is not None
    if "p" not in {argument.name for argument in function.arguments}:
        return States(states.inputs, None, states.t_k, states.gases)
    return as_taken_by(function.model, states)
