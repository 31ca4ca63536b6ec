"""VISC_TUNE: the options that match a model to measurements."""

from typing import Any

import numpy as np

from ..cells.errors import BLANK, NUM, VALUE, Refusal, shorten
from ..cells.options import read_options, write_options
from ..model import Finding, NoAnswer, Number
from ..viscosity.tuning import fit
from .calls import evaluate, mix_states
from .forms import Rows, Table
from .functions import FUNCTIONS, Function, find_function
from .measurements import aad_and_bias, read_measured


def _parameters(function: Function) -> dict[str, Number]:
    options = function.model.options if function.model and function.name.endswith("_VISC") else {}
    return {key: option for key, option in options.items() if isinstance(option, Number)}


def tune(name: Any, p: Any, t: Any, composition: Any, measured: Any, units: Any, options: Any) -> Table:
    function = find_function(name, "model")
    model, parameters = function.model, _parameters(function)
    if not model or not parameters:
        tunable = ", ".join(f.name.removesuffix("_VISC") for f in FUNCTIONS.values() if _parameters(f))
        raise Refusal(f"model {function.name} has nothing to tune. Use one of {tunable}")
    chosen = read_options(options, model.options)
    states = mix_states(p, t, composition, units)
    measurements = read_measured(measured, states.inputs.units, states.inputs.shape)
    present, observed = measurements.present, measurements.values()
    if not observed.size:
        raise Refusal("measured is empty. Give at least one viscosity", BLANK)
    untuned = evaluate(states, model, chosen)
    try:
        untuned.require(present)
    except Refusal as refusal:  # a blank p or t beside a measurement is an error, not an unused row
        raise Refusal(f"at a measurement, {refusal}", refusal.code or VALUE) from None
    start = {key: chosen.get(key, option.default) for key, option in parameters.items()}
    before, _ = aad_and_bias(np.ravel(untuned.values)[present], observed)
    try:
        values, notes = fit(
            lambda trial: np.ravel(evaluate(states, model, chosen | trial).values)[present] / observed - 1,
            parameters,
            start,
            model.linear,
        )
    except NoAnswer as reason:
        raise Refusal(str(reason), NUM) from None
    tuned = evaluate(states, model, chosen | values)
    tuned.require(present)
    after, bias = aad_and_bias(np.ravel(tuned.values)[present], observed)
    rows: Rows = [
        ["Options", write_options(chosen | values)],
        ["AAD before %", before],
        ["AAD after %", after],
        ["Bias after %", bias],
        ["Measurements used", float(observed.size)],
        ["Note", shorten("; ".join(note.text for note in notes)) or "none"],
    ]

    def findings() -> list[Finding]:
        return [*notes, *(finding for i, found in tuned.warnings().items() if present[i] for finding in found)]

    return Table(rows, findings)
