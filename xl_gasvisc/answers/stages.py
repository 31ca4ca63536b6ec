"""PVT_CCE and PVT_CVD: a row for each pressure. The order and number of their columns are permanent."""

from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..cells.errors import BLANK, NUM, Refusal
from ..cells.grids import check_size
from ..cells.units import Unit
from ..constants import AIR_MW, R
from ..engine.phase_viscosity import Viscosities
from ..engine.reservoir_fluid import why_no_saturation
from ..model import Finding, Status
from ..numerics.elementwise import Array
from ..numerics.threads import one_thread
from ..phases.experiments import Cell, Phase
from .forms import NO_ANSWER, Numbers, Rows, Table, echo
from .pvt import NO_SOLUTION, THIRD_PHASE, Experiment, as_compositions
from .pvt_limits import TABLE_WIDTH

_PLAIN = Unit("")


class _Column(NamedTuple):
    title: str
    values: Array  # SI
    unit: Unit = _PLAIN
    phase: Phase | None = None  # the cell is empty where this phase is absent
    findings: Callable[[int], Any] = lambda _: ()  # a stage's warnings, and the reason if its value is NaN


class _Stages:
    """The rows of an experiment's table. `valid` lists those with a usable pressure, and `faults` has the others."""

    def __init__(self, run: Experiment, in_order: bool = False) -> None:
        """With `in_order`, each stage depends on those before, so a bad pressure spoils all that follow."""
        self.run, self.unit_of = run, run.units.of
        pressures = Numbers.plain(run.inputs, run.p_pa)
        check_size(TABLE_WIDTH * pressures.values.size, "the result")
        self.faults = pressures.refusals()
        bad = [n for n, fault in self.faults.items() if fault.code]
        if in_order and bad:
            later = Refusal(f"stage {bad[0] + 1} has no pressure, and this one follows from it. Mend that first", NUM)
            self.faults = dict.fromkeys(range(bad[0], pressures.values.size), later) | self.faults
        self.valid = [n for n in range(pressures.values.size) if n not in self.faults]
        self.p_pa = pressures.values[self.valid]
        self.typed = echo(run.inputs, "pressure", run.p_pa).cells().tolist()

    def z(self, volume: Array) -> Array:
        return self.p_pa * volume / (R * self.run.isotherm.t_k)

    def density(self, title: str, phase: Phase) -> _Column:
        kg_m3 = self.run.fluid.cuts.mw @ phase.x / (1000 * phase.volume)
        return _Column(f"{title} density", kg_m3, self.unit_of["density"], phase)

    def viscosity(self, title: str, phase: Phase) -> _Column:
        method = None if title == "Gas" else self.run.liquid
        found = Viscosities(self.run.fluid.cuts, phase, title.lower(), self.p_pa, self.run.isotherm.t_k, method)
        return _Column(f"{title} viscosity", found.pa_s, self.unit_of["viscosity"], phase, found.findings)

    def relative_to_saturation(self, title: str, volume: Array) -> _Column:
        isotherm = self.run.isotherm
        reason = Finding(
            f"{why_no_saturation(isotherm.p_pa, self.run.units)}: there is no volume to refer to", Status.ERROR
        )
        return _Column(title, np.where(volume == 0, 0.0, volume / isotherm.volume), findings=lambda _: [reason])

    def table(self, cell: Cell, columns: list[_Column]) -> Table:
        header = [f"p ({self.unit_of['pressure'].name})"]
        header += [f"{c.title} ({c.unit.name})" if c.unit.name else c.title for c in columns]
        rows: Rows = [header, *([p] for p in self.typed)]
        for n, fault in self.faults.items():
            rows[n + 1] = [self.typed[n] if type(self.typed[n]) is float else fault, *[fault] * len(columns)]
        for column in columns:
            for i, (n, value) in enumerate(zip(self.valid, column.unit.from_si(column.values).tolist(), strict=True)):
                rows[n + 1].append(_cell(cell, column, i, value))
        stage = {n + 1: i for i, n in enumerate(self.valid)}

        third_phase = cache(lambda: self.run.isotherm.has_third_phase(cell, self.p_pa))

        def findings(r: int, c: int) -> list[Finding]:
            if not c:
                return []
            own = [found for found in columns[c - 1].findings(stage[r]) if found.status is not Status.ERROR]
            third = [THIRD_PHASE] if third_phase()[stage[r]] else []
            return [*third, *own, *self.run.fluid.experiment_findings]

        return Table(rows, tuple, findings)


