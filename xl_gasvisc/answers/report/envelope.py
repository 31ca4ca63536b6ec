"""The Envelope page: the phase envelope with its three points, and the errors that a tuning leaves."""

from ...cells.errors import Refusal
from ...engine.studies.quantities import QUANTITIES
from .. import envelope
from .charts import Chart
from .notes import as_sentences
from .parts import Report, printed
from .sample import Sample


def add_envelope(report: Report, sample: Sample) -> None:
    arguments, t_unit = (sample.gas, sample.units_text, sample.options), sample.units.of["temperature"].name
    try:
        traced, notable = envelope.rows(*arguments), envelope.notable_points(*arguments)
    except Refusal:  # such as a pseudo-component's: the properties are sound without it
        return
    curve = [(t, sample.as_printed(p), kind) for t, p, kind in traced.table[1:] if type(t) is type(p) is float]
    # Rounded, since near the critical point the digits beyond the ninth depend on the processor.
    named = {
        name: (round(t, 2), round(sample.as_printed(p), 2)) if type(t) is float else None
        for name, t, p in notable.table[1:]
    }
    bubbles = [(t, p) for t, p, kind in curve if kind == "bubble"]
    chart = Chart(
        "Phase envelope",
        sample.printed_unit.name,
        f"Temperature, {t_unit}",
        line=[(t, p) for t, p, _ in curve],
        green_line=bubbles,
        diamond=[(sample.t, sample.as_printed(sample.psat))] if sample.psat else [],
        named=named,
        upright=sample.t,
        key=": dew points in blue, bubble points in green" if len(bubbles) > 1 else "",
    )
    report.parts["envelope chart"] = chart.rows("envelope chart")
    rows = [printed([name, *(point or ("none", "none"))]) for name, point in named.items()]
    report.add_table("points", ["Point", f"Temperature, {t_unit}", sample.pressure_axis], rows)
    if sample.psat:
        marks = f"The dashed line is the sample's temperature, and the diamond its {sample.point}."
    else:
        marks = "The dashed line is the sample's temperature, at which it has no dew point."
    estimate = (
        " Away from the measured point the envelope is an estimate."
        if sample.match
        else " So the envelope is only an estimate."
    )
    ending = as_sentences([each.text for each in traced.findings() if each not in sample.fluid.findings])
    report.use_page("Envelope", f"{sample.basis}{estimate} {marks} {ending}")
    if sample.tuning:
        _add_match(report, sample)


def _add_match(report: Report, sample: Sample) -> None:
    assert sample.tuning is not None
    errors = [value for _, value in sample.tuning.table[1 : 1 + 2 * len(QUANTITIES)]]
    rows = [
        printed([f"{quantity.title}, {quantity.error_unit}", round(before, 4), round(after, 4)])
        for quantity, before, after in zip(QUANTITIES, errors[::2], errors[1::2], strict=True)
        if isinstance(after, float)
    ]
    report.add_table("match", ["Mean absolute deviation of P-R", f"Matched to the {sample.point}", "Tuned"], rows)
    report.texts["match title"] = "What remains between calculation and measurement"
    doubts = as_sentences([each.text for each in sample.tuning_doubts])
    report.texts["match"] = f"A point is 1 % of the saturated volume, or of the original moles. {doubts}"
