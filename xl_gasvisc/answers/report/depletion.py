"""The CVD page: a calculated constant volume depletion beside the measured one."""

from typing import Any

import numpy as np

from ...cells.errors import Refusal
from ...constants import R
from ...model import Finding
from ...tables.gases import Reading
from .. import stages
from ..forms import Table
from ..gas_table import cells_of
from ..pvt import as_reading
from .charts import points
from .expansion import comparison, experiment_status, key, saturated_liquid
from .measurements import MeasuredZ, far_off, measured_heading, why_inaccurate
from .parts import STAGES, Report, errors_in, printed
from .sample import Sample

_PRODUCED, _LIQUID, _GAS_Z, _TWO_PHASE_Z, _GRAVITY = range(1, 6)  # columns of PVT_CVD


class Depletion:
    """PVT_CVD's `table`, or None if there is none; each stage's gas; and its `z` by the report's method."""

    def __init__(self, sample: Sample, alerts: list[str]) -> None:
        series = sample.depletion
        self.table: Table | None = None
        self.gases: list[Reading | None] = [None] * STAGES
        if sample.psat is None and series.has(*series.measured):
            alerts.append(
                "on Depletion, a depletion is measured, but there is no dew point. Type one on Sample, or clear it"
            )
        elif sample.psat and series.rows:
            try:
                self.table = stages.depletion(*sample.arguments(series))
            except Refusal as refusal:
                alerts.append(f"on Depletion, {refusal}")
        solved = [n for n in series.rows if self.table and isinstance(self.table.table[n + 1][_PRODUCED], float)]
        if solved:
            cell, _ = sample.isotherm.deplete(
                sample.units.of["pressure"].to_si(np.array([series.p[n] for n in solved]))
            )
            for i, n in enumerate(solved):
                if cell.gas.moles[i]:
                    is_whole = not cell.liquid.moles[i] and cell.gas.moles[i] == 1
                    self.gases[n] = sample.reading if is_whole else as_reading(sample.fluid.cuts, cell.gas.x[:, i])
        self.z = sample.of_gases(sample.method.z, series, self.gases)


def source(sample: Sample) -> str:
    """A sentence on where the depletion's measurements are from."""
    text = sample.typed.texts["stage_source"]
    return f"Measurements: {text}" if text != "" and not sample.left.source else ""


def add_depletion(report: Report, sample: Sample, depletion: Depletion, measured_z: MeasuredZ) -> list[list[Finding]]:
    """Gives each stage's findings."""
    series, cvd, z = sample.depletion, depletion.table, cells_of(depletion.z)
    every_findings = [list(faults) for faults in series.faults]
    if cvd is None:
        return every_findings
    found = sample.of_gases(sample.method.viscosity, series, depletion.gases, measured_z.given_z(series, z))
    viscosity, warnings, rows = cells_of(found), (found.warnings(), depletion.z.warnings()), []
    of_measured_z = measured_z.doubts(series)
    disagreements: list[list[Finding]] = [[] for _ in series.p]
    for n in series.rows:
        own, findings = cvd.table[n + 1], every_findings[n]
        findings += errors_in([*own[_PRODUCED : _GRAVITY + 1], z[n], viscosity[n]])
        disagreements[n] += far_off(series, n, "P-R", produced=own[_PRODUCED], liquid=own[_LIQUID], z=own[_GAS_Z])
        disagreements[n] += far_off(series, n, sample.method_key, z=z[n])
        findings += [*disagreements[n], *of_measured_z[n], *sample.tuning_doubts]
        if isinstance(own[_PRODUCED], float):
            findings += [*cvd.of_cell(n + 1, _PRODUCED), *(each for by_row in warnings for each in by_row.get(n, ()))]
        look = sample.look(series.p[n], bool(depletion.gases[n]) and own[_LIQUID] > 0)
        measured = {quantity: values[n] for quantity, values in series.measured.items()}
        cells = [
            *(sample.as_printed(series.p[n]), own[_PRODUCED], measured["produced"], own[_LIQUID], measured["liquid"]),
            *(own[_GAS_Z], z[n], measured["z"], own[_TWO_PHASE_Z], own[_GRAVITY], viscosity[n]),
        ]
        rows.append(printed([*cells, experiment_status(sample, look, findings)], look, findings))
    report.add_table("cvd", _headings(sample), rows)
    sentences = (
        sample.basis,
        "Liquid is in % of the saturated volume.",
        key(sample, series),
        f"The green line is the Z by {sample.method_key}, the method of the gas's viscosity.",
        "That is at the density of the measured Z." if measured_z.ratios else "",
        why_inaccurate(sample, series, disagreements),
        source(sample),
    )
    report.use_page("CVD", " ".join(filter(None, sentences)))
    _add_charts(report, sample, cvd, z)
    return every_findings


def _headings(sample: Sample) -> list[str]:
    series, moles = sample.depletion, "Produced\nmole %"
    return [
        *(sample.pressure_heading, moles, measured_heading(series, "produced", moles)),
        *("Liquid\n%", measured_heading(series, "liquid", "Liquid\n%")),
        *("Gas Z\nP-R", f"Gas Z\n{sample.method_key}", measured_heading(series, "z", "Gas Z")),
        *("Two-\nphase Z\nP-R", "Gas\ngravity", "Gas\nviscosity\ncP", "Status"),
    ]


def _add_charts(report: Report, sample: Sample, cvd: Table, z_by_method: list[Any]) -> None:
    series, line = sample.depletion, sample.isotherm
    liquid, z = ([row[c] for row in cvd.table[1:]] for c in (_LIQUID, _GAS_Z))
    of_liquid = comparison(sample, series, "Liquid, %", liquid, series.measured["liquid"], saturated_liquid(sample))
    of_z = comparison(sample, series, "Gas Z", z, series.measured["z"], line.p_pa * line.volume / (R * line.t_k))
    pressures = [sample.as_printed(p) for p in series.p]
    if not line.is_dew:  # at a bubble point there is no gas yet
        of_z = of_z._replace(line=points(pressures, z), diamond=())
    report.parts["cvd liquid chart"] = of_liquid.rows("cvd liquid chart")
    report.parts["cvd z chart"] = of_z._replace(green_line=points(pressures, z_by_method)).rows("cvd z chart")
