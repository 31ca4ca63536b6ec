"""The Viscosity page: measurements against the models, and against one that is tuned to them."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...cells.errors import BLANK, Refusal
from ...cells.options import read_options
from ...viscosity import bns, friction, gas_visc, lbc, lge, pedersen
from ..equilibrium_gas import EquilibriumGas
from ..gas_table import cells_of
from ..measurements import aad_and_bias
from ..tune import tune
from ..verdicts import in_words
from .charts import Chart, points
from .measurements import MeasuredZ, far_off, why_inaccurate
from .parts import Look, Report, errors_in, printed, seriousness, status_words
from .properties import below_saturation, phase_word
from .sample import Sample

_MODELS = {
    "GAS_VISC": gas_visc.MODEL,
    "BNS": bns.MODEL,
    "LGE": lge.MODEL,
    "Pedersen": pedersen.MODEL,
    "LBC": lbc.MODEL,
    "Friction": friction.MODEL,
}
_TAKE_Z = (gas_visc.MODEL, lge.MODEL)
_KEY = "In cP. AAD is the mean absolute deviation from the measurements, and bias the mean. The status is GAS_VISC's."


def add_viscosity(report: Report, sample: Sample, measured_z: MeasuredZ) -> str:
    """Gives what there is to say of the tuning, which is empty if nothing was tuned."""
    series = sample.typed.viscosities
    gas, measured = sample.gas_at(series), series.measured["viscosity"]
    given_z = measured_z.given_z(series, cells_of(gas.evaluate(sample.method.z)))
    results = [gas.evaluate(model, given_z=given_z if model in _TAKE_Z else None) for model in _MODELS.values()]
    tuned, remark = _tune(report, sample, gas)
    columns, warnings = [*map(cells_of, results), tuned], results[0].warnings()
    disagreements = [list(far_off(series, n, "GAS_VISC", viscosity=cell)) for n, cell in enumerate(columns[0])]
    of_measured_z, models, rows, every_findings = measured_z.doubts(series), [], [], []
    for n, (p, *cells) in enumerate(zip(series.p, *columns, strict=True)):
        findings = [below_saturation(sample)] if gas.has_two_phases[n] else []
        findings += [*series.faults[n], *errors_in(cells[:1]), *disagreements[n]]
        findings += [*of_measured_z[n], *warnings.get(n, ())] if p is not None else []
        models.append([p, *cells, in_words(findings) if p is not None or findings else "", seriousness(findings)])
        every_findings.append(findings)
        if p is not None:
            look = sample.look(p, gas.has_two_phases[n])
            words = status_words(findings, phase_word(sample, look, gas.is_liquid[n]))
            rows.append(printed([sample.as_printed(p), measured[n], *cells, words], look, findings))
    averages = [_averages(cells, measured) for cells in columns]
    report.parts["models"], report.parts["deviations"] = models, [[aad for aad, _ in averages]]
    report.alert_to_errors("Measured", "measurement", every_findings)
    if not series.has("viscosity"):
        return ""
    for label, means in zip(("AAD, %", "Bias, %"), zip(*averages, strict=True), strict=True):
        texts = [f"{mean:.1f}" if isinstance(mean, float) else mean for mean in means]  # the format is for viscosities
        rows.append(printed([label, "", *texts, ""], Look.TOTAL))
    tuned_title = f"{sample.typed.choices['model']}\ntuned" if remark else ""
    report.add_table("viscosities", [sample.pressure_heading, "Measured", *_MODELS, tuned_title, "Status"], rows)
    at_measured = "GAS_VISC and LGE are at the density of the measured Z." if measured_z.ratios else ""
    source = sample.typed.texts["measured_source"]
    sentences = _KEY, at_measured, why_inaccurate(sample, series, disagreements), source and f"Measurements: {source}"
    report.use_page("Viscosity", " ".join(filter(None, sentences)))
    pressures = [sample.as_printed(p) for p in series.p]
    chart = Chart(
        "Viscosity",
        "cP",
        sample.pressure_axis,
        line=points(pressures, columns[0]),
        green_line=points(pressures, tuned),
        circles=points(pressures, measured),
        upright=sample.as_printed(sample.psat),
        key=": measured as circles, GAS_VISC in blue"
        + (", tuned in green" if remark else "")
        + (f", {sample.point} dashed" if sample.psat else ""),
    )
    report.parts["measured chart"] = chart.rows("measured chart")
    return remark


def _tune(report: Report, sample: Sample, gas: EquilibriumGas) -> tuple[list[Any], str]:
    """The tuned model's viscosities, and a remark. Only states of one phase are tuned to."""
    series, name = sample.typed.viscosities, sample.typed.choices["model"]
    usable = [
        [None if splits else x] for x, splits in zip(series.measured["viscosity"], gas.has_two_phases, strict=True)
    ]
    try:
        fit = dict(
            tune(name, series.as_argument, sample.t, sample.gas, usable, sample.units_text, sample.options).rows()
        )
    except Refusal as refusal:
        report.sample["viscosity tuning"] = f"Nothing is tuned: {refusal}" if refusal.code else ""
        return [BLANK] * len(usable), ""
    options = report.sample["viscosity options"] = report.sample["viscosity tuning"] = fit["Options"]
    cells = cells_of(gas.evaluate(_MODELS[name], read_options(options, _MODELS[name].options)))
    remark = (
        f"{name} was fitted to {fit['Measurements used']:g} measurements of the one-phase fluid, with {options}. It "
        "holds for this fluid near those pressures and this temperature."
    )
    note = "" if fit["Note"] == "none" else f" Note: {fit['Note']}."
    return [BLANK if splits else cell for cell, splits in zip(cells, gas.has_two_phases, strict=True)], remark + note


def _averages(cells: Sequence[Any], measured: Sequence[float | None]) -> tuple[Any, Any]:
    """The mean absolute deviation and the bias of a model: its error, if it refuses any measurement."""
    pairs = [(cell, value) for cell, value in zip(cells, measured, strict=True) if value is not None and cell != BLANK]
    for refusal in (cell for cell, _ in pairs if isinstance(cell, Refusal)):
        return refusal, refusal
    return aad_and_bias(*np.transpose(pairs)) if pairs else (BLANK, BLANK)
