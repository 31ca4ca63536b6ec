"""The PVT_ functions' arguments, and the answers that are not a table of stages."""

import math
from typing import Any

import numpy as np

from ..cells.errors import BLANK, NUM, VALUE, Refusal
from ..cells.inputs import Inputs
from ..cells.options import read_options
from ..cells.units import Units, read_units
from ..engine.compositions import add_gases
from ..engine.phase_viscosity import LIQUID_MODELS, Method
from ..engine.reservoir_fluid import MATCH_OPTIONS, ReservoirFluid, isotherm, matched_fluid, why_no_saturation
from ..engine.results import Note
from ..engine.states import Batch, States
from ..model import Choice, Finding, Number, Options, Status
from ..numerics.elementwise import Array
from ..phases.cuts import Cuts
from ..phases.experiments import Cell
from ..phases.saturation import is_between_liquids, saturation
from ..tables.gases import Gases, Line, Reading, empty
from .clean_table import clean_table
from .forms import Numbers, Rows, Table
from .pvt_limits import check_fluids, check_states, without_endless_blanks

_TUNING_OPTIONS = {
    key: o for model in LIQUID_MODELS.values() for key, o in model.options.items() if isinstance(o, Number)
}
SHARED_OPTIONS: Options = {
    **MATCH_OPTIONS,
    "liquid": Choice(("auto", *LIQUID_MODELS)),
    **_TUNING_OPTIONS,
}
OPTIONS: dict[str, Options] = {
    **dict.fromkeys(("PVT_PSAT", "PVT_TSAT", "PVT_CCE", "PVT_ENVELOPE", "PVT_POINTS", "PVT_TUNE"), SHARED_OPTIONS),
    "PVT_PHASE": {**SHARED_OPTIONS, "show": Choice(("gas", "liquid"))},
    "PVT_CVD": {**SHARED_OPTIONS, "show": Choice(("table", "gas"))},
}
THIRD_PHASE = Finding(
    "a third phase or a second liquid may form at this state",
    Status.INACCURATE,
)
NO_SOLUTION = "there are two phases at this state, but no solution was found for them. Check p, t and their units"


class Experiment:
    """One fluid at one temperature, and pressures that may each have a fault."""

    def __init__(self, name: str, p: Any, t: Any, composition: Any, units: Any, options: Any) -> None:
        self.options, self.units = read_pvt_options(name, options), read_units(units)
        self.liquid = liquid_method(self.options)
        self.inputs, rest = Inputs(self.units), Inputs(self.units)
        self.p_pa = self.inputs.pressure(without_endless_blanks(p))
        if sum(size > 1 for size in self.inputs.shape) > 1:
            raise Refusal(f"p is a block, and {name} takes a column or a row of pressures")
        check_states(name, "p", self.inputs)
        t_k = one_temperature(name, t, rest)
        self.fluid = one_fluid(name, composition, self.options, rest, t_k)
        self.isotherm = isotherm(self.fluid.cuts, t_k)

    def findings(self, cell: Cell, p_pa: Array) -> list[Finding]:
        """The warnings that apply to a whole table of these states."""
        third = [THIRD_PHASE] if self.isotherm.has_third_phase(cell, p_pa).any() else []
        return [*third, *self.fluid.experiment_findings]


def read_pvt_options(name: str, options: Any) -> dict[str, Any]:
    """One options text serves every PVT_ function, so each checks all of it, used or not."""
    chosen = read_options(options, OPTIONS[name])
    liquid_method(chosen)
    return chosen


def each_fluid(name: str, states: States, options: dict[str, Any]) -> list[Batch]:
    """A batch for each composition. Several are refused if psat= is given, since it belongs to one fluid."""
    check_states(name, "t" if states.is_dilute else "p", states.inputs)
    check_fluids(name, len(states.by_composition))
    if "psat" in options and len(states.by_composition) > 1:
        raise Refusal("options: psat= is one fluid's, and composition holds several. Select one column of amounts")
    return states.by_composition


def liquid_method(options: dict[str, Any]) -> Method | None:
    """The liquid's viscosity model, if the options name one. Tuned options alone are Pedersen's."""
    name = options.get("liquid", "auto")
    tuned = {key: value for key, value in options.items() if key in _TUNING_OPTIONS}
    if name == "auto" and not tuned:
        return None
    name = "pedersen" if name == "auto" else name
    for key in tuned.keys() - LIQUID_MODELS[name].options.keys():
        raise Refusal(f"options: {key}= is not an option of liquid={name}. Name the model that was tuned")
    return Method(LIQUID_MODELS[name], tuned)


