"""VISC_TUNE: the options that match a model to measurements."""

from typing import Any

import numpy as np

from ..cells.errors import BLANK, NUM, VALUE, Refusal, shorten
from ..cells.options import read_options, write_options
from ..engine.reservoir_fluid import MATCH_OPTIONS, ReservoirFluid
from ..engine.states import States
from ..model import Finding, NoAnswer, Number, Status
from ..numerics.elementwise import Array
from ..viscosity.tuning import fit
from .calls import evaluate, mix_states
from .forms import Numbers, Rows, Table
from .functions import FUNCTIONS, Function, find_function
from .live_oil import with_equilibrium_liquids
from .measurements import aad_and_bias, read_measured
from .pvt import one_fluid, shared_temperature

_NEEDS_PSAT = "some measurements are probably in two phases. For an oil below its bubble point, give that as psat="


def _parameters(function: Function) -> dict[str, Number]:
    options = function.model.options if function.model and function.name.endswith("_VISC") else {}
    return {key: option for key, option in options.items() if isinstance(option, Number)}


def tune(name: Any, p: Any, t: Any, composition: Any, measured: Any, units: Any, options: Any) -> Table:
    function = find_function(name, "model")
    model, parameters = function.model, _parameters(function)
    if not model or not parameters:
        tunable = ", ".join(f.name.removesuffix("_VISC") for f in FUNCTIONS.values() if _parameters(f))
        raise Refusal(f"model {function.name} has nothing to tune. Use one of {tunable}")
    chosen = read_options(options, {**model.options, **MATCH_OPTIONS})
    matching = {key: chosen.pop(key) for key in MATCH_OPTIONS if key in chosen}
    states = mix_states(p, t, composition, units)
    measurements = read_measured(measured, states.inputs.units, states.inputs.shape)
    present, observed = measurements.present, measurements.values()
    if not observed.size:
        raise Refusal("measured is empty. Give at least one viscosity", BLANK)
    _require(Numbers.plain(states.inputs, 0.0), present)
    oil = _matched_oil(states, composition, matching, present) if matching else None
    if oil:
        states = with_equilibrium_liquids(states, oil, present)
    untuned = evaluate(states, model, chosen)
    _require(untuned, present)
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
    warnings = [finding for i, found in tuned.warnings().items() if present[i] for finding in found]
    if oil:  # an equilibrium liquid is at its bubble point, so the unmatched phase test says nothing of it
        warnings = [*oil.findings, *(finding for finding in warnings if finding.status < Status.LIQUID)]
    elif any(finding.status is Status.TWO_PHASE for finding in warnings):
        notes.append(Finding(_NEEDS_PSAT, Status.TWO_PHASE))
    rows: Rows = [
        ["Options", write_options(chosen | values)],
        ["AAD before %", before],
        ["AAD after %", after],
        ["Bias after %", bias],
        ["Measurements used", float(observed.size)],
        ["Note", shorten("; ".join(note.text for note in notes)) or "none"],
    ]
    return Table(rows, lambda: [*notes, *warnings])


def _require(numbers: Numbers, present: Array) -> None:
    """Refuse a measurement that has no number beside it. A blank p or t there is an error, not an unused row."""
    try:
        numbers.require(present)
    except Refusal as refusal:
        raise Refusal(f"at a measurement, {refusal}", refusal.code or VALUE) from None


def _matched_oil(states: States, composition: Any, matching: dict[str, Any], present: Array) -> ReservoirFluid:
    t_k = np.broadcast_to(states.t_k, states.inputs.shape).ravel()[present]
    return one_fluid("VISC_TUNE with psat=", composition, matching, states.inputs, shared_temperature(t_k))
