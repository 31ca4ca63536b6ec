"""PVT_ENVELOPE, PVT_POINTS and PVT_TSAT: what is read from the traced phase envelope."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ..cells.errors import NUM, Refusal
from ..cells.inputs import Inputs
from ..cells.units import Units, read_units
from ..engine.compositions import add_gases
from ..engine.reservoir_fluid import ReservoirFluid, read_match, reservoir_fluid
from ..engine.results import Note
from ..engine.states import States
from ..model import Finding, NoAnswer, Status
from ..numerics.elementwise import Array
from ..numerics.threads import one_thread
from ..phases.envelope import Envelope, Points
from ..phases.tracing import Ending
from .forms import Numbers, Rows, Table
from .pvt import THIRD_PHASE, each_fluid, one_fluid, read_pvt_options

_CO2_TRIPLE_POINT_K = 216.59
_FROZEN = Finding("CO2 may freeze here, below its triple point, and solids are not calculated", Status.INACCURATE)
_ENDINGS = {  # the other two are the ordinary ends of a curve
    Ending.HIGH_PRESSURE: Finding("the envelope does not close: it still rises at {}", Status.OK),
    Ending.THIRD_PHASE: Finding("the envelope ends at {}, where a second liquid forms", Status.OK),
    Ending.LOST: Finding("the envelope is incomplete: it could not be followed beyond {}", Status.INACCURATE),
}


def rows(composition: Any, units: Any, options: Any) -> Table:
    fluid, envelope, unit = _traced("PVT_ENVELOPE", composition, units, options)
    with one_thread(100):
        points = envelope.rows()
    table: Rows = [[*_header(unit), "Point"]]
    table += [
        [*state, "dew" if dew else "bubble"] for state, dew in zip(_cells(points, unit), points.is_dew, strict=True)
    ]
    return Table(
        table,
        lambda: [*_ending(envelope, unit), *fluid.findings],
        lambda row, _: [finding for where, finding in _point_warnings(points, fluid) if where[row - 1]],
    )


def notable_points(composition: Any, units: Any, options: Any) -> Table:
    fluid, envelope, unit = _traced("PVT_POINTS", composition, units, options)
    positions = {
        "Critical point": envelope.critical,
        "Cricondentherm": envelope.cricondentherm,
        "Cricondenbar": envelope.cricondenbar,
    }
    table: Rows = [["Point", *_header(unit)]]
    for label, position in positions.items():
        table.append([label, *(["", ""] if position is None else _cells(envelope.at(np.array([position])), unit)[0])])

    def findings() -> list[Finding]:
        found = [*_ending(envelope, unit), *fluid.findings]
        for other in envelope.critical_points[1:2]:
            found.insert(
                0, Finding(f"there is a second critical point at {_state_text(envelope, other, unit)}", Status.OK)
            )
        if absent := [label.lower() for label, position in positions.items() if position is None]:
            end = _state_text(envelope, envelope.end, unit)
            found.insert(0, Finding(f"the envelope has no {' or '.join(absent)}, up to its end at {end}", Status.OK))
        return found

    return Table(table, findings)


def saturation_temperature(p: Any, composition: Any, units: Any, options: Any) -> Numbers:
    chosen, inputs = read_pvt_options("PVT_TSAT", options), Inputs(read_units(units))
    states = States(inputs, inputs.pressure(p), math.nan, add_gases(inputs, composition))
    match = read_match(chosen, inputs.units, None)
    values, notes = np.full(math.prod(inputs.shape), np.nan), []
    fluids: list[tuple[Array, ReservoirFluid]] = []
    for batch in each_fluid("PVT_TSAT", states, chosen):
        assert batch.reading is not None
        fluid, indices = reservoir_fluid(batch.reading, match, inputs.units), states.indices(batch)
        try:
            envelope = Envelope(fluid.cuts.lumped)
        except NoAnswer as reason:
            notes.append(Note(indices, _no_envelope(reason), Status.ERROR))
            continue
        p_pa, which = np.unique(batch.p_pa, return_inverse=True)
        with one_thread(p_pa.size):
            points = envelope.warmest_at(p_pa)
        values[indices] = inputs.units.of["temperature"].from_si(points.t_k[which])
        notes += [Note(indices[where[which]], *finding) for where, finding in _point_warnings(points, fluid)]
        notes += [
            Note(indices[where[which]], text, Status.ERROR) for where, text in _why_none(envelope, p_pa, inputs.units)
        ]
        fluids.append((indices, fluid))
    return Numbers(
        inputs, values, lambda _: notes + [Note(at, *found) for at, fluid in fluids for found in fluid.findings]
    )


def _traced(name: str, composition: Any, units: Any, options: Any) -> tuple[ReservoirFluid, Envelope, Units]:
    chosen, inputs = read_pvt_options(name, options), Inputs(read_units(units))
    fluid = one_fluid(name, composition, chosen, inputs, None)
    try:
        return fluid, Envelope(fluid.cuts.lumped), inputs.units
    except NoAnswer as reason:
        raise Refusal(_no_envelope(reason), NUM) from None


def _no_envelope(reason: NoAnswer) -> str:
    return f"composition has no envelope that can be traced: {reason}. Check its components' constants"


def _why_none(envelope: Envelope, p_pa: Array, units: Units) -> Iterator[tuple[Array, str]]:
    """The reasons to show at pressures that have no saturation temperature, each with a mask of where it applies."""
    highest = envelope.end if envelope.cricondenbar is None else envelope.cricondenbar
    is_above = p_pa > envelope.at(np.array([highest])).p_pa
    what = "the end of the traced envelope" if envelope.cricondenbar is None else "the cricondenbar"
    yield is_above, f"p is above {what}, at {_state_text(envelope, highest, units)}, so there is no dew or bubble point"
    yield ~is_above, "no dew point was found at this pressure. Check p and its unit"


def _point_warnings(points: Points, fluid: ReservoirFluid) -> Iterator[tuple[Array, Finding]]:
    yield points.is_between_liquids, THIRD_PHASE
    mix = fluid.cuts.lumped.mix
    if mix.parts[mix.x.argmax()].key == "CO2":
        yield points.t_k < _CO2_TRIPLE_POINT_K, _FROZEN


def _ending(envelope: Envelope, units: Units) -> list[Finding]:
    """A note on where the envelope stops, unless that is at its ordinary limit of temperature or low pressure."""
    if finding := _ENDINGS.get(envelope.ending):
        return [finding._replace(text=finding.text.format(_state_text(envelope, envelope.end, units)))]
    return []


def _header(units: Units) -> list[str]:
    return [f"t ({units.of['temperature'].name})", f"p ({units.of['pressure'].name})"]


def _cells(points: Points, units: Units) -> Rows:
    t, p = units.of["temperature"].from_si(points.t_k), units.of["pressure"].from_si(points.p_pa)
    unsolved = Refusal("this point of the envelope could not be solved", NUM)
    return [[x if math.isfinite(x) else unsolved for x in state] for state in zip(t.tolist(), p.tolist(), strict=True)]


def _state_text(envelope: Envelope, position: float, units: Units) -> str:
    point, t, p = envelope.at(np.array([position])), units.of["temperature"], units.of["pressure"]
    return f"{t.from_si(point.t_k[0]):.4g} {t.name} and {p.from_si(point.p_pa[0]):.5g} {p.name}"