def _cell(cell: Cell, column: _Column, i: int, value: float) -> Any:
    if cell.failed[i]:
        return Refusal(NO_SOLUTION, NUM)
    if column.phase is not None and not column.phase.moles[i]:
        return BLANK
    if np.isfinite(value):
        return value
    reasons = (found.text for found in column.findings(i) if found.status is Status.ERROR)
    return Refusal(next(reasons, NO_ANSWER), NUM)


def expansion(p: Any, t: Any, composition: Any, units: Any, options: Any) -> Table:
    stages = _Stages(Experiment("PVT_CCE", p, t, composition, units, options))
    with one_thread(stages.p_pa.size):
        return _expanded(stages)


def _expanded(stages: _Stages) -> Table:
    cell = stages.run.isotherm.expand(stages.p_pa)
    gas, liquid = cell.gas, cell.liquid
    columns = [
        stages.relative_to_saturation("Relative volume", cell.volume),
        stages.relative_to_saturation("Liquid (% of saturation volume)", 100 * liquid.moles * liquid.volume),
        _Column("Gas mole fraction", gas.moles),
        _Column("Gas Z", stages.z(gas.volume), phase=gas),
        stages.density("Gas", gas),
        stages.viscosity("Gas", gas),
        stages.density("Liquid", liquid),
        stages.viscosity("Liquid", liquid),
    ]
    return stages.table(cell, columns)


def depletion(p: Any, t: Any, composition: Any, units: Any, options: Any) -> Table:
    run = Experiment("PVT_CVD", p, t, composition, units, options)
    stages = _Stages(run, in_order=True)
    if not run.isotherm.is_saturable:
        raise Refusal(f"{why_no_saturation(run.isotherm.p_pa, run.units)}, so it cannot be depleted from one", NUM)
    if rises := np.flatnonzero(np.diff(stages.p_pa) > 0).tolist():
        stage = stages.valid[rises[0] + 1] + 1
        raise Refusal(f"p rises at stage {stage}. Give a depletion's pressures from the highest down")
    if stages.valid:
        cell, left = run.isotherm.deplete(stages.p_pa)
    else:  # `deplete` needs a stage, and this gives the same empty arrays
        cell, left = run.isotherm.expand(stages.p_pa), stages.p_pa
    if run.options.get("show") == "gas":
        return _produced_gases(stages, cell)
    gas, liquid = cell.gas, cell.liquid
    columns = [
        _Column("Produced (cumulative mol %)", 100 * (1 - left)),
        stages.relative_to_saturation("Liquid (% of saturation volume)", 100 * liquid.moles * liquid.volume),
        _Column("Gas Z", stages.z(gas.volume), phase=gas),
        _Column("Two-phase Z", stages.z(np.minimum(cell.volume, run.isotherm.volume) / left)),
        _Column("Gas gravity", run.fluid.cuts.mw @ gas.x / AIR_MW, phase=gas),
        stages.viscosity("Gas", gas),
        stages.density("Liquid", liquid),
        stages.viscosity("Liquid", liquid),
    ]
    return stages.table(cell, columns)


def _produced_gases(stages: _Stages, cell: Cell) -> Table:
    columns: list[Array | Refusal | None] = [stages.faults.get(n) for n in range(len(stages.typed))]
    for i, n in enumerate(stages.valid):
        columns[n] = Refusal(NO_SOLUTION, NUM) if cell.failed[i] else cell.gas.x[:, i] if cell.gas.moles[i] else None
    rows = as_compositions(stages.run.fluid.cuts, columns)
    for n in stages.valid:
        rows[0][n + 1] += f" at {stages.typed[n]:.6g} {stages.unit_of['pressure'].name}"
    return Table(rows, lambda: stages.run.findings(cell, stages.p_pa))