def one_fluid(
    name: str, composition: Any, options: dict[str, Any], inputs: Inputs, t_k: float | None
) -> ReservoirFluid:
    """The fluid of the function `name`, which takes exactly one composition."""
    return matched_fluid(one_reading(name, composition, inputs.units), options, inputs.units, t_k)


def one_temperature(name: str, t: Any, inputs: Inputs) -> float:
    t_k = np.unique(Numbers.plain(inputs, inputs.temperature(t)).value())
    if t_k.size != 1:
        raise Refusal(f"t has {t_k.size} temperatures, and {name} takes one")
    return float(t_k[0])


def shared_temperature(t_k: Array) -> float | None:
    """The temperature of all the states, which psat= is at unless at= is given. None if they differ."""
    distinct = np.unique(t_k)
    return float(distinct[0]) if distinct.size == 1 else None


def one_reading(name: str, composition: Any, units: Units) -> Reading:
    gases = add_gases(Inputs(units), composition)
    gases.require_one()
    reading = gases.reading(0)
    if gases.count > 1 or not isinstance(reading, Reading):
        raise Refusal(f"composition holds {gases.count} gases, and {name} takes one. Select one column of amounts")
    return reading


def saturation_pressure(t: Any, composition: Any, units: Any, options: Any) -> Numbers:
    chosen, inputs = read_pvt_options("PVT_PSAT", options), Inputs(read_units(units))
    states = States(inputs, None, inputs.temperature(t), add_gases(inputs, composition))
    values, notes = np.full(math.prod(inputs.shape), np.nan), []
    for batch in each_fluid("PVT_PSAT", states, chosen):
        assert batch.reading is not None
        t_k, which = np.unique(batch.t_k, return_inverse=True)
        fluid = matched_fluid(batch.reading, chosen, inputs.units, shared_temperature(t_k))
        found, indices = saturation(fluid.cuts.lumped, t_k), states.indices(batch)
        p_pa = found.p_pa[which]
        notes.append(Note(indices[is_between_liquids(fluid.cuts.lumped, found, t_k)[which]], *THIRD_PHASE))
        values[indices] = np.where(np.isfinite(p_pa), inputs.units.of["pressure"].from_si(p_pa), np.nan)
        notes += [Note(indices, *finding) for finding in fluid.findings]
        for lacking, kind in ((np.isnan(p_pa), math.nan), (np.isinf(p_pa), math.inf)):
            notes.append(Note(indices[lacking], why_no_saturation(kind, inputs.units), Status.ERROR))
    return Numbers(inputs, values, lambda _: notes)


def equilibrium_phase(p: Any, t: Any, composition: Any, units: Any, options: Any) -> Table:
    run = Experiment("PVT_PHASE", p, t, composition, units, options)
    if (count := math.prod(run.inputs.shape)) != 1:
        raise Refusal(f"p has {count} cells, and PVT_PHASE takes one state. Use PVT_CCE for several", VALUE)
    p_pa = np.ravel(Numbers.plain(run.inputs, run.p_pa).value())
    cell = run.isotherm.expand(p_pa)
    if cell.failed[0]:
        raise Refusal(NO_SOLUTION, NUM)
    phase = cell.liquid if run.options.get("show") == "liquid" else cell.gas
    if not phase.moles[0]:
        raise Refusal(f"there is no {run.options.get('show', 'gas')} at this state", BLANK)
    return Table(as_compositions(run.fluid.cuts, [phase.x[:, 0]]), lambda: run.findings(cell, p_pa))


def as_reading(cuts: Cuts, x: Array) -> Reading:
    """A phase of these mole fractions, as if it had been read from a table."""
    lines = [Line(part.key, part, share) for part, share in zip(cuts.parts, x.tolist(), strict=True)]
    return Reading(cuts.fluid(x), lines, 1.0, "mole fraction", [])


def as_compositions(cuts: Cuts, columns: list[Array | Refusal | None]) -> Rows:
    """A composition table, with a column of mole fractions for each phase."""
    readings = [as_reading(cuts, x) if isinstance(x, np.ndarray) else x or empty() for x in columns]
    gases = Gases.of(readings, (len(columns),))
    gases.require_one()
    return clean_table(gases)
